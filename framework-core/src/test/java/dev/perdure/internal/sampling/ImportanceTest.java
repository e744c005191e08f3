package dev.perdure.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Surfaces;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Progress;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Densities whose moments, quantiles and mass are known. */
class ImportanceTest {
    private static final int POINTS = 8192;

    private static Importance of(Function<double[], Quadratic> density, Workers workers, double[]... starts) {
        boolean[] logarithmic = new boolean[starts[0].length];
        return new Importance(
                density,
                logarithmic,
                Arrays.stream(starts)
                        .map(start -> Newton.climb(density, logarithmic, start))
                        .toList(),
                workers);
    }

    private static Weighted sample(Function<double[], Quadratic> density, double[]... starts) {
        Importance sampler = of(density, Workers.ONE, starts);
        assertThat(sampler.endless()).isEmpty();
        return sampler.sample(() -> at -> density.apply(at).value, POINTS, POINTS / 3.0, 1);
    }

    private static double mean(Weighted sample, ToDoubleFunction<double[]> of) {
        return Linear.dot(
                sample.shares(), Arrays.stream(sample.points).mapToDouble(of).toArray());
    }

    /** (1 + x² / width)^−power. */
    private static DoubleFunction<Quadratic> powerTails(double width, double power) {
        return x -> Surfaces.point(
                -power * Math.log1p(x * x / width),
                -2 * power * x / (width + x * x),
                2 * power * (width - x * x) / Math.pow(width + x * x, 2));
    }

    /** The logarithm of the sum of two densities. */
    private static DoubleFunction<Quadratic> mixture(DoubleFunction<Quadratic> one, DoubleFunction<Quadratic> other) {
        return x -> {
            Quadratic a = one.apply(x);
            Quadratic b = other.apply(x);
            double share = 1 / (1 + Math.exp(b.value - a.value));
            double gap = a.gradient[0] - b.gradient[0];
            return Surfaces.point(
                    Math.max(a.value, b.value) + Math.log1p(Math.exp(-Math.abs(a.value - b.value))),
                    b.gradient[0] + share * gap,
                    share * a.curvature[0][0] + (1 - share) * b.curvature[0][0] - share * (1 - share) * gap * gap);
        };
    }

    @Test
    void aCorrelatedNormalHasItsMoments() {
        Weighted sample = sample(Surfaces.bowl(0.8), new double[2]);

        assertThat(sample.effective()).isGreaterThan(POINTS / 2.0);
        assertThat(mean(sample, at -> at[0])).isCloseTo(0, within(0.01));
        assertThat(mean(sample, at -> at[0] * at[0])).isCloseTo(1 / 0.36, withinPercentage(1));
        assertThat(mean(sample, at -> at[0] * at[1])).isCloseTo(-0.8 / 0.36, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.025, 0.5, 0.975})
    void skewAndHeavyTailsHaveTheirQuantiles(double p) {
        Weighted sample = sample(Surfaces.sum(Surfaces.logGamma(0.5), powerTails(2, 1.5)), new double[2]);
        double gamma = Math.log(new GammaDistribution(0.5, 1).inverseCumulativeProbability(p));
        double student = new TDistribution(2).inverseCumulativeProbability(p);
        double threeErrors = 3 * Math.sqrt(p * (1 - p) / sample.effective());

        assertThat(mean(sample, at -> at[0] < gamma ? 1 : 0)).isCloseTo(p, within(threeErrors));
        assertThat(mean(sample, at -> at[1] < student ? 1 : 0)).isCloseTo(p, within(threeErrors));
    }

    @Test
    void aBananaIsFollowedRoundItsBend() {
        // x is standard normal round 1, and y is normal round x².
        Weighted sample = sample(Surfaces.banana(5, 0.5), new double[] {1, 1});

        assertThat(sample.effective()).isGreaterThan(POINTS / 3.0);
        assertThat(mean(sample, at -> at[0])).isCloseTo(1, within(0.05));
        assertThat(mean(sample, at -> at[1])).isCloseTo(2, within(0.12));
    }

    @Test
    void twoModesShareTheMassByTheirWidths() {
        Weighted sample = sample(
                Surfaces.curve(mixture(Surfaces.parabola(0, 1), Surfaces.parabola(60, 1.0 / 9))),
                new double[] {0},
                new double[] {60});

        assertThat(mean(sample, at -> at[0] > 20 ? 1 : 0)).isCloseTo(0.75, within(0.005));
    }

    @Test
    void aWallIsNotAnEndlessTail() {
        Weighted sample = sample(
                Surfaces.curve(x -> x < 1 ? Surfaces.parabola(0, 1).apply(x) : Surfaces.point(Double.NaN, 0, 0)),
                new double[1]);
        NormalDistribution normal = new NormalDistribution();

        assertThat(mean(sample, at -> at[0]))
                .isCloseTo(-normal.density(1) / normal.cumulativeProbability(1), within(0.005));
    }

    @Test
    void anImproperDensityNamesTheCoordinateWithoutEnd() {
        DoubleFunction<Quadratic> normal = Surfaces.parabola(0, 1);
        DoubleFunction<Quadratic> bumpOnAPlain = mixture(normal, x -> Surfaces.point(-3, 0, 0));

        assertThat(of(Surfaces.sum(normal, powerTails(1, 0.25)), Workers.ONE, new double[2])
                        .endless())
                .containsExactly(1);
        assertThat(of(Surfaces.sum(bumpOnAPlain, normal), Workers.ONE, new double[2])
                        .endless())
                .containsExactly(0);
        assertThat(of(Surfaces.sum(normal, powerTails(1, 1)), Workers.ONE, new double[2])
                        .endless())
                .as("Cauchy")
                .isEmpty();
    }

    @Test
    void pointsAreAddedUntilEnoughAreEffectiveButNotForEver() {
        Function<double[], Quadratic> density = Surfaces.bowl(0);
        Importance sampler = of(density, Workers.ONE, new double[2]);

        assertThat(sampler.sample(() -> at -> density.apply(at).value, 500, 1200, 1)
                        .effective())
                .isGreaterThan(1200);
        assertThat(sampler.sample(() -> at -> density.apply(at).value, 500, 1e9, 1).points.length)
                .isBetween(4000, 4200);
    }

    @Test
    void theSeedDecidesEveryBitAndTheThreadsNone() {
        Function<double[], Quadratic> density = Surfaces.banana(1, 1);
        Supplier<ToDoubleFunction<double[]>> values = () -> at -> density.apply(at).value;
        Importance alone = of(density, Workers.ONE, new double[2]);
        double[] shares = alone.sample(values, 600, 0, 5).shares();

        assertThat(of(density, new Workers(3, Progress.NONE), new double[2])
                        .sample(values, 600, 0, 5)
                        .shares())
                .isEqualTo(shares);
        assertThat(alone.sample(values, 600, 0, 6).shares()).isNotEqualTo(shares);
    }

    @Test
    void smallPartsOfADirectionDoNotLeadIt() {
        assertThat(Importance.leading(new double[] {1, -10, 4, 2})).containsExactly(1, 2);
    }
}
