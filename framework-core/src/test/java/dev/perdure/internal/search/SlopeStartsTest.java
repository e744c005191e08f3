package dev.perdure.internal.search;

import static dev.perdure.BruteForce.flat;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A model's own starts have no slopes, and the highest ground may lie where a stress works strongly. */
class SlopeStartsTest {
    /** An intercept that follows half of the slope, which has this objective. */
    private static Surface ofSlope(UnaryOperator<Jet> objective) {
        return Surface.of(x -> objective.apply(x[1]).minus(square(x[0].minus(x[1].times(0.5)))), 0, 0)
                .accelerated(0)
                .slope(1);
    }

    private static List<double[]> starts(Surface surface) {
        Objective objective = surface.objective();
        return SlopeStarts.around(
                Ascent.from(objective, objective.modality().starts().get(0)), objective);
    }

    private static Surface withError(double error) {
        return ofSlope(slope -> square(slope.minus(1).dividedBy(error)).times(-0.5));
    }

    @Test
    void aLooseSlopeIsTriedFarOutAlongItsProfile() {
        assertThat(flat(starts(withError(2)).toArray(double[][]::new)))
                .containsExactly(new double[] {-5.5, -11, -2, -4, 3, 6, 6.5, 13}, within(1e-9));
    }

    @Test
    void aHigherMaximumOutThereWins() {
        Surface surface =
                ofSlope(slope -> bell(slope, 0).plus(bell(slope.times(4), -24).times(3)));
        assertThat(surface.top().coefficients()).containsExactly(new double[] {-3, -6}, within(1e-6));
        assertThat(surface.that(Surface.Trait.QUICK).top().coefficients()).containsExactly(new double[2], within(1e-6));
    }

    @Test
    void noneAreTriedForATightSlopeOneMaximumOrManyTerms() {
        assertThat(starts(withError(0.16).ofTerms(5000, x -> x[0]))).hasSize(4);
        assertThat(starts(withError(0.14))).isEmpty();
        assertThat(starts(withError(2).that(Surface.Trait.UNIMODAL))).isEmpty();
        assertThat(starts(withError(2).ofTerms(5001, x -> x[0]))).isEmpty();
    }

    @Test
    void withoutAMaximumASlopeIsTriedToEachSideOfItsStart() {
        assertThat(starts(ofSlope(slope -> Jet.constant(0))))
                .containsExactly(new double[] {0, -1.5}, new double[] {0, 1.5});
    }

    @Test
    void onlyEightSlopesGetStarts() {
        Surface many = Surface.of(
                        x -> Arrays.stream(x)
                                .map(Surface::square)
                                .reduce(Jet::plus)
                                .orElseThrow()
                                .negate(),
                        new double[11])
                .accelerated(0);
        IntStream.range(1, 11).forEach(many::slope);
        assertThat(starts(many)).hasSize(32);
    }

    @Test
    void scatteredStartsSpreadMoreWidelyAlongSlopes() {
        List<double[]> starts = starts(withError(0.1).that(Surface.Trait.SCATTERED));
        IntToDoubleFunction spread = c -> Math.sqrt(starts.stream()
                .mapToDouble(start -> start[c] * start[c])
                .average()
                .orElseThrow());
        assertThat(starts).hasSize(24);
        assertThat(spread.applyAsDouble(0)).isCloseTo(0.7, withinPercentage(35));
        assertThat(spread.applyAsDouble(1)).isCloseTo(Math.sqrt(20), withinPercentage(35));
    }
}
