package dev.perdure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine against the exponential model, where everything can be worked out by hand. */
class ClosedFormTest {
    private static final Perdure PERDURE = Perdure.load();
    private static final Model EXPONENTIAL = Model.of("constant-rate");
    private static final double Z = 1.959963984540054;

    private static Estimate mean(Lifetimes lives, Bounds bounds) {
        return PERDURE.fit(EXPONENTIAL, lives.build())
                .predict(Questions.at(Condition.NONE).withBounds(bounds))
                .meanLife()
                .orElseThrow();
    }

    private static double mean(Lifetimes lives) {
        return mean(lives, Bounds.of(Bounds.Method.WALD)).estimate();
    }

    @Test
    void lateEntryCountsOnlyTheTimeWatched() {
        assertThat(mean(new Lifetimes()
                        .entry(100)
                        .failed(130)
                        .entry(50)
                        .survived(200)
                        .failed(20)))
                .isCloseTo(100, within(1e-8));
    }

    @Test
    void oneInspectionGivesTheBinomialEstimate() {
        assertThat(mean(new Lifetimes().count(3).failedBetween(0, 10).count(7).survived(10)))
                .isCloseTo(-10 / Math.log(0.7), within(1e-8));
    }

    @Test
    void anIntervalIsCutToItsWindow() {
        // Within (5, 25], 8 fail in the first half and 2 in the second, so exp(-10 / mean) = 1/4.
        Lifetimes lives = new Lifetimes()
                .entry(5)
                .limit(25)
                .count(8)
                .failedBetween(0, 15)
                .entry(5)
                .limit(25)
                .count(2)
                .failedBetween(15, 99);
        assertThat(mean(lives)).isCloseTo(10 / Math.log(4), within(1e-8));
    }

    @Test
    void aHairlineIntervalActsAsAnExactTime() {
        assertThat(mean(new Lifetimes().failedBetween(30, 30 + 1e-11).failed(10)))
                .isCloseTo(20, within(1e-8));
    }

    @Test
    void likelihoodBoundsDropByHalfOfZSquared() {
        Estimate mean = mean(
                new Lifetimes().failed(10).failed(20).failed(60).survived(210), Bounds.of(Bounds.Method.LIKELIHOOD));
        for (double bound : new double[] {mean.lower(), mean.upper()}) {
            assertThat(3 * Math.log(bound / 100) + 300 / bound - 3).isCloseTo(Z * Z / 2, within(1e-5));
        }
    }

    @Test
    void aSideWhoseProfileNeverDropsHasNoBound() {
        // As the mean grows, failures within a limit become uniform, which fits these nearly as well as the estimate
        // does.
        Answers answers = PERDURE.fit(
                        EXPONENTIAL,
                        new Lifetimes()
                                .limit(10)
                                .failed(2)
                                .limit(10)
                                .failed(3)
                                .limit(10)
                                .failed(7)
                                .build())
                .predict(Questions.at(Condition.NONE).withBounds(Bounds.of(Bounds.Method.LIKELIHOOD)));
        assertThat(answers.meanLife().orElseThrow().lower()).isPositive();
        assertThat(answers.meanLife().orElseThrow().upper()).isNaN();
        assertThat(answers.warnings()).isEmpty();
    }

    @Test
    void bootstrapBoundsFollowTheRatioOfGammaWeights() {
        // The refitted mean is 10 (1 + G80 / G20), and G80 / G20 is 4 times an F(160, 40) variable.
        Lifetimes lives = new Lifetimes().count(20).failed(10).count(80).survived(10);
        Estimate mean = mean(lives, Bounds.of(Bounds.Method.BOOTSTRAP).withResamples(20_000));
        FDistribution ratio = new FDistribution(160, 40);
        double bias = Statistics.normalQuantile(ratio.cumulativeProbability(1));
        assertThat(mean.lower())
                .isCloseTo(
                        10 + 40 * ratio.inverseCumulativeProbability(Statistics.normalCdf(2 * bias - Z)),
                        withinPercentage(1.5));
        assertThat(mean.upper())
                .isCloseTo(
                        10 + 40 * ratio.inverseCumulativeProbability(Statistics.normalCdf(2 * bias + Z)),
                        withinPercentage(1.5));
    }

    @ParameterizedTest
    @CsvSource({"arrhenius,50,150", "eyring,50,150", "power,2,5", "linear,-1,4", "reciprocal,2,5", "logit,0.5,0.85"})
    void eachRelationPassesThroughTwoLevelsWithItsOwnSlope(String relation, double low, double high) {
        DoubleUnaryOperator term = s -> switch (relation) {
            case "arrhenius", "eyring" -> 1 / (8.617333262e-5 * (s + 273.15));
            case "power" -> Math.log(s);
            case "linear" -> s;
            case "reciprocal" -> 1 / s;
            default -> Math.log(s / (1 - s));
        };
        Fit fit = PERDURE.fit(
                EXPONENTIAL.withStress("s", relation),
                new Lifetimes()
                        .at("s", low)
                        .failed(800)
                        .at("s", high)
                        .failed(50)
                        .build());
        double ratio = relation.equals("eyring") ? 16 * (low + 273.15) / (high + 273.15) : 16;
        assertThat(fit.coefficients().get("mean:s"))
                .isCloseTo(
                        Math.log(ratio) / (term.applyAsDouble(low) - term.applyAsDouble(high)), withinPercentage(1e-7));
        assertThat(fit.predict(Questions.at(Condition.of("s", low)))
                        .parameters()
                        .get("mean")
                        .estimate())
                .isCloseTo(800, within(1e-6));
    }

    @Test
    void aFixedSlopeOrInterceptLeavesTheOtherToTheData() {
        Observations data =
                new Lifetimes().at("s", 2).failed(100).at("s", 2).failed(300).build();
        Model model = EXPONENTIAL.withStress("s", "linear");
        assertThat(PERDURE.fit(model.withFixed("mean:s", -1), data)
                        .coefficients()
                        .get("mean:intercept"))
                .isCloseTo(Math.log(200) + 2, within(1e-9));
        assertThat(PERDURE.fit(model.withFixed("mean:intercept", 7), data)
                        .coefficients()
                        .get("mean:s"))
                .isCloseTo((Math.log(200) - 7) / 2, within(1e-9));
    }
}
