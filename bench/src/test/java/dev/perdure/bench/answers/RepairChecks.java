package dev.perdure.bench.answers;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Mean numbers and rates of repairs, over simulated systems. */
final class RepairChecks {
    /** Far more than a blurred cycle, and short enough for a slope. */
    private static final double SPAN = 1.02;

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
        target(fit.get("reachesTarget"));
        ToDoubleFunction<Batch> trend = batch -> trend(batch, now);
        estimates.check(fit.get("trend"), trend, Scale.LOG);
        verdict(fit);
        if (fit.get("growthRate").isPresent()) {
            estimates.check(fit.get("growthRate"), trend, Scale.LOG, true);
        }
    }

    /** At the estimate the time between failures is the target. Under a profile that does not repeat it may jump past it. */
    private void target(Json reached) {
        estimates.ledger.equal(reached.get("mtbf"), scenario.targetMtbf());
        if (reached.number("estimate") > 0 && !scenario.has(Level.STEPPED_USE) && !experiment.hasPriors()) {
            double age = reached.number("estimate");
            // The printed age, times the factor by which the rate there misses its target.
            estimates.estimate(reached, batch -> age * rate(batch, age) * scenario.targetMtbf(), Scale.LOG, false);
        }
    }

    private void verdict(Json fit) {
        Json trend = fit.get("trend");
        String verdict = fit.text("verdict");
        if ((trend.number("lower") > 1 && !verdict.equals("worse"))
                || (trend.number("upper") < 1 && !verdict.equals("better"))
                || verdict.equals(trend.number("estimate") > 1 ? "better" : "worse")) {
            estimates.ledger.fault(fit.get("verdict"), "it is '%s', against the trend", verdict);
        }
    }

    private double expected(Batch batch, double time) {
        List<Failures.Hazard> hazards = mechanism.hazards(batch.at, experiment.use);
        return batch.mean(effects -> Failures.total(hazards, time, effects));
    }

    private double rate(Batch batch, double time) {
        double cycle = experiment.use.period();
        if (experiment.use.repeats()) {
            double from = Math.max(0, time - cycle / 2);
            return (expected(batch, from + cycle) - expected(batch, from)) / cycle;
        }
        List<Failures.Hazard> hazards = mechanism.hazards(batch.at, experiment.use);
        return batch.mean(effects -> hazards.stream()
                .mapToDouble(hazard -> hazard.rate(time, effects))
                .sum());
    }

    /** Under a cycle, that of a system which ages evenly at the cycle's mean pace. */
    private double trend(Batch batch, double time) {
        if (!experiment.use.repeats()) {
            return rate(batch, time) * time / expected(batch, time);
        }
        List<Failures.Hazard> hazards = mechanism.hazards(batch.at, experiment.use.blurred());
        DoubleUnaryOperator even = age -> batch.mean(effects -> Failures.total(hazards, age, effects));
        return Math.log(even.applyAsDouble(time * SPAN) / even.applyAsDouble(time / SPAN)) / (2 * Math.log(SPAN));
    }
}
