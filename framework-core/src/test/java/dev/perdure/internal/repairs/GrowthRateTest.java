package dev.perdure.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Fits;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthRateTest {
    /** Crow's estimate of the shape, for one system watched to a time, has a logarithm with the variance 1/n. */
    @ParameterizedTest
    @CsvSource({"LOWER,1", "UPPER,-1"})
    void aOneSidedBoundIsOnTheSideThatWasAskedFor(Bounds.Sided sided, double sign) {
        double[] ages = {3, 11, 30, 62, 140, 260, 410, 700};
        Fit fit = Fits.PERDURE.fit(
                Fits.WEIBULL, Fits.failures(ages).survived(1000).buildRepairs());
        Estimate growth = fit.predict(
                        Fits.PLAIN.withBounds(Bounds.of(Bounds.Method.WALD).withSided(sided)))
                .repairs()
                .orElseThrow()
                .growthRate()
                .orElseThrow();
        double shape = ages.length
                / Arrays.stream(ages).map(age -> Math.log(1000 / age)).sum();
        assertThat(sign > 0 ? growth.lower() : growth.upper())
                .isCloseTo(1 - shape * Math.exp(sign * 1.644853627 / Math.sqrt(ages.length)), within(1e-6));
        assertThat(sign > 0 ? growth.upper() : growth.lower()).isNaN();
    }
}
