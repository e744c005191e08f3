package dev.perdure.bench;

import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * Decides without any likelihood whether a location-scale model has a maximum. In (β/σ, 1/σ) the log-likelihood is
 * concave, so it has one exactly when no direction moves every z the way that its observation likes. That is a linear
 * programme.
 */
final class Existence {
    private Existence() {}

    /** Empty where this test does not apply, or cannot be solved. */
    static Optional<Boolean> of(RandomProblem problem) {
        Rows rows = problem.rows;
        // With neither exact times nor closed intervals, sigma can also run to infinity.
        if (!(problem.regression.model() instanceof LocationScaleModel)
                || rows.isTruncated()
                || !problem.regression.study().fixed().isEmpty()
                || rows.counts().exact() + rows.counts().intervalCensored() == 0) {
            return Optional.empty();
        }
        DesignMatrix design = new DesignMatrix(problem.regression, rows);
        Law law = problem.regression.place(design.codes(0)).law(problem.truth);
        double centre = law.scaled(law.quantile(0.5));
        double spread = law.scaled(law.quantile(0.75)) - centre;
        int size = problem.regression.factors().size() + 2;
        List<LinearConstraint> constraints = new ArrayList<>();
        for (DesignMatrix.Group group : design.groups(100)) {
            // Within a level, the latest time outlived and the earliest time failed by say it all.
            Arrays.stream(group.rows)
                    .filter(row -> rows.kind(row) != Sample.Kind.LEFT)
                    .mapToDouble(row -> rows.kind(row) == Sample.Kind.INTERVAL ? rows.start(row) : rows.time(row))
                    .max()
                    .ifPresent(time ->
                            constraints.add(z(group.codes, (law.scaled(time) - centre) / spread, Relationship.LEQ)));
            Arrays.stream(group.rows)
                    .filter(rows::isFailure)
                    .mapToDouble(rows::time)
                    .min()
                    .ifPresent(time ->
                            constraints.add(z(group.codes, (law.scaled(time) - centre) / spread, Relationship.GEQ)));
        }
        for (int i = 0; i < size; i++) {
            constraints.add(new LinearConstraint(Linear.axis(size, i), Relationship.LEQ, 1));
            constraints.add(new LinearConstraint(Linear.axis(size, i), Relationship.GEQ, i == size - 1 ? 0 : -1));
        }
        try {
            return Optional.of(IntStream.range(0, 2 * size)
                    .noneMatch(i ->
                            reach(Linear.scaled(Linear.axis(size, i / 2), i % 2 == 0 ? 1 : -1), constraints) > 1e-6));
        } catch (NoFeasibleSolutionException e) {
            // The origin is always feasible, so the solver has lost its digits. The restarts still judge the problem.
            return Optional.empty();
        }
    }

    private static double reach(double[] direction, List<LinearConstraint> constraints) {
        return new SimplexSolver(1e-10)
                .optimize(
                        new MaxIter(1000),
                        new LinearObjectiveFunction(direction, 0),
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        PivotSelectionRule.BLAND)
                .getValue();
    }

    /** The change in z = y/σ − xβ/σ; the slopes come first, then the intercept and 1/σ. */
    private static LinearConstraint z(double[] codes, double y, Relationship relationship) {
        double[] weights = Arrays.copyOf(Linear.scaled(codes, -1), codes.length + 1);
        weights[codes.length - 1] = -1;
        weights[codes.length] = y;
        return new LinearConstraint(weights, relationship, 0);
    }
}
