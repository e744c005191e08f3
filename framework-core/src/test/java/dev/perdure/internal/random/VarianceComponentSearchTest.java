package dev.perdure.internal.random;

import static dev.perdure.Fits.undetermined;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.LogDensity;
import dev.perdure.internal.search.Search;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On made-up objectives, whose coefficients are a unit's own and then the logarithms of the spreads. */
class VarianceComponentSearchTest {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private static Search ofEffects(int count) {
        List<Parameter> own = IntStream.range(0, count)
                .mapToObj(p -> Parameter.of("p" + p, Link.IDENTITY))
                .toList();
        return new VarianceComponentSearch(
                new NestedEffects(own, IntStream.range(0, count).toArray(), List.of()));
    }

    /** It is 0 without a spread, whose logarithm starts at 1. */
    private static Surface ofSpread(UnaryOperator<Jet> height) {
        return Surface.of(x -> height.apply(x[1].minus(1)).minus(square(x[0].minus(2))), 0, 1)
                .limited(1, -1);
    }

    /** Narrow bells at the start and at another offset. */
    private static Surface twoBells(double first, double offset, double second) {
        return ofSpread(s -> bell(s.times(8), 0)
                .times(first)
                .plus(bell(s.minus(offset).times(8), 0).times(second)));
    }

    private static double spread(Surface surface) {
        return ofEffects(1).best(surface.objective(), null).coefficients()[1];
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, -2.5})
    void otherSpreadsAreTriedUnlessTheFirstIsAClearGain(double offset) {
        assertThat(spread(twoBells(2.9, offset, 5))).isCloseTo(1 + offset, within(1e-6));
        assertThat(spread(twoBells(3.1, offset, 5))).isCloseTo(1, within(1e-6));
    }

    @Test
    void aHintThatLeadsToAMaximumIsEnough() {
        assertThat(ofEffects(1)
                        .best(twoBells(5, 9, 1).objective(), new double[] {0, 10.02})
                        .coefficients())
                .containsExactly(new double[] {2, 10}, within(1e-6));
    }

    @Test
    void aLowerMaximumOrARiseWithinTheNoiseLosesToNoSpread() {
        assertThat(spread(ofSpread(
                        s -> bell(s, 0).minus(logistic(s.plus(12).times(3)).times(1.1)))))
                .isEqualTo(NONE);
        assertThat(spread(ofSpread(s -> logistic(s).times(1e-4)))).isEqualTo(NONE);
        assertThat(spread(ofSpread(s -> logistic(s).times(3e-4)))).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachOfTwoSpreadsIsTriedAlone(int alone) {
        // Together they have a maximum of 1, and one alone has 2.
        Surface surface = Surface.of(
                        x -> bell(x[alone], 0)
                                .times(logistic(x[5 - alone].plus(15).times(3))
                                        .times(-2)
                                        .plus(2)
                                        .plus(bell(x[5 - alone].dividedBy(2), 0)))
                                .minus(square(x[0]))
                                .minus(square(x[1])),
                        0,
                        0,
                        0,
                        0)
                .limited(2, -1)
                .limited(3, -1);
        Ascent best = ofEffects(2).best(surface.objective(), null);
        assertThat(best.value()).isCloseTo(2, within(1e-9));
        assertThat(best.coefficients()[5 - alone]).isEqualTo(NONE);
    }

    /** An integral whose value depends on its number of nodes. */
    private record Integral(int nodes, IntFunction<Surface> byNodes) implements LogDensity {
        @Override
        public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
            return byNodes.apply(nodes).objective().density().evaluate(centred, workers, slopes);
        }

        @Override
        public LogDensity withNodes(int count) {
            return new Integral(count, byNodes);
        }
    }

    private static Ascent settled(IntFunction<Surface> byNodes) {
        return ofEffects(1).settled(byNodes.apply(9).objective().with(new Integral(9, byNodes)), null);
    }

    private static IntFunction<Surface> erringBy(double size) {
        return nodes -> ofSpread(s -> bell(s, 0).times(5).plus(size / nodes));
    }

    /** Doubling n nodes changes the value by half of the size over n. */
    @ParameterizedTest
    @CsvSource({"0.0089,9", "0.0091,18", "0.07,72"})
    void theNodesDoubleUntilTwiceAsManyChangeNothing(double size, int nodes) {
        assertThat(settled(erringBy(size)).objective().density().nodes()).isEqualTo(nodes);
    }

    @Test
    void anAverageThatNeverSettlesIsRefused() {
        assertThat(undetermined(() -> settled(erringBy(0.08))).code()).isEqualTo("not-converged");
    }

    @Test
    void aStalledClimbGetsMoreNodesAndOneThatRunsAwayOnlyAFew() {
        IntFunction<IntFunction<Surface>> stallsBelow =
                enough -> nodes -> ofSpread(s -> nodes < enough && Double.isFinite(s.value())
                        ? Jet.constant(5)
                        : bell(s, 0).times(5));
        assertThat(settled(stallsBelow.apply(72)).isPeak()).isTrue();
        assertThat(settled(stallsBelow.apply(144)).objective().density().nodes())
                .isEqualTo(72);
        assertThat(settled(nodes -> ofSpread(s -> logistic(s).plus(1.0 / nodes)))
                        .objective()
                        .density()
                        .nodes())
                .isEqualTo(18);
    }
}
