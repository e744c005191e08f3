package dev.perdure.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A slice of the sweep, and the problems that once went wrong. */
class SweepTest {
    /** These need a load, a crack or a law for each cause, which no problem draws. */
    private static final List<String> NOT_SWEPT = List.of("fatigue-limit", "paris-path", "competing");

    static IntStream problems() {
        return IntStream.concat(IntStream.range(-8, 36), IntStream.of(246, 1560, 1848, 1865, 2188, 2241, 4674));
    }

    @Test
    void drawsFromEveryModel() {
        assertThat(RandomProblem.CATALOG.offers(ExtensionPoint.MODEL))
                .extracting(offer -> offer.extension().name())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(RandomProblem.MODELS, RandomProblem.WIDER_MODELS, FeatureProblem.PATHS, NOT_SWEPT)
                                .flatMap(List::stream)
                                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "771203,357",
        "20261220,245",
        "20261222,702",
        "20261225,7",
        "20261227,19",
        "20261229,71",
        "20261229,412",
        "20261230,-192",
        "20270101,-154",
        "20270103,-171",
        "20270103,-20",
        "20270103,154",
        "20270206,-77",
        "20270304,-67"
    })
    void copesWithFewFailuresAndLevelRidges(long seed, int number) {
        assertThat(Sweep.judge(seed, number).fault()).isEmpty();
    }

    @Test
    void aBoundIsFoundAlongARidgeOnWhichAShapeRunsAway() {
        RandomProblem problem = new RandomProblem(20261228, 532);
        Estimation fit = new Fitter(RandomProblem.CATALOG, Workers.ONE)
                .fit(problem.regression.study(), Choice.of("ml"), problem.rows);
        Quantity life = LifeQuantities.quantile(
                problem.regression.model(),
                problem.regression.place(fit.tested().get(0), "use"),
                0.01);
        Estimate found =
                BoundChoice.bounder(fit, Bounds.of(Bounds.Method.LIKELIHOOD)).estimate(life);
        assertThat(found.lower()).isBetween(1.7e8, 1.8e8);
        // A cause may strike all at once at the last inspection, and the judge's search gets to 4.3e8.
        assertThat(found.upper()).isBetween(4.3e8, 4.602e8);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void endsAtTheMaximumOrWithATrueRefusal(int number) {
        assertThat(Sweep.judge(2024, number).fault()).isEmpty();
    }

    static IntStream features() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("features")
    void featuresEndAtTheMaximumOrTheTruePosterior(int number) {
        assertThat(FeatureSweep.judge(2024, number).fault()).isEmpty();
    }

    @Test
    void aClimbThatTooFewNodesStallIsNoRefusal() {
        assertThat(FeatureSweep.judge(20270302, 96)).isEqualTo(new FeatureSweep.Finding(true, ""));
    }

    @Test
    void oneFailureJustBeforeTheEndStillHasAPosterior() {
        assertThat(FeatureSweep.judge(20270304, 287)).isEqualTo(new FeatureSweep.Finding(true, ""));
    }
}
