package dev.perdure.internal.paths;

import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Fits;
import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Units that have failed from new, that never fail, or that were never aged. */
class PathEdgesTest {
    private static final Model HEATED = Model.of("line").withStress(Stress.of("celsius", "arrhenius"));
    private static final Questions AT_USE = Questions.at(Condition.of("celsius", 40));

    /** Six new units, said to be at the first temperature, and six aged at each of the others. They start at 10, with a noise of 1. */
    private static Readings aged(double unaged, double... temperatures) {
        Random random = new Random(5);
        Readings readings = new Readings().destructive();
        for (int i = 0; i < 6; i++) {
            readings.at("celsius", unaged).add("new" + i, 0, 10 + random.nextGaussian());
            for (double celsius : temperatures) {
                double rise = (i + 1) * Math.exp((celsius - 80) / 25);
                readings.at("celsius", celsius).add(celsius + "-" + i, i + 1, 10 + rise + random.nextGaussian());
            }
        }
        return readings;
    }

    /** The mean of a normal variable whose negative values count as 0. */
    private static double positivePart(double mean, double sd) {
        return mean * phi(mean / sd) + sd * Math.exp(-mean * mean / sd / sd / 2) / Math.sqrt(2 * Math.PI);
    }

    @Test
    void unagedUnitsCountTheSameWhereverTheyWereKept() {
        Fit room = fit(HEATED.withFailureLevel(20), aged(23, 80, 100, 120));
        Fit oven = fit(HEATED.withFailureLevel(20), aged(100, 80, 100, 120));
        assertThat(room.checks()).singleElement().satisfies(test -> {
            assertThat(test.df()).isEqualTo(1);
            assertThat(test.statistic()).isCloseTo(oven.checks().get(0).statistic(), within(1e-6));
        });
        assertThat(room.predict(AT_USE).accelerationFactors())
                .extracting(Answers.Acceleration::at)
                .containsExactly(
                        Condition.of("celsius", 80), Condition.of("celsius", 100), Condition.of("celsius", 120));
    }

    @Test
    void unagedUnitsAreNoSecondLevel() {
        assertThat(Fits.undetermined(() -> fit(HEATED.withFailureLevel(20), aged(23, 100)))
                        .code())
                .isEqualTo("one-level");
    }

