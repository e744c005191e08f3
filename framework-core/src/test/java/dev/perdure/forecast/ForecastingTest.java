package dev.perdure.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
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
}
