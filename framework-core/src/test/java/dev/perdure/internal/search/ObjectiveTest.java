package dev.perdure.internal.search;

import static dev.perdure.Fits.undetermined;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
    private static Surface bowl() {
        return Surface.of(
                x -> square(x[0].minus(x[1])).plus(square(x[1].minus(3))).negate(), 0, 2);
    }

    @Test
    void aFixedCoefficientLeavesTheProfileAndCanBeFreedAgain() {
        Objective held = bowl().objective().fix(1, 5);
        assertThat(held.best(null).coefficients()).containsExactly(new double[] {5, 5}, within(1e-12));
        assertThat(held.supremum(null)).isCloseTo(-4, within(1e-12));
        assertThat(held.heights().applyAsDouble(new double[] {2})).isEqualTo(-13);
        assertThat(held.value(new double[] {2, 1})).isEqualTo(-5);
        assertThat(held.fix(1, Double.NaN).settled(null).coefficients())
                .containsExactly(new double[] {3, 3}, within(1e-12));
    }

    @Test
    void anAsymptoteHasASupremumAndARiseWithoutEndHasNone() {
        assertThat(Surface.of(x -> logistic(x[0]), 0).objective().supremum(null))
                .isCloseTo(1, within(1e-9));
        assertThat(Surface.of(x -> x[0], 0).objective().supremum(null)).isNaN();
    }

    @Test
    void theOpenDirectionIsTheWayItRanOrElseTheRidge() {
        double[] running = Surface.of(x -> logistic(x[1].negate()).minus(square(x[0])), 1, 0)
                .top()
                .openDirection();
        assertThat(running[1]).isLessThan(-100 * Math.abs(running[0]));
        double[] ridge = Surface.of(x -> square(x[0].plus(x[1].times(3))).negate(), 1, 0)
                .top()
                .openDirection();
        assertThat(ridge[0] / ridge[1]).isCloseTo(-3, within(1e-6));
    }

    @Test
    void nearnessToALimitCountsFromTheStartOnlyForAParameterWithAUnit() {
        assertThat(bowl().limited(1, -1).objective().towardsLimit(1, 7)).isEqualTo(-7);
        assertThat(bowl().limited(1, 1)
                        .that(Surface.Trait.HAS_UNITS)
                        .objective()
                        .towardsLimit(1, 7))
                .isEqualTo(9);
    }

    @Test
    void onlyAFreeConstantCanEndAtItsLimit() {
        assertThat(bowl().limited(1, -1).objective().limited()).containsExactly(1);
        assertThat(bowl().limited(1, -1).objective().fix(1, 0).limited()).isEmpty();
        assertThat(bowl().limited(0, -1).slope(1).objective().limited()).isEmpty();
    }

    @Test
    void aSpikeIsRefusedUnlessTheStartIsOnOneAlready() {
        assertThat(undetermined(bowl().withSpikeWhere(at -> at[1] > 2.5).top()::checkNoSpike)
                        .code())
                .isEqualTo("spike");
        assertThat(bowl().withSpikeWhere(at -> at[1] > 1).objective().spike(new double[] {3, 3}))
                .isEmpty();
    }

    @Test
    void aPlainFormulaWithStartsIsAWholeObjective() {
        LogDensity formula =
                (at, workers, slopes) -> new Quadratic(-at[0] * at[0], new double[] {-2 * at[0]}, new double[][] {{2}});
        Modality starts = () -> List.of(new double[] {3});
        Objective objective = new Objective(
                formula,
                Surface.of(x -> x[0], 0).logarithmic(0).objective().coordinates(),
                starts,
                BoundarySearch.INSTANCE,
                Workers.ONE,
                true);
        assertThat(Ridges.unmasked(objective, objective.withNodes(5).settled(null))
                        .coefficients())
                .containsExactly(new double[1], within(1e-12));
        assertThat(objective.isCostly()).isFalse();
        assertThat(formula.thinned(10).terms()).isEqualTo(starts.size());
        assertThat(List.of(
                        starts.isUnimodal(),
                        starts.isRegular(),
                        starts.isScattered(),
                        starts.hasCompetingBranches(),
                        starts.hasSpikes(),
                        starts.hasUnit(0),
                        starts.mayHaveKink(new double[1])))
                .containsOnly(false);
    }
}
