package dev.perdure.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.SmallModels;
import dev.perdure.api.Derivatives;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.combination.Feature;
import dev.perdure.study.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fall-backs, on a model that has none of its own, against the Rayleigh distribution's closed forms. */
class LawTest {
    private static final Law LAW = new Law(SmallModels.RAYLEIGH, new double[] {Math.log(50)}, 0);

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-6, 0.5, 1 - 1e-12})
    void aQuantileIsFoundFarIntoBothTails(double p) {
        assertThat(LAW.quantile(p)).isCloseTo(50 * Math.sqrt(-Math.log1p(-p)), withinPercentage(1e-9));
        assertThat(LAW.quantileGradient(p)[0]).isCloseTo(1, within(1e-9));
    }

    @Test
    void theMeanIsIntegrated() {
        assertThat(LAW.mean()).isCloseTo(25 * Math.sqrt(Math.PI), within(1e-9));
    }

    @Test
    void theInformationIsFourTimesTheChanceOfFailing() {
        assertThat(information(0)[0][0]).isCloseTo(-4 * Math.expm1(-0.64), within(1e-9));
    }

    @Test
    void oneInspectionHasTheBinomialInformation() {
        assertThat(information(1)[0][0]).isCloseTo(1.28 * 1.28 / Math.expm1(0.64), within(1e-12));
    }

    @Test
    void anIntervalFarInTheTailKeepsItsDigits() {
        Derivatives out = new Derivatives(1);
        new Censoring(SmallModels.RAYLEIGH).between(-1, 2000, 2001, LAW.variables(), out);
        assertThat(out.value()).isCloseTo(-1600 + Math.log(-Math.expm1(-1.6004)), within(1e-9));
    }

    @Test
    void anAgedUnitsLifeIsConditional() {
        assertThat(new Law(ResidualLife.of(SmallModels.RAYLEIGH, 30), new double[] {Math.log(50)}, 0).logSurvival(20))
                .isCloseTo(0.36 - 1, within(1e-12));
    }

    private static double[][] information(int inspections) {
        return Assembly.kind(Feature.FAILURE_TIMES)
                .response(LAW.model(), Model.of("any"), List.of())
                .information(LAW, 0, 40, inspections, true);
    }
}