    @Test
    void unagedUnitsAreALevelOfAStressThatMovesTheStart() {
        Model model = Model.of("line")
                .withStress(Stress.of("celsius", "linear").affecting(List.of("start")))
                .withFailureLevel(40);
        assertThat(fit(model, aged(23, 100)).predict(AT_USE).accelerationFactors())
                .hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"WALD", "LIKELIHOOD"})
    void aShareThatHasFailedFromNewIsGivenAndLeavesTheRestAsItIs(Bounds.Method method) {
        Fit fit = fit(HEATED.withFailureLevel(10.6), aged(23, 80, 100, 120));
        double[] at = coefficients(fit);
        double share = phi((at[2] - 10.6) / Math.exp(at[3]));
        Answers answers =
                fit.predict(AT_USE.withBounds(Bounds.of(method)).withQuantiles(0.001, share - 0.01, share + 0.01));
        assertThat(answers.failedFromNew().orElseThrow().estimate()).isCloseTo(share, within(1e-9));
        assertThat(codes(answers.warnings())).contains("failed-from-new").doesNotContain("bound-not-found");
        assertThat(ordered(answers.quantiles().get(0).value())).containsExactly(0, 0, 0);
        Estimate below = answers.quantiles().get(1).value();
        Estimate above = answers.quantiles().get(2).value();
        assertThat(new double[] {below.lower(), below.estimate(), above.lower()})
                .containsOnly(0);
        assertThat(below.upper()).isBetween(above.estimate(), above.upper());
        assertThat(answers.effects().get(0).name()).isEqualTo("activation energy (eV)");
        assertThat(answers.effects().get(0).value().estimate()).isCloseTo(Math.abs(at[1]), within(1e-6));
        assertThat(answers.meanLife().orElseThrow().estimate())
                .isCloseTo(
                        positivePart(10.6 - at[2], Math.exp(at[3]))
                                / Fits.parameter(answers, "rate").estimate(),
                        withinPercentage(1e-6));
    }

    /** Twelve units, each read five times along a path that rises from about 10. */
    private static Readings repeated(double startSd, double rateSd, boolean levelsOff) {
        Random random = new Random(11);
        Readings readings = new Readings();
        for (int unit = 0; unit < 12; unit++) {
            double start = 10 + startSd * random.nextGaussian();
            double rate = Math.exp(rateSd * random.nextGaussian());
            for (int time = 0; time < 5; time++) {
                double rise = levelsOff ? -5 * Math.expm1(-rate * time) : rate * time;
                readings.add("U" + unit, time, start + rise + 0.2 * random.nextGaussian());
            }
        }
        return readings;
    }

    @ParameterizedTest
    @CsvSource({"11", "30"})
    void randomStartsHaveAMeanLife(double level) {
        Fit fit = fit(
                Model.of("line").withFailureLevel(level).withRandom(new RandomEffects("", List.of("start"))),
                repeated(2, 0, false));
        double[] at = coefficients(fit);
        assertThat(fit.predict(PLAIN).meanLife().orElseThrow().estimate())
                .isCloseTo(positivePart(level - at[1], Math.exp(at[3])) / Math.exp(at[0]), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"11", "30"})
    void soHaveRandomStartsAndRates(double level) {
        Fit fit = fit(
                Model.of("line").withFailureLevel(level).withRandom(new RandomEffects("", List.of("rate", "start"))),
                repeated(2, 0.3, false));
        double[] at = coefficients(fit);
        double sd = Math.exp(at[4]);
        double mean = normalMean(
                0.02,
                z -> positivePart(level - at[1] - Math.tanh(at[5]) * sd * z, sd / Math.cosh(at[5]))
                        / Math.exp(at[0] + Math.exp(at[3]) * z));
        assertThat(fit.predict(PLAIN).meanLife().orElseThrow().estimate()).isCloseTo(mean, withinPercentage(1e-3));
    }

    @Test
    void aRandomPowerOfTimeHasNone() {
        Model model = Model.of(Choice.of("line").with("time", "power"))
                .withThreshold(50)
                .withRandom(new RandomEffects("", List.of("power")));
        assertThat(fit(model, repeated(0, 0.1, false))
                        .predict(PLAIN)
                        .meanLife()
                        .orElseThrow()
                        .estimate())
                .isInfinite();
    }

    @ParameterizedTest
    @EnumSource(names = {"WALD", "LIKELIHOOD"})
    void aPathThatLevelsOffShortOfFailureNeverFails(Bounds.Method method) {
        Answers answers = fit(Model.of("plateau").withThreshold(8), repeated(0, 0.2, true))
                .predict(Fits.boundedBy(method).withQuantiles(0.1));
        assertThat(codes(answers.warnings())).contains("never-fails", "never-reached");
        assertThat(ordered(answers.quantiles().get(0).value()))
                .containsExactly(Double.NaN, Double.POSITIVE_INFINITY, Double.NaN);
    }

    /** With all else fixed, the bound on life is the life at the upper bound of the span. */
    @ParameterizedTest
    @EnumSource(names = {"WALD", "LIKELIHOOD"})
    void aPlateauThatMayPassFailureGivesLifeALowerBound(Bounds.Method method) {
        Model model = Model.of("plateau")
                .withFixed("rate", 1)
                .withFixed("start", 10)
                .withFixed("noise", 0.2)
                .withFixed("sd[rate]", 0.2);
        Questions questions = Fits.boundedBy(method).withQuantiles(0.025);
        Estimate span = Fits.parameter(
                fit(model.withThreshold(1), repeated(0, 0.2, true)).predict(questions), "span");
        double threshold = (span.estimate() + span.upper()) / 2;
        Estimate life = fit(model.withThreshold(threshold), repeated(0, 0.2, true))
                .predict(questions)
                .quantiles()
                .get(0)
                .value();
        assertThat(life.estimate()).isInfinite();
        assertThat(life.lower())
                .isCloseTo(-Math.log1p(-threshold / span.upper()) / Math.exp(0.2 * Z), withinPercentage(0.01));
    }
}
