package dev.perdure.internal.combination;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.SmallModels;
import dev.perdure.api.Problem;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Readings;
import dev.perdure.fit.Fit;
import dev.perdure.forecast.Outlook;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What cannot go together is refused, with its reason. */
class CombinationsOfFitsTest {
    private static final Choice ANOTHER = SmallModels.estimator(Problem::maximise);

    private static Readings readings() {
        return new Readings().add("A", 1, 1).add("B", 2, 3).add("C", 3, 4);
    }

    private static Model byLot(String model, String... affects) {
        return Model.of(model).withRandom(new RandomEffects("lot", List.of(affects)));
    }

    private static Lifetimes lots() {
        return new Lifetimes()
                .in("a")
                .failed(1)
                .failed(2)
                .in("b")
                .failed(8)
                .failed(11)
                .in("c")
                .failed(30)
                .failed(50)
                .survived(60);
    }

    @Test
    void aModelOfOneKindRefusesDataOfAnother() {
        assertThat(badInput(() -> fit(WEIBULL, readings())).cause()).contains("is a model of failure times");
        assertThat(badInput(() -> fit(Model.of("wiener").withThreshold(5), lots()))
                        .cause())
                .contains("the data holds failure times");
        assertThat(badInput(() -> fit(
                                Model.of("wiener").withThreshold(5), readings().destructive()))
                        .cause())
                .contains("each unit was read once");
    }

    @Test
    void aFailureAtTimeZeroNeedsPlainTime() {
        assertThat(badInput(() -> fit(WEIBULL, failures(0, 2, 4))).code()).isEqualTo("failure-at-zero");
        assertThat(coefficients(fit(Model.of("normal"), failures(0, 2, 4)))[0]).isCloseTo(2, within(1e-9));
    }

    @Test
    void randomEffectsAvoidSpikesLimitsAndNoise() {
        assertThat(badInput(() -> fit(byLot("threshold"), lots())).cause()).contains("has spikes");
        assertThat(badInput(() -> fit(byLot("limited", "fraction"), lots())).cause())
                .contains("the end of its range");
        assertThat(badInput(() -> fit(byLot("line", "noise").withThreshold(5), readings()))
                        .cause())
                .contains("no part of a unit's true path");
    }

    @Test
    void anotherEstimatorTakesNeitherPriorsNorRepairs() {
        assertThat(badInput(() -> PERDURE.fit(
                                EXPONENTIAL.withPriors(Priors.NONE.with("mean", 1, 9)), lots().build(), ANOTHER))
                        .cause())
                .startsWith("Priors are weighed");
        assertThat(badInput(() -> PERDURE.fit(EXPONENTIAL, failures(1, 2).buildRepairs(), ANOTHER))
                        .cause())
                .contains("a log of repairs");
    }

    @Test
    void underAProfileARowHasNoOneSetOfParameterValues() {
        Lifetimes stepped = new Lifetimes()
                .under(Profile.named("step", List.of("x")).hold(5, 1).hold(5, 2).build())
                .failed(3)
                .failed(7);
        Problem problem = problem(EXPONENTIAL.withStress("x", "linear"), stepped.build());
        assertThat(badInput(() -> problem.point(0, new double[2])).cause()).contains("they change with time");
    }

    @Test
    void aForecastNeedsLives() {
        Fit worn = fit(Model.of("wiener").withThreshold(5), readings());
        assertThat(badInput(() -> PERDURE.forecast(worn, Outlook.of(2))).code()).isEqualTo("unsuited-model");
    }
}
