package dev.perdure.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Fits;
import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowGroupsTest {
    /** A normal effect on a lognormal's location gives a lognormal again. */
    @ParameterizedTest
    @CsvSource({"0.05,-1.28", "0.01,-1.28", "0.001,-3", "0.01,2", "0.05,-11"})
    void groupsFarNarrowerThanTheirSpreadKeepTheirTails(double sigma, double z) {
        Regression regression = Assembly.regression(
                Fits.PERDURE.catalog(),
                Fits.LOGNORMAL.withRandom(new RandomEffects("lot", List.of())),
                List.of(),
                name -> List.of());
        Law law = regression.place(new double[1]).law(new double[] {0, Math.log(sigma), 0});
        assertThat(law.logCdf(Math.exp(z * Math.hypot(1, sigma))))
                .isCloseTo(Special.logNormalCdf(Jet.constant(z)).value(), within(1e-6));
    }
}
