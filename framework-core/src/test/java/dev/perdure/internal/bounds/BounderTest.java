package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.flat;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Surface.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Link;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.numeric.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a method's bounds to estimates and bands. The coefficient is 1, with a standard error of 2. */
class BounderTest {
    private static final NormalApproximation ESTIMATES =
            new NormalApproximation(new double[] {1}, new double[][] {{4}}, 0);
    private static final Bounds BOUNDS = Bounds.of(Bounds.Method.WALD);

    /** Wald's bounds of a coefficient that is 10 higher. It notes what it is prepared for, and counts its work. */
    private static final class Shifted implements BoundMethod {
        final List<Quantity> prepared = new ArrayList<>();
        int asked;

        @Override
        public void prepare(List<Quantity> quantities) {
            prepared.addAll(quantities);
        }

        @Override
        public double[] bounds(Quantity quantity, double... zs) {
            asked++;
            return new WaldBounds(new NormalApproximation(new double[] {11}, ESTIMATES.covariance, 0))
                    .bounds(quantity, zs);
        }
    }

    private static Bounder by(BoundMethod method) {
        return new Bounder(ESTIMATES, method, BOUNDS, List.of(), Workers.ONE);
    }

    @Test
    void aQuantityWithAVarianceOfItsOwnHasWaldsBoundsByAnyMethod() {
        Shifted method = new Shifted();
        Quantity plain = Quantity.coefficient(0);
        List<Estimate> found = by(method).estimates(List.of(plain, plain.withOwnVariance(at -> 5)));
        assertThat(ordered(found.get(0))).containsExactly(new double[] {11 - 2 * Z, 1, 11 + 2 * Z}, within(1e-12));
        assertThat(ordered(found.get(1))).containsExactly(new double[] {1 - 3 * Z, 1, 1 + 3 * Z}, within(1e-12));
        assertThat(method.prepared).containsExactly(plain);
    }

    /** The quantities i × coefficient + 1, for i from 1 to 7. */
    private static List<Quantity> multiples() {
        return IntStream.rangeClosed(1, 7)
                .mapToObj(i -> quantity(x -> x[0].times(i).plus(1), y -> 10 * y))
                .toList();
    }

    @Test
    void aCostlyBandIsFoundAtKnotsAndKeepsItsDistanceInErrorsBetweenThem() {
        Shifted method = new Shifted();
        double[][] band = by(method).band(multiples(), 3);
        assertThat(band[0])
                .containsExactly(
                        IntStream.rangeClosed(1, 7)
                                .mapToDouble(i -> 10 * (i * (11 - 2 * Z) + 1))
                                .toArray(),
                        within(1e-9));
        assertThat(band[1][4]).isCloseTo(10 * (5 * (11 + 2 * Z) + 1), within(1e-9));
        assertThat(method.asked).isEqualTo(3);
        assertThat(method.prepared).hasSize(3);
    }

    @Test
    void thatDistanceChangesEvenlyFromKnotToKnot() {
        // A quantity i has a standard error of 1, and this method puts its bounds 2i errors out.
        List<Quantity> along = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> quantity(x -> x[0].minus(1).times(0.5).plus(i)))
                .toList();
        BoundMethod widening = (quantity, zs) -> Arrays.stream(zs)
                .map(z -> (1 + 2 * Math.signum(z)) * quantity.value(ESTIMATES.coefficients))
                .toArray();
        assertThat(by(widening).band(along, 4)[1]).containsExactly(new double[] {3, 6, 9, 12, 15}, within(1e-12));
    }

    @Test
    void aCheapBandIsFoundAtEveryPoint() {
        assertThat(Bounder.wald(ESTIMATES, BOUNDS).band(multiples(), 4)[1])
                .containsExactly(
                        IntStream.rangeClosed(1, 7)
                                .mapToDouble(i -> 10 * (i * (1 + 2 * Z) + 1))
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void aPosteriorHasItsOwnCentreAndNoInfiniteBound() {
        double[][] draws =
                IntStream.range(0, 1000).mapToObj(i -> new double[] {i + 0.5}).toArray(double[][]::new);
        Bounder bounder =
                by(new CredibleBounds(PosteriorDraws.of(new double[1], new int[] {0}, draws, 1000), 1000, Workers.ONE));
        Quantity endless = quantity(x -> x[0], y -> y > 900 ? Double.POSITIVE_INFINITY : y);
        assertThat(ordered(bounder.estimate(endless)))
                .containsExactly(new double[] {25, 500, Double.NaN}, within(1e-9));
        assertThat(bounder.centre(endless)).isCloseTo(500, within(1e-9));
        assertThat(flat(bounder.band(List.of(Quantity.coefficient(0)), 1)))
                .containsExactly(new double[] {25, 975, 500}, within(1e-9));
        assertThat(by(new Shifted()).centre(endless)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aQuantityAtTheEndOfItsScaleHasOneBoundFromTheEdge(double side) {
        NormalApproximation atLimit =
                new NormalApproximation(new double[] {side * Double.POSITIVE_INFINITY}, new double[1][1], 0);
        Estimate found = new Bounder(atLimit, new WaldBounds(atLimit), BOUNDS, List.of(new double[] {0.5}), Workers.ONE)
                .estimate(quantity(x -> x[0], Math::tanh));
        assertThat(found)
                .isEqualTo(
                        side > 0
                                ? new Estimate(1, Math.tanh(0.5), Double.NaN)
                                : new Estimate(-1, Double.NaN, Math.tanh(0.5)));
    }

    @Test
    void anInfiniteQuantileIsBoundedByItsProbabilityUnlessTheMethodHasABoundOfItsOwn() {
        // The log odds of failing by y are y less the coefficient, so their upper bound reaches 0 at 1 − 2z.
        Quantity never = new Quantity(at -> at[0] < 2 ? Double.POSITIVE_INFINITY : at[0], at -> new double[1], y -> y)
                .withInverse(new Quantity.Inverse(
                        0.5, y -> quantity(x -> x[0].negate().plus(y), Link.LOGIT::invert), at -> 0, 0));
        assertThat(Bounder.wald(ESTIMATES, BOUNDS).estimate(never).lower()).isCloseTo(1 - 2 * Z, within(1e-6));
        assertThat(Bounder.wald(ESTIMATES, BOUNDS.withSided(Bounds.Sided.UPPER))
                        .estimate(never)
                        .lower())
                .isNaN();
        RandomWeightBootstrap refits = new RandomWeightBootstrap(
                random -> Optional.of(new double[] {random.nextBoolean() ? 1 : 3}),
                BOUNDS.withResamples(100),
                Workers.ONE);
        assertThat(by(new BootstrapBounds(refits, ESTIMATES.coefficients)).estimate(never))
                .isEqualTo(new Estimate(Double.POSITIVE_INFINITY, 3, Double.NaN));
    }
}
