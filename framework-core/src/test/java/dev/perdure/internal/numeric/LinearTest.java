package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class LinearTest {
    private static final double[][] WIDE = {{1, 2, 3}, {4, 5, 6}};
    private static final double[][] SYMMETRIC = {{2, 1, 0}, {1, 3, -1}, {0, -1, 5}};

    @Test
    void productsAgreeWithALibrarys() {
        RealMatrix wide = MatrixUtils.createRealMatrix(WIDE);
        RealMatrix middle = MatrixUtils.createRealMatrix(SYMMETRIC);

        assertThat(Linear.sandwich(WIDE, SYMMETRIC))
                .isDeepEqualTo(wide.multiply(middle).multiply(wide.transpose()).getData());
        assertThat(Linear.transpose(WIDE, 3)).isDeepEqualTo(wide.transpose().getData());
        assertThat(Linear.trace(SYMMETRIC, SYMMETRIC))
                .isEqualTo(middle.multiply(middle).getTrace());
    }

    @Test
    void sumsChangeOnlyTheirTarget() {
        double[][] target = Linear.copy(SYMMETRIC);
        Linear.add(target, -1, SYMMETRIC);
        Linear.addOuter(target, 2, WIDE[0]);

        assertThat(target).isDeepEqualTo(new double[][] {{2, 4, 6}, {4, 8, 12}, {6, 12, 18}});
        assertThat(Linear.plus(WIDE[1], -2, WIDE[0])).containsExactly(2, 1, 0);
        assertThat(WIDE[1]).containsExactly(4, 5, 6);
        assertThat(SYMMETRIC[0]).containsExactly(2, 1, 0);
    }

    @Test
    void theLargestMagnitudeDoesNotHideANaN() {
        assertThat(Linear.largest(new double[] {1, -3, 2})).isEqualTo(3);
        assertThat(Linear.largest(new double[] {1, Double.NaN, 2})).isNaN();
    }
}
