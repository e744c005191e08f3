package dev.perdure.internal.forecast;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Objects;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class ForecastingTest {
    @Test
    void withNothingToEstimateTheBoundsAreTheBinomials() {
        Perdure perdure = Perdure.load();
        Fit known = perdure.fit(
                Model.of("constant-rate").withFixed("mean", 10),
                new Lifetimes().failed(1).count(500).survived(4).build());
        Estimate claims =
                perdure.forecast(known, Outlook.of(2)).periods().get(1).claims().cumulative();
        BinomialDistribution exact = new BinomialDistribution(500, -Math.expm1(-0.2));
        assertThat(claims.estimate()).isCloseTo(exact.getNumericalMean(), within(1e-9));
        assertThat(claims.lower()).isEqualTo(exact.inverseCumulativeProbability(0.025));
        assertThat(claims.upper()).isEqualTo(exact.inverseCumulativeProbability(0.975));
    }

    private static Estimate total(Forecast forecast) {
        return forecast.periods().get(forecast.periods().size() - 1).claims().cumulative();
    }

    private static Fit rayleigh() {
        return fit(
                Model.of("rayleigh").withFixed("scale", 10),
                new Lifetimes().failed(1).count(100).survived(3).count(50).survived(8));
    }

    @Test
    void survivorsFailByTheirAgeUntilTheWarrantyEnds() {
        Forecast forecast = PERDURE.forecast(
                rayleigh(), Outlook.of(2).withLength(2).withWarranty(9).withCost(7));
        double expected = -100 * Math.expm1(0.09 - 0.49) - 50 * Math.expm1(0.64 - 0.81);
        assertThat(forecast.unitsAtRisk()).isEqualTo(150);
        assertThat(total(forecast).estimate()).isCloseTo(expected, within(1e-9));
        assertThat(forecast.periods().get(1).claims().expected().estimate())
                .isCloseTo(100 * (Math.exp(-0.16) - Math.exp(-0.4)), within(1e-9));
        assertThat(forecast.periods().get(1).cost().orElseThrow().cumulative().upper())
                .isEqualTo(7 * total(forecast).upper());
    }

    @Test
    void shipmentsEnterNewAtTheStartOfTheirPeriods() {
        Forecast forecast = PERDURE.forecast(
                rayleigh(), Outlook.of(2).withWarranty(2.5).withShipments(Condition.NONE, 1000, 300, 7));
        assertThat(total(forecast).estimate())
                .isCloseTo(-1000 * Math.expm1(-0.04) - 300 * Math.expm1(-0.01), within(1e-9));
        assertThat(codes(forecast.warnings())).contains("past-warranty", "unused-shipments");
    }

    @Test
    void withManyUnitsTheBoundsAreThoseOfTheEstimatedRate() {
        Fit fit = fit(
                EXPONENTIAL,
                new Lifetimes().count(25).failed(1).count(1_000_000).survived(1));
        Estimate claims = total(PERDURE.forecast(fit, Outlook.of(1).withLength(1000)));
        assertThat(claims.upper() / claims.estimate()).isCloseTo(Math.exp(Z / 5), withinPercentage(4));
        assertThat(claims.lower() / claims.estimate()).isCloseTo(Math.exp(-Z / 5), withinPercentage(4));
    }

    @Test
    void claimsAreSharedAmongCausesByTheirRates() {
        Fit fit = fit(
                Model.of("competing-rates"),
                new Lifetimes()
                        .cause("a")
                        .count(30)
                        .failed(1)
                        .cause("b")
                        .count(10)
                        .failed(1)
                        .count(360)
                        .survived(1));
        Forecast.Amount byA = Objects.requireNonNull(
                PERDURE.forecast(fit, Outlook.of(1)).periods().get(0).causes().get("a"));
        assertThat(byA.expected().estimate()).isCloseTo(-0.75 * 360 * Math.expm1(-0.1), within(1e-6));
    }
}
