package dev.perdure.internal.check;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Streams;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The part of the contract that is about a process's increments. */
final class IncrementChecks {
    private static final int DRAWS = 4000;

    private final DegradationModel process;
    private final Law law;
    private final double from;
    private final double to;

    IncrementChecks(DegradationModel process, Law law) {
        this.process = process;
        this.law = law;
        this.from = 0.3 * law.quantile(0.5);
        this.to = 2 * from;
    }

    void run() {
        RandomGenerator random = Streams.of(3, 0);
        double[] changes = DoubleStream.generate(() -> process.sampleIncrement(from, to, law.point(), random))
                .limit(DRAWS)
                .sorted()
                .toArray();
        for (int k = 1; k < 10; k += 2) {
            double change = changes[k * DRAWS / 10];
            Differences.check(
                    law,
                    "logIncrementDensity of " + change,
                    (at, out) -> process.logIncrementDensity(from, to, change, at, out));
            Differences.check(
                    law,
                    "the first logIncrementDensity",
                    (at, out) -> process.logIncrementDensity(0, from, change, at, out));
        }
        double mean = Arrays.stream(changes).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(changes)
                        .map(change -> (change - mean) * (change - mean))
                        .sum()
                / DRAWS);
        Check.close(
                mean,
                process.meanIncrement(from, to, law.point()),
                5 * spread / Math.sqrt(DRAWS),
                "the mean of the drawn increments");
        double low = changes[DRAWS / 2];
        double step = (changes[9 * DRAWS / 10] - low) / 2000;
        Derivatives out = new Derivatives(law.size());
        double mass = 0;
        for (int k = 0; k < 2000; k++) {
            process.logIncrementDensity(from, to, low + (k + 0.5) * step, law.point(), out);
            mass += Math.exp(out.value()) * step;
        }
        Check.close(mass, 0.4, 0.035, "the density's integral between the draws' median and ninth decile");
    }
}
