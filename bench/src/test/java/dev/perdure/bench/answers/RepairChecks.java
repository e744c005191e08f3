package dev.perdure.bench.answers;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Mean numbers and rates of repairs, over simulated systems. */
final class RepairChecks {
    private final Scenario scenario;
    private final Experiment experiment;
    private final Failures mechanism;
    private final Estimates estimates;

    RepairChecks(Scenario scenario, Failures mechanism, Estimates estimates) {
        this.scenario = scenario;
        this.mechanism = mechanism;
        this.estimates = estimates;
        experiment = scenario.experiment();
    }

    void run() {
        Ledger ledger = estimates.ledger;
        Json fit = ledger.result;
        double age = scenario.age();
        for (int i = 0; i < scenario.times().size(); i++) {
            double time = scenario.times().get(i);
            Map<String, ToDoubleFunction<Batch>> answers = Map.of(
                    "expectedRepairs", batch -> expected(batch, age + time) - expected(batch, age),
                    "repairRates", batch -> rate(batch, age + time),
                    "timesBetweenFailures", batch -> 1 / rate(batch, age + time));
            for (String key : new TreeSet<>(answers.keySet())) {
                ledger.equal(fit.get(key).get(i).get("time"), time);
                estimates.check(fit.get(key).get(i), answers.get(key), Scale.LOG);
            }
        }
        double now = experiment.units.stream()
                .mapToDouble(unit -> unit.last().time())
                .max()
                .orElseThrow();
        Json today = fit.get("today");
        ledger.equal(today.get("time"), now);
        estimates.check(today.get("expected"), batch -> expected(batch, now), Scale.LOG);
        estimates.check(today.get("rate"), batch -> rate(batch, now), Scale.LOG);
        estimates.check(today.get("timeBetweenFailures"), batch -> 1 / rate(batch, now), Scale.LOG);
        ToDoubleFunction<Batch> trend = batch -> rate(batch, now) * now / expected(batch, now);
        estimates.check(fit.get("trend"), trend, Scale.LOG);
        if (fit.get("growthRate").isPresent()) {
            estimates.check(fit.get("growthRate"), trend, Scale.LOG, true);
        }
    }

    private double expected(Batch batch, double time) {
        Failures.Hazard hazard = mechanism.hazards(batch.at, experiment.use).get(0);
        return batch.mean(effects -> hazard.by(time, effects));
    }

    private double rate(Batch batch, double time) {
        Failures.Hazard hazard = mechanism.hazards(batch.at, experiment.use).get(0);
        return batch.mean(effects -> hazard.rate(time, effects));
    }
}
