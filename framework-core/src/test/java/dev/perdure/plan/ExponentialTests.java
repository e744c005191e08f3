package dev.perdure.plan;

import dev.perdure.Perdure;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tests of an exponential life whose logarithm is linear in a stress x, for use at x = 0. A unit's information about its
 * log life is its chance of failing, so every plan's variance is a closed form.
 */
final class ExponentialTests {
    static final Perdure PERDURE = Perdure.load().withThreads(1);
    static final Model MODEL = Model.of("constant-rate").withStress("x", "linear");

    private ExponentialTests() {}

    /** Every unit fails, between x = 1 and 2. */
    static Experiment uncensored() {
        return censored(-1).withRange("x", 1, 2).withDuration(1e6);
    }

    /** The mean life is exp(6 + slope × x), and the test lasts for 1, between x = 0 and 1. */
    static Experiment censored(double slope) {
        return Experiment.of(
                        MODEL,
                        Assumptions.none().withCoefficient("mean:intercept", 6).withCoefficient("mean:x", slope))
                .withUse(Condition.of("x", 0))
                .withRange("x", 0, 1)
                .withDuration(1);
    }

    static double failing(double slope, double x, double duration) {
        return -Math.expm1(-duration * Math.exp(-6 - slope * x));
    }

    /** Of the log life at use, by weighted least squares. Each level is its x and its share times its chance of failing. */
    static double variance(double... levels) {
        double[] sums = new double[3];
        for (int i = 0; i < levels.length; i += 2) {
            sums[0] += levels[i + 1];
            sums[1] += levels[i + 1] * levels[i];
            sums[2] += levels[i + 1] * levels[i] * levels[i];
        }
        return sums[2] / (sums[0] * sums[2] - sums[1] * sums[1]);
    }

    /** With the best shares at that low level and at 1 (Elfving). */
    static double leastVariance(double slope, double low, double duration) {
        return Math.pow(
                (1 / Math.sqrt(failing(slope, low, duration)) + low / Math.sqrt(failing(slope, 1, duration)))
                        / (1 - low),
                2);
    }

    /** By trying 1,999 points inside (0, 1). */
    static double least(DoubleUnaryOperator function) {
        return IntStream.range(1, 2000)
                .mapToDouble(i -> function.applyAsDouble(i / 2000.0))
                .min()
                .orElseThrow();
    }

    static double level(Plan plan, int index) {
        return (Double) plan.levels().get(index).at().values().get("x");
    }

    static List<String> codes(Experiment experiment) {
        return PERDURE.plan(experiment).warnings().stream().map(Warning::code).toList();
    }
}
