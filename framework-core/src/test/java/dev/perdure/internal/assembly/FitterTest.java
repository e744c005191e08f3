package dev.perdure.internal.assembly;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.problem;
import static dev.perdure.Fits.undetermined;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.SmallModels;
import dev.perdure.api.Estimator;
import dev.perdure.api.Notice;
import dev.perdure.api.Problem;
import dev.perdure.api.Setting;
import dev.perdure.api.Solution;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FitterTest {
    private static final Observations LIVES =
            failures(20, 50, 100, 200).survived(30).build();

    @Test
    void informationCriteriaCountTheFreeCoefficients() {
        Fit fit = PERDURE.fit(WEIBULL.withFixed("shape", 1), LIVES);
        double logLikelihood = -4 * Math.log(100) - 4;
        assertThat(fit.coefficients()).containsOnlyKeys("scale:intercept");
        assertThat(fit.aic()).isCloseTo(2 - 2 * logLikelihood, within(1e-9));
        assertThat(fit.bic()).isCloseTo(Math.log(5) - 2 * logLikelihood, within(1e-9));
        assertThat(fit.data()).isEqualTo(new Observations.Counts(5, 4, 1, 0, 0, 0));
    }

    @Test
    void anEstimatorThatVouchesForItsAnswerGetsNoAic() {
        Fit fit = PERDURE.fit(
                EXPONENTIAL,
                LIVES,
                SmallModels.estimator(problem -> problem.accept(new double[] {Math.log(50)}, new double[][] {{0.04}})
                        .withStatistic("steps", 3)
                        .withCovarianceFrom("a guess")));
        assertThat(fit.aic()).isNaN();
        assertThat(fit.logLikelihood()).isCloseTo(-4 * Math.log(50) - 8, within(1e-9));
        assertThat(fit.statistics()).containsExactly(entry("steps", 3.0));
        assertThat(fit.covarianceSource()).isEqualTo("a guess");
        assertThat(parameter(fit.predict(PLAIN), "mean").upper()).isCloseTo(50 * Math.exp(0.2 * Z), within(1e-9));
        assertThat(fit.checks()).isEmpty();
    }

    @Test
    void aClaimedMaximumIsVerified() {
        Problem problem = problem(EXPONENTIAL, LIVES);
        assertThat(problem.verify(new double[] {Math.log(100.01)}).coefficients()[0])
                .isCloseTo(Math.log(100), within(1e-9));
        assertThat(undetermined(() -> problem.verify(new double[] {Math.log(101)}))
                        .code())
                .isEqualTo("not-converged");
    }

    @Test
    void anEstimatorMayFixAParameterThatNoStressMoves() {
        Problem fixed = problem(WEIBULL, LIVES).fix(1, 0);
        assertThat(fixed.fixed()[0]).isNaN();
        assertThat(fixed.isFreeConstant(1)).isFalse();
        assertThat(fixed.maximise().coefficients()).containsExactly(new double[] {Math.log(100), 0}, within(1e-9));
        Problem stressed = problem(
                WEIBULL.withStress("x", "linear"),
                new Lifetimes().at("x", 1).failed(3).at("x", 2).failed(1).build());
        assertThatThrownBy(() -> stressed.fix(0, 1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void survivorsAreCutOffAtAnEstimatorsHorizon() {
        Estimator underWarranty = new Estimator() {
            @Override
            public Solution estimate(Problem problem) {
                return problem.maximise();
            }

            @Override
            public OptionalDouble horizon() {
                return OptionalDouble.of(10);
            }
        };
        Fit fit = PERDURE.fit(
                EXPONENTIAL, failures(4).survived(7).survived(500).build(), SmallModels.estimator(underWarranty));
        assertThat(coefficients(fit)[0]).isCloseTo(Math.log(21), within(1e-9));
    }

    @Test
    void withoutFailuresTwoUnknownsAreRefusedWithTheOneToFix() {
        Notice refusal =
                undetermined(() -> fit(WEIBULL, new Lifetimes().count(9).survived(10)));
        assertThat(refusal.code()).isEqualTo("no-failures");
        assertThat(refusal.settings()).contains(Setting.of("fixed", "shape", "VALUE"));
    }

    @Test
    void oneLevelOfAStressSaysNothingOfItsEffect() {
        assertThat(undetermined(() -> fit(
                                EXPONENTIAL.withStress("x", "linear"),
                                new Lifetimes().at("x", 3).failed(1).failed(2)))
                        .code())
                .isEqualTo("one-level");
    }

    @Test
    void threeGroupsAreTheFewestThatShowASpread() {
        Model lots = LOGNORMAL.withRandom(new RandomEffects("lot", List.of()));
        Lifetimes lives =
                new Lifetimes().in("a").failed(1).failed(2).in("b").failed(8).failed(11);
        assertThat(undetermined(() -> fit(lots, lives)).code()).isEqualTo("few-groups");
        assertThat(warnings(fit(lots, lives.in("c").failed(30).failed(50)))).contains("few-groups");
    }
}
