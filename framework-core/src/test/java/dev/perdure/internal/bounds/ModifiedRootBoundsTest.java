package dev.perdure.internal.bounds;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.warnings;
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
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against bounds that are exact. Quantiles of t and χ² are from tables, for one-sided 95% bounds. */
class ModifiedRootBoundsTest {
    private static final Questions CORRECTED =
            PLAIN.withBounds(Bounds.of(Bounds.Method.CORRECTED).withConfidence(0.9));
    private static final Model LOTS = LOGNORMAL.withRandom(new RandomEffects("lot", List.of()));
    /** Their mean is 0, and their standard deviation the root of 2.5. */
    private static final double[] FIVE = {-2, -1, 0, 1, 2};

    private static double[] logBounds(Estimate value) {
        return new double[] {Math.log(value.lower()), Math.log(value.upper())};
    }

    @Test
    void fiveNormalValuesGetStudentsBoundsAndThoseOfTheToleranceFactor() {
        Answers answers = fit(
                        LOGNORMAL, failures(Arrays.stream(FIVE).map(Math::exp).toArray()))
                .predict(CORRECTED.withQuantiles(0.5, 0.1));
        double half = 2.1318 * Math.sqrt(2.5 / 5);
        assertThat(logBounds(answers.quantiles().get(0).value()))
                .containsExactly(new double[] {-half, half}, within(0.03 * half));
        // A plain likelihood bound falls 28% short of it.
        assertThat(Math.log(answers.quantiles().get(1).value().lower()))
                .isCloseTo(-3.407 * Math.sqrt(2.5), withinPercentage(3));
    }

    @Test
    void threeExponentialLivesGetChiSquareBounds() {
        Estimate mean = fit(EXPONENTIAL, failures(10, 25, 65))
                .predict(CORRECTED)
                .meanLife()
                .orElseThrow();
        assertThat(logBounds(mean))
                .containsExactly(new double[] {Math.log(200 / 12.592), Math.log(200 / 1.6354)}, within(0.01));
    }

    private static Lifetimes lots(double between) {
        Lifetimes lives = new Lifetimes();
        for (double lot : FIVE) {
            lives.in("L" + lot);
            Arrays.stream(FIVE).forEach(unit -> lives.failed(Math.exp(between * lot + 0.1 * unit)));
        }
        return lives;
    }

    @Test
    void theMedianOfBalancedLotsGetsStudentsBoundsOnTheirMeans() {
        double half = 2.1318 * 0.3 * Math.sqrt(2.5 / 5);
        assertThat(logBounds(fit(LOTS, lots(0.3))
                        .headline(CORRECTED.withQuantiles(0.5))
                        .orElseThrow()))
                .containsExactly(new double[] {-half, half}, within(0.04 * half));
    }

    @Test
    void aBoundMovesLittleWhereTheSpreadReachesItsLimit() {
        // The spread is 0 below a step of 0.05 between lots.
        Fit inside = fit(LOTS, lots(0.051));
        Fit atLimit = fit(LOTS, lots(0.049));
        Questions early = CORRECTED.withQuantiles(0.1);
        double bound = Math.log(atLimit.headline(early).orElseThrow().lower());
        assertThat(warnings(atLimit)).contains("boundary");
        assertThat(warnings(inside)).doesNotContain("boundary");
        assertThat(bound)
                .isCloseTo(Math.log(inside.headline(early).orElseThrow().lower()), withinPercentage(6));
    }

    @Test
    void theThreadsChangeNoBitAndTheSeedLittle() {
        Observations lives = failures(3, 5, 6, 9, 14).count(6).survived(15).build();
        Questions early = CORRECTED.withQuantiles(0.1);
        Estimate one =
                PERDURE.fit(WEIBULL, lives).predict(early).quantiles().get(0).value();
        assertThat(PERDURE.withThreads(3)
                        .fit(WEIBULL, lives)
                        .predict(early)
                        .quantiles()
                        .get(0)
                        .value())
                .isEqualTo(one);
        assertThat(logBounds(PERDURE.fit(WEIBULL, lives)
                        .headline(early.withBounds(early.bounds().withSeed(2)))
                        .orElseThrow()))
                .containsExactly(logBounds(one), within(0.1));
    }
}
