package dev.perdure.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Fits;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupCoverageTest {
    /** The references are integrals over the χ² law of a normal sample's variance. */
    @ParameterizedTest
    @CsvSource({
        "3,0.673,0.809,0.02",
        "5,0.771,0.869,0.005",
        "10,0.845,0.907,0.005",
        "40,0.909,0.934,0.002",
        "100,0.926,0.941,0.002",
        "300,0.937,0.945,0.002"
    })
    void itIsThatOfANormalSample(int groups, double wald, double likelihood, double error) {
        assertThat(GroupCoverage.of(groups, Bounds.Method.WALD)).isCloseTo(wald, within(error));
        assertThat(GroupCoverage.of(groups, Bounds.Method.LIKELIHOOD)).isCloseTo(likelihood, within(error));
    }

    @ParameterizedTest
    @CsvSource({
        "12,WALD,true",
        "200,WALD,true",
        "230,WALD,false",
        "40,LIKELIHOOD,true",
        "50,LIKELIHOOD,false",
        "3,CALIBRATED,false"
    })
    void theWarningGoesOnUntilTheBoundsHold(int groups, Bounds.Method method, boolean warns) {
        Lifetimes lives = new Lifetimes();
        for (int lot = 0; lot < groups; lot++) {
            lives.in("L" + lot).failed(1 + lot).failed(1.1 + lot);
        }
        Model model = Fits.LOGNORMAL.withRandom(new RandomEffects("lot", List.of()));
        Rows rows = Rows.of(lives.build());
        Sharing sharing = Assembly.problem(
                        Assembly.regression(Fits.PERDURE.catalog(), model, rows),
                        rows,
                        each -> each.maximise(),
                        Workers.ONE,
                        false)
                .sharing();
        assertThat(Fits.codes(sharing.warnings(Bounds.of(method))))
                .isEqualTo(warns ? List.of("few-groups") : List.of());
    }
}
