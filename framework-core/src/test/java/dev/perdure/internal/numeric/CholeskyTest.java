package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    private static double[][] randomPositive(int size) {
        RandomGenerator random = new SplittableRandom(size);
        RealMatrix root = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                        .limit(size + 3)
                        .toArray(double[][]::new));
        return root.transpose().multiply(root).getData();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12})
    void itAgreesWithGaussianElimination(int size) {
        double[][] matrix = randomPositive(size);
        double[] right = new SplittableRandom(1).doubles(size).toArray();
        LUDecomposition other = new LUDecomposition(MatrixUtils.createRealMatrix(matrix));
        RealMatrix inverse = other.getSolver().getInverse();
        Cholesky factor = Cholesky.of(matrix);

        assertThat(factor.solve(right)).containsExactly(inverse.operate(right), within(1e-11));
        assertThat(factor.inverse()[size - 1]).containsExactly(inverse.getRow(size - 1), within(1e-11));
        assertThat(factor.inverseForm(right)).isCloseTo(Linear.dot(right, inverse.operate(right)), within(1e-11));
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(other.getDeterminant()), within(1e-12));
        assertThat(factor.whiten(factor.colour(right))).containsExactly(right, within(1e-13));
    }

    @Test
    void colouringUsesTheLowerFactorAndOnlyTheLowerTriangleIsRead() {
        Cholesky factor = Cholesky.of(new double[][] {{4, Double.NaN}, {6, 25}});

        assertThat(factor.colour(new double[] {1, 10})).containsExactly(new double[] {2, 3 + 40}, within(1e-13));
        assertThat(factor.leastPivot()).as("1 − r²").isCloseTo(0.64, within(1e-15));
    }

    @Test
    void itDoesNotDependOnUnits() {
        Cholesky factor = Cholesky.of(new double[][] {{4e-30, 2}, {2, 2e30}});

        assertThat(factor.logDeterminant()).isCloseTo(Math.log(4), within(1e-12));
        assertThat(factor.inverse()[0][1]).isCloseTo(-0.5, within(1e-12));
        assertThat(Cholesky.of(new double[][] {{1e30, 1e30}, {1e30, 1e30}})).isNull();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-1, 0", "NaN, 0", "Infinity, 0", "1e-320, 0", "1, 1.5", "1, NaN", "1, 0.99999999999999"})
    void whatIsNotClearlyPositiveDefiniteHasNoFactor(double diagonal, double cross) {
        assertThat(Cholesky.of(new double[][] {{1, cross}, {cross, diagonal}})).isNull();
    }
}
