package dev.perdure.internal.curve;

import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Readings;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CurvesTest {
    private static final Perdure PERDURE = Perdure.load();

    // Exposure 400 over 4 failures.
    private static final FitCurves CURVES = PERDURE.curves(
            PERDURE.fit(
                    Model.of("constant-rate"),
                    new Lifetimes()
                            .failed(20)
                            .survived(30)
                            .failed(50)
                            .failed(100)
                            .failed(200)
                            .build()),
            Questions.at(Condition.NONE));

    @Test
    void theReliabilityItsBandAndTheHazardAreTheExponentials() {
        Curve reliability = CURVES.reliability();
        double longest = 100 * Math.exp(1.959963984540054 / 2);
        assertThat(reliability.y())
                .containsExactly(
                        Arrays.stream(reliability.x())
                                .map(time -> Math.exp(-time / 100))
                                .toArray(),
                        within(1e-9));
        assertThat(reliability.upper())
                .containsExactly(
                        Arrays.stream(reliability.x())
                                .map(time -> Math.exp(-time / longest))
                                .toArray(),
                        within(1e-6));
        assertThat(Arrays.stream(CURVES.hazard().y()).boxed())
                .isNotEmpty()
                .allSatisfy(rate -> assertThat(rate).isCloseTo(0.01, within(1e-10)));
    }

    @Test
    void pointsAndResidualsLieHalfwayUpKaplanMeiersSteps() {
        double[] halfway = {0.1, 1.0 / 3, 0.6, 13.0 / 15};
        Curve points = CURVES.probability().groups().get(0).points();
        assertThat(points.x()).containsExactly(20, 50, 100, 200);
        assertThat(points.y()).containsExactly(halfway, within(1e-12));
        assertThat(CURVES.residuals().orElseThrow().x())
                .containsExactly(
                        Arrays.stream(points.x())
                                .map(time -> -Math.expm1(-time / 100))
                                .toArray(),
                        within(1e-9));
        assertThat(CURVES.residuals().orElseThrow().y()).containsExactly(halfway, within(1e-12));
        assertThat(CURVES.wear()).isEmpty();
    }

    @Test
    void aPlansWorthIsTheEquivalenceTheoremsParabola() {
        // Shares 2/3 and 1/3 at 0 and 1 for a prediction at -1: the worth of x is (1 - 2x)².
        Experiment experiment = Experiment.of(
                        Model.of("constant-rate").withStress("x", "linear"),
                        Assumptions.none().withCoefficient("mean:intercept", 0).withCoefficient("mean:x", -1))
                .withUse(Condition.of("x", -1))
                .withRange("x", 0, 1)
                .withDuration(1000);
        Curve worth = PERDURE.curves(experiment, PERDURE.plan(experiment))
                .stresses()
                .get(0)
                .worth();
        assertThat(worth.y())
                .hasSizeGreaterThan(60)
                .containsExactly(
                        Arrays.stream(worth.x())
                                .map(x -> Math.pow(1 - 2 * x, 2))
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void aProbabilityPlotShowsEveryTiedFailure() {
        Fit fit = PERDURE.fit(
                Model.of("log-extreme"),
                new Lifetimes().failed(5).count(3).failed(9).survived(12).build());
        Curve points = PERDURE.curves(fit, Questions.at(Condition.NONE))
                .probability()
                .groups()
                .get(0)
                .points();
        assertThat(points.x()).containsExactly(5, 9, 9, 9);
        assertThat(points.y()).containsExactly(new double[] {0.1, 0.3, 0.5, 0.7}, within(1e-12));
    }

    private static void assertFollows(Curve curve, DoubleUnaryOperator expected) {
        assertThat(curve.y())
                .isNotEmpty()
                .containsExactly(Arrays.stream(curve.x()).map(expected).toArray(), within(1e-6));
    }

    @Test
    void lifeAgainstStressIsTheFittedRelation() {
        Fit fit = fit(
                EXPONENTIAL.withStress("volts", "power"),
                new Lifetimes()
                        .at("volts", 2)
                        .failed(15)
                        .survived(10)
                        .at("volts", 5)
                        .failed(4));
        FitCurves.LifeStress plot = PERDURE.curves(
                        fit, Questions.at(Condition.of("volts", 1)).withQuantiles(0.2))
                .lifeAgainst("volts");
        assertFollows(plot.life(), volts -> -Math.log(0.8) * 100 / volts / volts);
        assertFollows(plot.median(), volts -> Math.log(2) * 100 / volts / volts);
        assertThat(plot.failures().y()).containsExactlyInAnyOrder(15, 4);
        assertThat(plot.use().x()).containsExactly(1);
    }

    @Test
    void aCausesPointsTakeTheOthersFailuresAsSurvivors() {
        Fit fit = fit(
                Model.of("competing-rates"),
                new Lifetimes()
                        .cause("a")
                        .failed(1)
                        .cause("b")
                        .failed(2)
                        .cause("a")
                        .failed(3)
                        .survived(4));
        FitCurves.Group ofA =
                PERDURE.curves(fit, PLAIN).probability("a").groups().get(0);
        assertThat(ofA.points().y()).containsExactly(new double[] {0.125, 0.4375}, within(1e-12));
        assertFollows(ofA.fitted(), time -> -Math.expm1(-time / 5));
    }

    @Test
    void wearShowsEachIncrementLessItsMean() {
        Fit fit = fit(
                Model.of("wiener").withThreshold(10),
                new Readings().add("A", 1, 3).add("A", 2, 4).add("B", 2, 2).add("B", 4, 8));
        FitCurves.Wear wear = PERDURE.curves(fit, PLAIN).wear().orElseThrow();
        assertThat(wear.residuals().y()).containsExactly(new double[] {1, -1, -2, 2}, within(1e-7));
        assertFollows(wear.groups().get(0).fitted(), time -> 2 * time);
        assertThat(wear.failure()).isEqualTo(10);
    }

    @Test
    void repairsShowTheirMeanNumberAndRate() {
        Fit fit = PERDURE.fit(
                Model.of("rayleigh"), failures(4, 7, 8, 9).survived(10).buildRepairs());
        FitCurves.RepairHistory history = PERDURE.curves(fit, PLAIN).repairs().orElseThrow();
        assertFollows(history.mean(), age -> age * age / 25);
        assertFollows(history.rate(), age -> 2 * age / 25);
    }

    @Test
    void aPriorIsDrawnAsItsDensityOnTheLinkScale() {
        Fit fit = fit(
                EXPONENTIAL.withPriors(Priors.NONE.with("mean", Math.exp(3 - 2.5758293), Math.exp(3 + 2.5758293))),
                failures(10, 30));
        assertFollows(
                PERDURE.curves(fit, PLAIN).priors().get(0).prior(), mean -> Math.exp(logNormal(Math.log(mean), 3, 1)));
    }
}
