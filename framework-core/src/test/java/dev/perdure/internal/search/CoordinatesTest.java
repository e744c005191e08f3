package dev.perdure.internal.search;

import static dev.perdure.BruteForce.gradient;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The maps between working coordinates and coefficients, for a line whose term is centred on 10 and scaled by 4, and a shape. */
class CoordinatesTest {
    private static final double FREE = Double.NaN;
    private static final CoefficientLayout LAYOUT = new CoefficientLayout(
            "line",
            List.of(
                    Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE),
                    Parameter.of("shape", Link.LOG).withLimit(0, "")),
            List.of(List.of("x"), List.of()));

    private static Coordinates fixing(double... fixed) {
        return new Coordinates(LAYOUT, new double[] {0, 10, 0}, new double[] {1, 4, 1}, fixed, new double[] {3, 0.5});
    }

    @Test
    void theCentredLineIsTheSameLine() {
        Coordinates coordinates = fixing(FREE, FREE, FREE);
        double[] coefficients = {7, -2, 1};
        assertThat(coordinates.centredOf(coefficients)).containsExactly(7 - 20, -8, 1);
        assertThat(coordinates.working(coefficients)).containsExactly(-13 / 3.0, -8 / 3.0, 2);
        assertThat(coordinates.withPlainUnits(p -> p == 0).working(coefficients))
                .containsExactly(-13, -8, 2);
    }

    @Test
    void onlyAShapeIsALogarithmAndOnlyItHasALimit() {
        assertThat(fixing(FREE, FREE, FREE).logarithmic()).containsExactly(false, false, true);
        assertThat(fixing(7, FREE, FREE).limits()).containsExactly(0, Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"NaN,NaN,NaN", "7,NaN,NaN", "NaN,-2,NaN", "NaN,NaN,1"})
    void derivativesFollowTheMapsWhateverIsFixed(double intercept, double slope, double shape) {
        Coordinates coordinates = fixing(intercept, slope, shape);
        double[] coefficients = {7, -2, 1};
        double[] working = coordinates.working(coefficients);
        assertThat(coordinates.coefficients(working)).containsExactly(coefficients, within(1e-12));
        assertThat(coordinates.centred(working)).containsExactly(coordinates.centredOf(coefficients), within(1e-12));

        ToDoubleFunction<double[]> sum = at -> at[0] + 2 * at[1] + 5 * at[2];
        assertThat(coordinates.gradient(new double[] {1, 2, 5}))
                .containsExactly(
                        gradient(at -> sum.applyAsDouble(coordinates.coefficients(at)), working), within(1e-7));
        assertThat(coordinates.reduce(new Quadratic(0, new double[] {1, 2, 5}, new double[3][3])).gradient)
                .containsExactly(gradient(at -> sum.applyAsDouble(coordinates.centred(at)), working), within(1e-7));
    }
}
