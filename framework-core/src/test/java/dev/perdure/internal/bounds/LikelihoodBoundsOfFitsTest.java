package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.highestBetween;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.SmallModels;
import dev.perdure.TimeCensored;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Likelihood bounds of real fits, against profiles that are found by brute force. */
class LikelihoodBoundsOfFitsTest {
    private static final Questions ASKED = boundedBy(Bounds.Method.LIKELIHOOD);

    private static void assertDropsAtBothBounds(Fit fit, Estimate value, DoubleUnaryOperator profile) {
        assertThat(value.estimate()).isStrictlyBetween(value.lower(), value.upper());
        assertThat(fit.logLikelihood() - profile.applyAsDouble(value.lower())).isCloseTo(Z * Z / 2, within(1e-5));
        assertThat(fit.logLikelihood() - profile.applyAsDouble(value.upper())).isCloseTo(Z * Z / 2, within(1e-5));
    }

    @Test
    void aConstantRatesBoundsDropByHalfOfZSquared() {
        Fit fit = fit(EXPONENTIAL, failures(10, 20, 60).survived(210));
        assertDropsAtBothBounds(
                fit, fit.predict(ASKED).meanLife().orElseThrow(), mean -> -3 * Math.log(mean) - 300 / mean);
    }

    /** With an early end there are two failures, and the likelihood is far from quadratic. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 200})
    void weibullQuantitiesHaveTheBoundsOfTheirProfiles(double end) {
        TimeCensored sample = new TimeCensored(end, 12, 27, 44, 58, 73, 91, 130, 250);
        Fit fit = fit(WEIBULL, sample.lifetimes());
        Answers answers = fit.predict(ASKED.withQuantiles(0.1).withTimes(20));
        DoubleBinaryOperator through = (time, p) -> highestBetween(
                -4,
                4,
                logShape -> sample.weibull(Math.log(time) - Math.log(-Math.log1p(-p)) / Math.exp(logShape), logShape));
        assertDropsAtBothBounds(fit, answers.quantiles().get(0).value(), life -> through.applyAsDouble(life, 0.1));
        assertDropsAtBothBounds(fit, answers.failProbabilities().get(0).value(), p -> through.applyAsDouble(20, p));
        assertDropsAtBothBounds(
                fit,
                parameter(answers, "shape"),
                shape -> highestBetween(0, 20, logScale -> sample.weibull(logScale, Math.log(shape))));
        assertDropsAtBothBounds(
                fit,
                parameter(answers, "scale"),
                scale -> highestBetween(-4, 4, logShape -> sample.weibull(Math.log(scale), logShape)));
        assertThat(answers.warnings()).isEmpty();
    }

    @Test
    void aSideWhoseProfileNeverDropsHasNoBound() {
        // As the mean grows, failures within a limit become uniform, which fits these nearly as well.
        Answers answers = fit(
                        EXPONENTIAL,
                        new Lifetimes()
                                .limit(10)
                                .failed(2)
                                .limit(10)
                                .failed(3)
                                .limit(10)
                                .failed(7))
                .predict(ASKED);
        assertThat(answers.meanLife().orElseThrow().lower()).isPositive();
        assertThat(answers.meanLife().orElseThrow().upper()).isNaN();
        assertThat(answers.warnings()).isEmpty();
    }

    @Test
    void aLimitThatTheDataAllowsLeavesThatSideOpen() {
        TimeCensored sample = new TimeCensored(30, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99);
        Fit fit = fit(Model.of("limited"), sample.lifetimes());
        Answers answers = fit.predict(ASKED);
        Estimate fraction = parameter(answers, "fraction");
        assertThat(fraction.upper()).isNaN();
        assertThat(fit.logLikelihood() - highestBetween(0, 6, logMean -> sample.limited(logMean, fraction.lower())))
                .isCloseTo(Z * Z / 2, within(1e-5));
        // The longest mean is that of a population in which all can fail.
        assertDropsAtBothBounds(
                fit,
                parameter(answers, "mean"),
                mean -> highestBetween(0.01, 1, share -> sample.limited(Math.log(mean), share)));
    }

    @Test
    void aLifeThatIsNeverReachedStillHasALowerBound() {
        TimeCensored sample = new TimeCensored(60, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99);
        Fit fit = fit(Model.of("limited"), sample.lifetimes());
        Answers answers = fit.predict(ASKED.withQuantiles(0.7));
        Estimate life = answers.quantiles().get(0).value();
        assertThat(life.estimate()).isInfinite();
        assertThat(life.upper()).isNaN();
        assertThat(fit.logLikelihood()
                        - highestBetween(
                                0.7001,
                                1,
                                share -> sample.limited(Math.log(-life.lower() / Math.log1p(-0.7 / share)), share)))
                .isCloseTo(Z * Z / 2, within(1e-4));
        assertThat(codes(answers.warnings())).containsExactly("never-reached");
    }

    @Test
    void boundsReachRoundASecondMaximum() {
        double[] lives =
                DoubleStream.of(0, 0, 0, 0.5, 20, 20, 20, 20).map(Math::exp).toArray();
        Fit fit = fit(Model.of("cauchy"), failures(lives));
        Estimate centre = parameter(fit.predict(ASKED), "centre");
        DoubleUnaryOperator profile = time -> Arrays.stream(lives)
                .map(life -> -Math.log(Math.PI * life * (1 + Math.pow(Math.log(life / time), 2))))
                .sum();
        assertDropsAtBothBounds(fit, centre, profile);
        assertThat(centre.lower()).isLessThan(1);
        assertThat(centre.upper()).isGreaterThan(Math.exp(20));
    }

    @Test
    void aLifeUnderTwoCausesHasTheBoundsOfItsProfile() {
        TimeCensored early = new TimeCensored(1e9, 3, 11, 40);
        TimeCensored late = new TimeCensored(1e9, 52, 61, 66, 75);
        Lifetimes lives = new Lifetimes();
        DoubleStream.of(3, 11, 40).forEach(time -> lives.cause("early").failed(time));
        DoubleStream.of(52, 61, 66, 75).forEach(time -> lives.cause("late").failed(time));
        Fit fit = fit(Model.of("competing").withFixed("shape[early]", 1).withFixed("shape[late]", 6), lives);
        // The two causes share the cumulative hazard at the life, and each sees the other's failures as survivors.
        DoubleUnaryOperator profile = life -> highestBetween(1e-9, 1 - 1e-9, share -> {
            double first = life / (share * Math.log(2));
            double second = life / Math.pow((1 - share) * Math.log(2), 1 / 6.0);
            return early.weibull(Math.log(first), 0)
                    - late.exposure() / first
                    + late.weibull(Math.log(second), Math.log(6))
                    + early.logLikelihood(time -> -Math.pow(time / second, 6), time -> 0);
        });
        assertDropsAtBothBounds(fit, fit.headline(ASKED.withQuantiles(0.5)).orElseThrow(), profile);
    }

    @Test
    void aLifeUnderAProfileHasTheBoundsOfItsProfileLikelihood() {
        Profile step =
                Profile.named("step", List.of("x")).hold(10, 0).hold(10, 1).build();
        Fit fit = fit(
                EXPONENTIAL.withStress("x", "linear").withFixed("mean:x", -Math.log(5)),
                new Lifetimes().at("x", 0).failed(10).failed(20).failed(60));
        Estimate life = fit.headline(Questions.at(Condition.NONE.under(step))
                        .withQuantiles(0.4)
                        .withBounds(ASKED.bounds()))
                .orElseThrow();
        assertDropsAtBothBounds(fit, life, time -> {
            double mean = (time < 10 ? time : 10 + 5 * (time - 10)) / -Math.log(0.6);
            return -3 * Math.log(mean) - 90 / mean;
        });
    }

    @Test
    void anEstimatorWithoutALikelihoodHasNoLikelihoodBounds() {
        Fit vouched = PERDURE.fit(
                EXPONENTIAL,
                failures(1, 2).build(),
                SmallModels.estimator(problem -> problem.accept(new double[] {0}, new double[][] {{1}})));
        assertThat(badInput(() -> vouched.predict(ASKED)).code()).isEqualTo("unsuited-bounds");
    }
}
