package dev.perdure.model.fatigue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class LognormalSumTest {
    private static final double TOTAL = 300;

    /** Each variable's mean and log deviation: from a thousandth of the total to more than it, and from nearly constant to very wide. */
    private static double[] drawn(RandomGenerator random) {
        double share = random.nextDouble(0.02, 0.98);
        double[] at = {
            Math.log(share * TOTAL),
            random.nextDouble(-6, 0.5),
            Math.log((1 - share) * TOTAL),
            random.nextDouble(-5, 0.5)
        };
        double[] parts = {share * Math.exp(at[1]), (1 - share) * Math.exp(at[3])};
        double away = 3 * random.nextGaussian() / Math.hypot(parts[0], parts[1]);
        at[0] += away * parts[0] * Math.exp(at[1]);
        at[2] += away * parts[1] * Math.exp(at[3]);
        return at;
    }

    private static LognormalSum sum(double[] at) {
        return new LognormalSum(new Summand(0, at[0], at[1]), new Summand(2, at[2], at[3]), TOTAL, true);
    }

    private static double logDensity(double z) {
        return -z * z / 2 - Math.log(2 * Math.PI) / 2;
    }

    /** The lower tail and its slope in the second mean, by 200,000 even steps in the logit of the first variable's part of the total. */
    private static double[] bruteForce(double[] at) {
        double[] sums = new double[2];
        double step = 2.5e-4;
        for (double y = -25; y < 25; y += step) {
            double part = 1 / (1 + Math.exp(-y));
            double first = (Math.log(part * TOTAL) - at[0]) / Math.exp(at[1]);
            if (Math.abs(first) < 30) {
                double second = (Math.log(TOTAL / (1 + Math.exp(y))) - at[2]) / Math.exp(at[3]);
                double mass = step * Math.exp(logDensity(first) - at[1]) / (1 + Math.exp(y));
                sums[0] += mass
                        * Math.exp(Special.logNormalCdf(Jet.constant(second)).value());
                sums[1] += mass * Math.exp(logDensity(second) - at[3]);
            }
        }
        return sums;
    }

    @Test
    void theTailAndItsSlopeAreThoseOfBruteForce() {
        RandomGenerator random = new SplittableRandom(1);
        for (int count = 0; count < 60; count++) {
            double[] at = drawn(random);
            double[] expected = bruteForce(at);
            assertThat(sum(at).logTail(true).value())
                    .as(Arrays.toString(at))
                    .isCloseTo(Math.log(expected[0]), within(1e-7));
            assertThat(sum(at).logSlope().value())
                    .as(Arrays.toString(at))
                    .isCloseTo(Math.log(expected[1]), within(1e-7));
        }
    }

    @Test
    void theQuickRuleAgreesWithTheGeneralOneWhereverItIsTaken() {
        RandomGenerator random = new SplittableRandom(2);
        for (int count = 0; count < 20_000; count++) {
            double[] at = drawn(random);
            LognormalSum sum = sum(at);
            boolean isLower = Math.exp(at[0]) + Math.exp(at[2]) > TOTAL;
            for (CurveIntegral.Kernel kernel : List.of(
                    isLower ? CurveIntegral.Kernel.BELOW : CurveIntegral.Kernel.ABOVE, CurveIntegral.Kernel.DENSITY)) {
                agree(sum.logIntegral(kernel, true), sum.logIntegral(kernel, false), at);
            }
        }
    }

    private static void agree(Derivatives one, Derivatives other, double[] at) {
        if (!(Math.abs(one.value() - other.value()) < 1e-7
                && Math.abs(one.second(3, 1) - other.second(3, 1)) < 1e-5 * (1 + Math.abs(other.value())))) {
            throw new AssertionError(one.value() + " and " + other.value() + " at " + Arrays.toString(at));
        }
    }

    @Test
    void derivativesMatchDifferences() {
        RandomGenerator random = new SplittableRandom(3);
        for (int count = 0; count < 300; count++) {
            double[] at = drawn(random);
            matchDifferences(at, moved -> sum(moved).logSlope());
            matchDifferences(at, moved -> sum(moved).logTail(true));
        }
    }

    private static void matchDifferences(double[] at, Function<double[], Derivatives> function) {
        Derivatives here = function.apply(at);
        double narrow = Math.min(1, Math.max(Math.exp(at[0] + at[1]), Math.exp(at[2] + at[3])) / TOTAL);
        double[] units = {narrow, 1, narrow, 1};
        for (int i = 0; i < 4; i++) {
            double step = 1e-4 * units[i];
            double[] above = at.clone();
            double[] below = at.clone();
            above[i] += step;
            below[i] -= step;
            Derivatives up = function.apply(above);
            Derivatives down = function.apply(below);
            double tolerance = 1e-4 * (1 + Math.abs(here.value())) / units[i];
            assertThat(here.first(i))
                    .as(Arrays.toString(at))
                    .isCloseTo((up.value() - down.value()) / (2 * step), within(tolerance));
            for (int j = 0; j < 4; j++) {
                assertThat(here.second(i, j))
                        .as(Arrays.toString(at))
                        .isCloseTo(
                                (up.first(j) - down.first(j)) / (2 * step),
                                within(tolerance / units[j] + 1e-5 * Math.abs(here.second(i, j))));
            }
        }
    }
}
