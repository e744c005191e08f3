package dev.perdure.bench.answers;

import java.util.List;

/** The age of least cost, against what simulated units cost when they are changed at that age and at others. */
final class ReplacementChecks {
    /** The cost of a failure, in planned changes. */
    static final double FAILURE = 4;

    private static final int UNITS = 40_000;
    private static final int UNITS_OF_A_PROCESS = 8_000;
    private static final double TOLERANCE = 0.02;

    private final Scenario scenario;
    private final Experiment experiment;
    private final Batch batch;

    ReplacementChecks(Scenario scenario, Fitted fitted, long seed) {
        this.scenario = scenario;
        experiment = scenario.experiment();
        batch = new Batch(
                experiment,
                fitted.centre(),
                seed,
                experiment.mechanism instanceof Processes ? UNITS_OF_A_PROCESS : UNITS);
    }

    private double cost(double age) {
        if (scenario.has(Level.REPAIRS)) {
            List<Failures.Hazard> hazards = ((Failures) experiment.mechanism).hazards(batch.at, experiment.use);
            return (1 + FAILURE * batch.mean(effects -> Failures.total(hazards, age, effects))) / age;
        }
        Sample lives = batch.lives(experiment.use, 0).alive();
        return (1 + (FAILURE - 1) * lives.share(age)) / lives.meanUpTo(age);
    }

    Ledger run(Ledger ledger) {
        Json age = ledger.result.get("replaceAt").get("estimate");
        double least = ledger.result.number("costRate");
        double middle = age.isPresent() ? age.number() : scenario.times().get(1);
        // Coefficients that are each a posterior's median are no one draw of it.
        double tolerance = scenario.experiment().hasPriors() ? 3 * TOLERANCE : TOLERANCE;
        if (age.isPresent()) {
            ledger.near(ledger.result.get("costRate"), cost(middle), tolerance * least, Ledger.Rigour.CHECKED);
            ledger.claim(age, Ledger.Rigour.CHECKED);
        }
        for (double times : new double[] {0.3, 0.6, 0.8, 1.25, 2, 4}) {
            if (cost(times * middle) < (1 - tolerance) * least) {
                ledger.fault(age, "the judge finds %.6g cheaper", times * middle);
            }
        }
        return ledger;
    }
}
