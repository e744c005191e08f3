package dev.perdure.internal.host;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Information;
import dev.perdure.api.PlanningContext;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CriteriaTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    /** Each question has a gradient of its own. */
    private static final PlanningContext CONTEXT = new PlanningContext() {
        @Override
        public double[] quantileGradient(double p) {
            return new double[] {1, 10 * p};
        }

        @Override
        public double[] probabilityGradient(double time) {
            return new double[] {time, 0};
        }

        @Override
        public double[] coefficientGradient(String name) {
            return new double[] {0, 1};
        }
    };

    /** The matrix {{a, b}, {b, c}}. */
    private record Symmetric(double a, double b, double c) implements Information {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public double[] solve(double[] gradient) {
            return Linear.times(inverse(), gradient);
        }

        @Override
        public double variance(double[] gradient) {
            return Linear.dot(gradient, solve(gradient));
        }

        @Override
        public double[][] inverse() {
            double determinant = a * c - b * b;
            return new double[][] {{c / determinant, -b / determinant}, {-b / determinant, a / determinant}};
        }

        @Override
        public double logDeterminant() {
            return Math.log(a * c - b * b);
        }
    }

    private static void assertCriterion(Choice choice, double value, boolean isVariance) {
        DesignCriterion criterion = CATALOG.create(ExtensionPoint.CRITERION, choice);
        DoubleUnaryOperator along = h -> criterion.value(new Symmetric(2 + h, 1 + 3 * h, 5 - 2 * h), CONTEXT);
        double[][] slope = criterion.slope(new Symmetric(2, 1, 5), CONTEXT).orElseThrow();

        assertThat(along.applyAsDouble(0)).isCloseTo(value, within(1e-14));
        assertThat(Linear.trace(slope, new double[][] {{1, 3}, {3, -2}}))
                .isCloseTo((along.applyAsDouble(-1e-6) - along.applyAsDouble(1e-6)) / 2e-6, within(1e-8));
        assertThat(criterion.isVariance()).isEqualTo(isVariance);
    }

    @Test
    void eachHasItsValueAndASlopeThatIsItsRateOfFalling() {
        assertCriterion(Choice.of("quantile"), (5 - 2 + 2) / 9.0, true);
        assertCriterion(Choice.of("fail-probability").with("time", 3), 5, true);
        assertCriterion(Choice.of("coefficient").with("of", "any"), 2 / 9.0, true);
        assertCriterion(Choice.of("d-optimal"), 1 / 3.0, false);
    }

    @Test
    void anImpossibleShareOrTimeIsRefused() {
        assertRefused(
                "bad-value",
                "criterion",
                () -> CATALOG.create(
                        ExtensionPoint.CRITERION, Choice.of("quantile").with("p", 10)));
        assertRefused(
                "bad-value",
                "criterion",
                () -> CATALOG.create(
                        ExtensionPoint.CRITERION, Choice.of("fail-probability").with("time", 0)));
    }
}
