package dev.perdure.internal.prior;

import static dev.perdure.BruteForce.integral;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.undetermined;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Priors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Posteriors against the conjugate normal one and a grid. The tolerances allow for the sampler's noise. */
class NormalPriorTest {
    /** A range holds 99% of its prior. */
    private static final double HALF = 2.5758293035489;

    private static final Model KNOWN_SIGMA = LOGNORMAL.withFixed("sigma", 1);

    // Four lives whose logarithms have a mean of 3.
    private static Lifetimes lives() {
        return failures(DoubleStream.of(2, 2.5, 3.5, 4).map(Math::exp).toArray());
    }

    private static Fit withPriorOfMu(double mean, double sd) {
        return fit(KNOWN_SIGMA.withPriors(Priors.NONE.with("mu", mean - HALF * sd, mean + HALF * sd)), lives());
    }

    private static void assertNormal(Estimate value, double mean, double sd) {
        assertThat(ordered(value))
                .containsExactly(new double[] {mean - Z * sd, mean, mean + Z * sd}, within(0.05 * sd));
    }

    @Test
    void aNormalPriorAndNormalDataAddTheirPrecisions() {
        Fit fit = withPriorOfMu(2, 0.5);
        assertNormal(parameter(fit.predict(PLAIN), "mu"), 2.5, Math.sqrt(1 / 8.0));
        assertThat(warnings(fit)).isEmpty();
        assertThat(fit.aic()).isNaN();
        assertThat(fit.effectiveDraws().orElseThrow()).isGreaterThan(4000);
    }

    @Test
    void theBoundsAreThePosteriorsWhateverIsAskedFor() {
        Fit fit = withPriorOfMu(2, 0.5);
        Answers answers = fit.predict(PLAIN.withBounds(Bounds.of(Bounds.Method.LIKELIHOOD)
                .withSided(Bounds.Sided.LOWER)
                .withConfidence(0.975)));
        assertThat(parameter(answers, "mu").lower())
                .isCloseTo(parameter(fit.predict(PLAIN), "mu").lower(), within(1e-9));
        assertThat(parameter(answers, "mu").upper()).isNaN();
        assertThat(codes(answers.warnings())).containsExactly("intervals-unused");
    }

    @Test
    void aPriorThatTheDataContradictsOrCannotAddToGetsAWarning() {
        assertThat(warnings(withPriorOfMu(0, 0.5))).containsExactly("prior-conflict");
        assertThat(warnings(withPriorOfMu(3, 0.05))).containsExactly("prior-only");
    }

    @Test
    void aPriorOnASlopeCarriesOneLevelToUse() {
        Lifetimes lives = new Lifetimes().at("x", 5);
        DoubleStream.of(2, 2.5, 3.5, 4).map(Math::exp).forEach(lives::failed);
        Fit fit = fit(
                KNOWN_SIGMA
                        .withStress("x", "linear")
                        .withPriors(Priors.NONE.with("mu:x", -1 - HALF / 4, -1 + HALF / 4)),
                lives);
        assertNormal(parameter(fit.predict(Questions.at(Condition.of("x", 1))), "mu"), 7, Math.sqrt(0.25 + 1));
    }

    @Test
    void aPriorOnAParameterThatStressMovesHoldsAtItsOwnCondition() {
        // Alone, the two levels put mu at x = 0 at 2 × 3 − 1 = 5, with a variance of 4 + 1.
        Lifetimes lives =
                new Lifetimes().at("x", 1).failed(Math.exp(3)).at("x", 2).failed(Math.exp(1));
        Condition use = Condition.of("x", 0);
        Fit fit = fit(
                KNOWN_SIGMA
                        .withStress("x", "linear")
                        .withPriors(Priors.NONE.with("mu", 4 - HALF, 4 + HALF).at(use)),
                lives);
        assertNormal(parameter(fit.predict(Questions.at(use)), "mu"), (4 + 5 / 5.0) / 1.2, Math.sqrt(1 / 1.2));
    }

    @Test
    void withoutFailuresThePosteriorIsThatOfAGrid() {
        Fit fit = fit(
                EXPONENTIAL.withPriors(Priors.NONE.with("mean", Math.exp(5 - HALF), Math.exp(5 + HALF))),
                new Lifetimes().count(10).survived(30));
        DoubleUnaryOperator density = y -> Math.exp(logNormal(y, 5, 1) - 300 / Math.exp(y));
        double[] below = Arrays.stream(ordered(parameter(fit.predict(PLAIN), "mean")))
                .map(mean -> integral(0, Math.log(mean), 200, density) / integral(0, 13, 200, density))
                .toArray();
        assertThat(below).containsExactly(new double[] {0.025, 0.5, 0.975}, within(0.004));
    }

    @Test
    void aCoefficientThatNothingLimitsLeavesNoPosterior() {
        Notice refusal = undetermined(() -> fit(
                WEIBULL.withPriors(Priors.NONE.with("shape", 1, 4)),
                new Lifetimes().count(10).survived(30)));
        assertThat(refusal.code()).isEqualTo("improper-posterior");
        assertThat(refusal.settings()).containsExactly(Setting.of("priors", "scale", "LOW,HIGH"));
    }

    @Test
    void aPriorNeedsAFreeParameterOfItsOwnAndARangeInside() {
        Function<Model, String> code =
                model -> badInput(() -> fit(model, lives())).code();
        assertThat(code.apply(KNOWN_SIGMA.withPriors(Priors.NONE.with("sigma", 1, 2))))
                .isEqualTo("contradiction");
        assertThat(code.apply(
                        KNOWN_SIGMA.withPriors(Priors.NONE.with("mu", 1, 2).with("mu:intercept", 1, 2))))
                .isEqualTo("contradiction");
        assertThat(code.apply(KNOWN_SIGMA.withPriors(Priors.NONE.with("shape", 1, 2))))
                .isEqualTo("unknown-name");
        assertThat(code.apply(Model.of("limited").withPriors(Priors.NONE.with("fraction", 0.5, 1))))
                .isEqualTo("bad-value");
    }
}
