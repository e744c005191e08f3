package dev.perdure.internal.exposure;

import static dev.perdure.BruteForce.argMax;
import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.integral;
import static dev.perdure.BruteForce.inverse;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.TimeCensored;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stress that changes with time, against the exposure that is added up by hand. */
class CumulativeExposureTest {
    private static final List<String> VOLTS = List.of("volts");
    private static final Profile STEP =
            Profile.named("step", VOLTS).hold(10, 1).hold(10, 2).build();
    private static final Model POWER = WEIBULL.withStress("volts", "power");

    /** The scale is 100 / volts², and the shape 1.5. */
    private static final Fit KNOWN = fit(
            POWER.withFixed("scale:intercept", Math.log(100))
                    .withFixed("scale:volts", -2)
                    .withFixed("shape", 1.5),
            new Lifetimes().at("volts", 1).failed(50));

    private static void assertExposure(Profile profile, double time, double exposure) {
        Questions under = Questions.at(Condition.NONE.under(profile));
        double failed = -Math.expm1(-Math.pow(exposure / 100, 1.5));
        assertThat(KNOWN.headline(under.withTimes(time)).orElseThrow().estimate())
                .isCloseTo(failed, withinPercentage(1e-6));
        assertThat(KNOWN.headline(under.withQuantiles(failed)).orElseThrow().estimate())
                .isCloseTo(time, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4,4", "15,30", "40,130"})
    void stepsAddUpAndTheLastHoldsForEver(double time, double exposure) {
        assertExposure(STEP, time, exposure);
    }

    @Test
    void aCycleStartsAgainAtItsEnd() {
        assertExposure(
                Profile.named("day", VOLTS).hold(0.03, 1).hold(0.01, 3).repeating(),
                40.035,
                1000 * 0.12 + 0.03 + 0.045);
    }

    @Test
    void aRampIsIntegratedFromAStressOfZero() {
        assertExposure(
                Profile.named("ramp", VOLTS)
                        .ramp(50, new double[] {0}, new double[] {5})
                        .build(),
                30,
                0.01 * Math.pow(30, 3) / 3);
    }

    @Test
    void theMeanLifeIsTheAreaUnderTheSurvivalCurve() {
        DoubleUnaryOperator survival = exposure -> Math.exp(-Math.pow(exposure / 100, 1.5));
        assertThat(KNOWN.predict(Questions.at(Condition.NONE.under(STEP)))
                        .meanLife()
                        .orElseThrow()
                        .estimate())
                .isCloseTo(integral(0, 10, 500, survival) + integral(10, 1500, 2000, survival) / 4, within(1e-5));
    }

    @Test
    void aStepTestOfAConstantRateHasEachStepsOwnMean() {
        Lifetimes lives = new Lifetimes()
                .under(STEP)
                .failed(6)
                .failed(11)
                .failed(13)
                .failed(18)
                .survived(20);
        Fit fit = fit(EXPONENTIAL.withStress("volts", "power"), lives);
        assertThat(coefficients(fit))
                .containsExactly(new double[] {Math.log(46), Math.log(22.0 / 3 / 46) / Math.log(2)}, within(1e-8));
    }

    @Test
    void stepsAndConstantStressShareOneLikelihood() {
        TimeCensored stepped = new TimeCensored(20, 7, 11, 12, 14, 17, 99);
        TimeCensored steady = new TimeCensored(60, 18, 35, 52, 99);
        ToDoubleFunction<double[]> both = at -> {
            double pace = Math.pow(2, -at[1]);
            DoubleUnaryOperator age = time -> time < 10 ? time : 10 + pace * (time - 10);
            return steady.weibull(at[0], at[2])
                    + stepped.logLikelihood(
                            time -> new TimeCensored(1e9, age.applyAsDouble(time)).weibull(at[0], at[2])
                                    + (time < 10 ? 0 : Math.log(pace)),
                            time -> -Math.pow(age.applyAsDouble(time) / Math.exp(at[0]), Math.exp(at[2])));
        };
        Fit fit = fit(
                POWER,
                steady.addTo(stepped.addTo(new Lifetimes().under(STEP)).steady().at("volts", 1)));
        double[] best = argMax(both, 4, -2, 0);
        assertThat(coefficients(fit)).containsExactly(best, within(1e-5));
        assertThat(flat(fit.covariance())).containsExactly(flat(inverse(curvature(both, best))), within(1e-4));
    }

    @Test
    void aProfileThatNeverChangesIsConstantStress() {
        Lifetimes plain = new Lifetimes()
                .at("volts", 1)
                .failed(80)
                .failed(120)
                .at("volts", 3)
                .failed(7)
                .failedBetween(9, 15);
        Lifetimes profiled = new Lifetimes()
                .at("volts", 1)
                .failed(80)
                .failed(120)
                .under(Profile.named("flat", VOLTS).hold(5, 3).hold(5, 3).build())
                .failed(7)
                .failedBetween(9, 15);
        assertThat(coefficients(fit(POWER, profiled))).containsExactly(coefficients(fit(POWER, plain)), within(1e-7));
    }

    @Test
    void stressThatMovesAShapeIsNoChangeOfPace() {
        Model moving = WEIBULL.withStress(Stress.of("volts", "power").affecting(List.of("scale", "shape")));
        assertThat(badInput(() -> fit(
                                moving,
                                new Lifetimes().under(STEP).failed(6).failed(11).failed(13)))
                        .code())
                .isEqualTo("no-time-scale");
    }

    @Test
    void aStressCannotComeFromAProfileAndAValueToo() {
        assertThat(badInput(() -> KNOWN.predict(
                                Questions.at(Condition.of("volts", 1).under(STEP))))
                        .code())
                .isEqualTo("contradiction");
    }
}
