package dev.perdure.internal.bounds;

import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.undetermined;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeBoundsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.95})
    void withoutFailuresTheScaleHasTheWeibayesBound(double confidence) {
        Fit fit = fit(
                WEIBULL.withFixed("shape", 2),
                new Lifetimes().count(3).survived(100).survived(50));
        Answers answers = fit.predict(
                PLAIN.withTimes(30).withBounds(Bounds.of(Bounds.Method.WALD).withConfidence(confidence)));
        double scale = Math.sqrt(32_500 / -Math.log(1 - confidence));
        assertThat(parameter(answers, "scale").lower()).isCloseTo(scale, within(1e-8));
        assertThat(parameter(answers, "scale").estimate()).isNaN();
        assertThat(parameter(answers, "scale").upper()).isNaN();
        assertThat(answers.failProbabilities().get(0).value().upper())
                .isCloseTo(1 - Math.exp(-900 / scale / scale), within(1e-12));
        assertThat(answers.failProbabilities().get(0).value().lower()).isNaN();
        assertThat(codes(answers.warnings())).containsExactly("no-failures");
    }

    @Test
    void withoutFailuresAFractionHasAnUpperBound() {
        Fit fit = fit(
                Model.of("limited").withFixed("mean", 1),
                new Lifetimes().count(20).survived(100));
        Estimate fraction = parameter(fit.predict(PLAIN), "fraction");
        assertThat(fraction.upper()).isCloseTo(1 - Math.pow(0.05, 1 / 20.0), within(1e-10));
        assertThat(fraction.lower()).isNaN();
    }

    @Test
    void survivorsThatEveryValueExplainsSetNoBound() {
        Fit fit = fit(
                Model.of("limited").withFixed("fraction", 0.01),
                new Lifetimes().count(3).survived(100));
        assertThat(undetermined(() -> fit.predict(PLAIN)).code()).isEqualTo("no-failures");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 0.95})
    void aParameterAtItsLimitHasAOneSidedLikelihoodBound(double confidence) {
        // All five failed, so the profile of the fraction is 5 ln(fraction).
        Answers answers = fit(Model.of("limited"), failures(3, 5, 9, 14, 30))
                .predict(PLAIN.withBounds(Bounds.of(Bounds.Method.WALD).withConfidence(confidence)));
        double z = new NormalDistribution().inverseCumulativeProbability(confidence);
        assertThat(parameter(answers, "fraction").estimate()).isEqualTo(1);
        assertThat(parameter(answers, "fraction").lower()).isCloseTo(Math.exp(-z * z / 10), within(1e-7));
        assertThat(parameter(answers, "fraction").upper()).isNaN();
        assertThat(codes(answers.warnings())).contains("boundary");
    }

    @Test
    void theRestSettleOnTheWayOffALimitAndALevelProfileSetsNoBound() {
        DoubleFunction<Optional<double[]>> offLimit = depth -> {
            Surface surface = Surface.of(
                            x -> square(x[0].minus(logistic(x[1])))
                                    .plus(logistic(x[1]).times(depth))
                                    .negate(),
                            0,
                            0)
                    .limited(1, -1);
            return EdgeBounds.offLimit(surface.objective(), surface.estimates(), 1, 0.975);
        };
        assertThat(offLimit.apply(5 * Z * Z).orElseThrow()[1]).isCloseTo(-Math.log(9), within(1e-7));
        assertThat(offLimit.apply(1.9)).isEmpty();
    }
}
