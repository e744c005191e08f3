package dev.perdure.internal.bounds;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.TimeCensored;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WaldBoundsTest {
    // The mean is 100, and its logarithm has a standard error of 1/2.
    private static final Fit FIT = fit(EXPONENTIAL, failures(20, 50, 100, 200).survived(30));

    private static Estimate mean(Bounds bounds) {
        return FIT.predict(PLAIN.withBounds(bounds)).meanLife().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.95,1.959963985", "0.9,1.644853627", "0.5,0.674489750"})
    void boundsLieSoManyErrorsFromTheEstimateOnTheLinkScale(double confidence, double z) {
        assertThat(ordered(mean(Bounds.of(Bounds.Method.WALD).withConfidence(confidence))))
                .containsExactly(new double[] {100 * Math.exp(-z / 2), 100, 100 * Math.exp(z / 2)}, within(1e-3));
    }

    @ParameterizedTest
    @EnumSource(Bounds.Method.class)
    void oneSideAt95IsThatSideOfTwoAt90(Bounds.Method method) {
        Bounds bounds = Bounds.of(method).withResamples(100);
        Estimate both = mean(bounds.withConfidence(0.9));
        Estimate lower = mean(bounds.withSided(Bounds.Sided.LOWER));
        Estimate upper = mean(bounds.withSided(Bounds.Sided.UPPER));
        assertThat(lower.lower()).isCloseTo(both.lower(), within(1e-6));
        assertThat(lower.upper()).isNaN();
        assertThat(upper.upper()).isCloseTo(both.upper(), within(1e-6));
        assertThat(upper.lower()).isNaN();
    }

    @Test
    void aOneSidedLikelihoodBoundAtHalfIsTheEstimate() {
        assertThat(mean(Bounds.of(Bounds.Method.LIKELIHOOD).withConfidence(0.5).withSided(Bounds.Sided.LOWER))
                        .lower())
                .isCloseTo(100, within(1e-8));
    }

    @Test
    void aLifeThatIsNeverReachedBeginsWhereTheShareFailedMayReachIt() {
        Fit fit = fit(Model.of("limited"), new TimeCensored(60, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99).lifetimes());
        Estimate life = fit.headline(PLAIN.withQuantiles(0.7)).orElseThrow();
        assertThat(life.estimate()).isInfinite();
        assertThat(fit.headline(PLAIN.withTimes(life.lower())).orElseThrow().upper())
                .isCloseTo(0.7, within(1e-6));
    }
}
