package dev.perdure.internal.plan;

import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.badInput;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.RateWeibull;
import dev.perdure.SmallModels;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Condition;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssumedSlopesTest {
    private static final Assumptions AT_USE = Assumptions.none().withParameter("rate", 1e-4);
    private static final Assumptions VALUES =
            AT_USE.withCoefficient("shape:intercept", Math.log(2)).withCoefficient("exponent:x", -3);

    private static Experiment under(Assumptions values) {
        return Experiment.of(SmallModels.own(new RateWeibull("rate")).withStress("x", "power"), values)
                .withUse(Condition.of("x", 1))
                .withRange("x", 1, 3)
                .withDuration(10);
    }

    @Test
    void anAssumedExponentTakesTheAssumedShape() {
        Map<String, Double> coefficients = PERDURE.plan(
                        under(AT_USE.withParameter("shape", 2).withCoefficient("exponent:x", -3)))
                .coefficients();
        assertThat(coefficients.get("rate:x")).isCloseTo(6, within(1e-9));
        assertThat(coefficients.get("rate:intercept")).isCloseTo(Math.log(1e-4), within(1e-9));
    }

    private static double efficiency(String name, double value) {
        return PERDURE.plan(under(VALUES).withSensitivity(name, value))
                .sensitivity()
                .get(0)
                .efficiency();
    }

    @Test
    void aVariedExponentIsAVariedCoefficient() {
        assertThat(efficiency("exponent:x", -4)).isLessThan(0.99).isCloseTo(efficiency("rate:x", 8), within(1e-6));
    }

    @Test
    void theExponentHoldsWhereTheShapeIsVaried() {
        double both = PERDURE.plan(under(VALUES).withSensitivity("shape", 2.5).withSensitivity("rate:x", 7.5))
                .sensitivity()
                .get(0)
                .efficiency();
        assertThat(efficiency("shape", 2.5)).isCloseTo(both, within(1e-6));
    }

    @Test
    void itNeedsTheShapeAndMustAgreeWithItsCoefficient() {
        assertThat(badInput(() -> PERDURE.plan(under(AT_USE.withCoefficient("exponent:x", -3))))
                        .code())
                .isEqualTo("unsettled-values");
        assertThat(badInput(() -> PERDURE.plan(under(VALUES.withCoefficient("rate:x", 5))))
                        .code())
                .isEqualTo("contradiction");
    }
}
