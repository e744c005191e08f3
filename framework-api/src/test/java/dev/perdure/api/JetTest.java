package dev.perdure.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JetTest {
    private final Jet x = Jet.variable(2, 0, 2);
    private final Jet y = Jet.variable(3, 1, 2);

    @Test
    void quotientHasItsTextbookDerivatives() {
        Jet f = x.times(x).dividedBy(y);
        assertThat(new double[] {f.value(), f.first(0), f.first(1), f.second(0, 0), f.second(0, 1), f.second(1, 1)})
                .containsExactly(new double[] {4.0 / 3, 4.0 / 3, -4.0 / 9, 2.0 / 3, -4.0 / 9, 8.0 / 27}, within(1e-14));
    }

    @Test
    void constantsMixWithVariablesOnEitherSide() {
        Jet f = Jet.constant(5).minus(x).times(Jet.constant(2)).plus(y.pow(2));
        assertThat(new double[] {f.value(), f.first(0), f.first(1), f.second(1, 1)})
                .containsExactly(new double[] {15, -2, 6, 2}, within(1e-14));
    }

    @Test
    void complementKeepsItsDerivativesFarIntoTheTail() {
        Jet logCdf = Jet.variable(-600, 0, 1).exp().negate().logComplement();
        assertThat(new double[] {logCdf.value(), logCdf.first(0), logCdf.second(0, 0)})
                .containsExactly(new double[] {-600, 1, 0}, within(1e-12));
    }

    @Test
    void logAddExpDoesNotOverflow() {
        Jet sum = x.times(500).logAddExp(Jet.constant(1000));
        assertThat(sum.value()).isCloseTo(1000 + Math.log(2), within(1e-12));
        assertThat(sum.first(0)).isCloseTo(250, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 2", "2, 0, 3", "1, 2, 3", "3, 1, 4", "2, 6, 7"})
    void everyPairOfVariablesHasTheSlopesOfDifferences(int i, int j, int size) {
        BinaryOperator<Jet> f = (a, b) -> a.times(b)
                .log1p()
                .dividedBy(b.pow(1.5).minus(a.log()))
                .logAddExp(Jet.constant(2)
                        .dividedBy(a)
                        .minus(b)
                        .exp()
                        .negate()
                        .logComplement()
                        .plus(1))
                .plus(a.pow(b).dividedBy(7).minus(a.minus(b).expm1()))
                .plus(Special.logGammaUpper(a, b.log()))
                .plus(Special.logGammaUpper(b, a.times(0.3)))
                .plus(Special.logGammaLower(a.times(b).times(9), a.plus(b.times(0.6))));
        DoubleBinaryOperator near = (da, db) ->
                f.apply(Jet.constant(1.7 + da), Jet.constant(3.4 + db)).value();
        Derivatives out = new Derivatives(size);
        Jet jet = f.apply(Jet.variable(1.7, i, size), Jet.variable(3.4, j, size));
        out.set(jet);
        double h = 1e-4;
        double[] expected = {
            (near.applyAsDouble(h, 0) - near.applyAsDouble(-h, 0)) / (2 * h),
            (near.applyAsDouble(0, h) - near.applyAsDouble(0, -h)) / (2 * h),
            (near.applyAsDouble(h, 0) + near.applyAsDouble(-h, 0) - 2 * jet.value()) / (h * h),
            (near.applyAsDouble(0, h) + near.applyAsDouble(0, -h) - 2 * jet.value()) / (h * h),
            (near.applyAsDouble(h, h)
                            + near.applyAsDouble(-h, -h)
                            - near.applyAsDouble(h, -h)
                            - near.applyAsDouble(-h, h))
                    / (4 * h * h)
        };
        assertThat(new double[] {jet.first(i), jet.first(j), jet.second(i, i), jet.second(j, j), jet.second(i, j)})
                .containsExactly(expected, within(1e-5))
                .containsExactly(out.first(i), out.first(j), out.second(i, i), out.second(j, j), out.second(j, i));
    }

    @Test
    void smallArgumentsKeepTheirDigits() {
        for (double small = 1e-300; small < 30; small *= 1.9) {
            assertThat(Jet.constant(small).log1p().value()).isCloseTo(Math.log1p(small), withinPercentage(1e-13));
            assertThat(Jet.constant(small).expm1().value()).isCloseTo(Math.expm1(small), withinPercentage(1e-13));
            double exact = small < 0.7 ? Math.log(-Math.expm1(-small)) : Math.log1p(-Math.exp(-small));
            assertThat(Jet.constant(-small).logComplement().value()).isCloseTo(exact, withinPercentage(1e-13));
        }
    }
}
