package dev.perdure.bench;

import dev.perdure.api.Parameter;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** Commons Math's CMA-ES over a problem's free coefficients. It needs no derivatives, and shares no start with the engine. */
final class GlobalSearch {
    /** A parameter this far out on the link scale counts as at its limit. */
    private static final double AT_LIMIT = 7;

    /** How far from the truth a search may go. */
    static final double REACH = 200;

    /** The best point that a run saw. */
    static final class End {
        double[] coefficients;
        double value = Double.NEGATIVE_INFINITY;

        /** How far the search went for it, in its own coordinates. */
        double reach;
    }

    private final RandomProblem problem;
    private final int[] free;
    private final double logFirstTime;

    GlobalSearch(RandomProblem problem) {
        this.problem = problem;
        this.logFirstTime = Math.log(IntStream.range(0, problem.rows.size())
                .boxed()
                .flatMapToDouble(row ->
                        DoubleStream.of(problem.rows.time(row), problem.rows.start(row), problem.rows.entry(row)))
                .filter(time -> time > 0)
                .min()
                .orElse(0));
        double[] fixed = problem.regression.fixed();
        this.free = IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .toArray();
    }

    /** Starts round the truth; attempts 1 and 2 start further off and look wider, and later ones go on for longer. */
    End run(ToDoubleFunction<double[]> objective, int attempt) {
        return run(objective, attempt, problem.centre);
    }

    End run(ToDoubleFunction<double[]> objective, int attempt, double[] near) {
        End end = new End();
        end.coefficients = problem.centre;
        double[] start = steps(near);
        for (int i = 0; i < free.length; i++) {
            start[i] += 0.7 * (attempt % 3) * problem.random.nextGaussian();
        }
        return run(objective, start, 0.3 + 0.7 * (attempt % 3), attempt < 3 ? 1 : 4, end);
    }

    /** Goes on from where another search ended, in steps short enough to keep to a narrow ridge. */
    End follow(ToDoubleFunction<double[]> objective, double[] from) {
        End end = new End();
        end.coefficients = from;
        return run(objective, steps(from), 0.003, 4, end);
    }

    private double[] steps(double[] coefficients) {
        double[] steps = new double[Math.max(2, free.length)];
        for (int i = 0; i < free.length; i++) {
            int c = free[i];
            steps[i] =
                    (shortOfLimit(c, coefficients[c]) - problem.centre[c] - swing(c, coefficients)) / problem.unit(c);
        }
        return steps;
    }

    /** The highest point within a short step of these coefficients. */
    End nearby(ToDoubleFunction<double[]> objective, double[] near) {
        End end = new End();
        end.coefficients = near;
        for (int count = 0; count < 300; count++) {
            double[] moved = near.clone();
            Arrays.stream(free).forEach(c -> moved[c] += 1e-4 * problem.unit(c) * problem.random.nextGaussian());
            double value = objective.applyAsDouble(moved);
            if (value > end.value) {
                end.value = value;
                end.coefficients = moved;
            }
        }
        return end;
    }

    /** Whether a search ended on no spike, and at a strict maximum: one that a second search from beside it comes back to. */
    boolean isLocalMaximum(ToDoubleFunction<double[]> objective, End found) {
        Law law = problem.regression
                .place(new double[problem.regression.factors().size() + 1])
                .law(found.coefficients);
        double first = IntStream.range(0, problem.rows.size())
                .filter(problem.rows::isFailure)
                .mapToDouble(problem.rows::time)
                .min()
                .orElse(0);
        if (Double.isInfinite(found.value)
                || law.supportStart() > (1 - 1e-6) * first
                || problem.regression
                        .model()
                        .spike(law.point(), StartingGuess.of(first, 1e-9, 0.5))
                        .isPresent()
                || distance(found.coefficients, problem.centre) > 12) {
            return false;
        }
        for (int again = 0; again < 2; again++) {
            End end = run(objective, 1, found.coefficients);
            if (distance(end.coefficients, found.coefficients) > 1e-3) {
                return false;
            }
        }
        return true;
    }

    private End run(ToDoubleFunction<double[]> objective, double[] start, double width, int patience, End end) {
        double[] spread = new double[start.length];
        Arrays.fill(spread, width);
        try {
            new CMAESOptimizer(
                            (60 + 40 * start.length) * patience,
                            0,
                            true,
                            0,
                            0,
                            new MersenneTwister(problem.random.nextLong()),
                            false,
                            null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(steps -> seen(objective, steps, end)),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            SimpleBounds.unbounded(start.length),
                            new CMAESOptimizer.Sigma(spread),
                            new CMAESOptimizer.PopulationSize(8 + start.length));
        } catch (MathIllegalStateException collapsed) {
            // Its covariance degenerates on a ridge; what it saw until then still counts.
            return end;
        }
        return end;
    }

    private double seen(ToDoubleFunction<double[]> objective, double[] steps, End end) {
        double[] coefficients = problem.centre.clone();
        for (int i = 0; i < free.length; i++) {
            coefficients[free[i]] += steps[i] * problem.unit(free[i]);
        }
        for (int c : free) {
            coefficients[c] += swing(c, coefficients);
        }
        double distance = Arrays.stream(steps).map(Math::abs).max().orElseThrow();
        double value = distance < REACH ? objective.applyAsDouble(coefficients) : Double.NaN;
        if (value > end.value) {
            end.value = value;
            end.coefficients = coefficients;
            end.reach = distance;
        }
        return value > -1e100 ? -value : 1e100 * (1 + distance);
    }

    /**
     * What a rate's intercept must gain for a life to stay put as its shape changes. Without it, the search would have to
     * follow a ridge that is thousands of times longer than it is wide.
     */
    private double swing(int c, double[] coefficients) {
        List<String> names = problem.regression.layout().names();
        String name = names.get(c);
        int shape = name.matches("rate.*:intercept") ? names.indexOf(name.replace("rate", "shape")) : -1;
        return shape < 0 ? 0 : problem.centre[c] * Math.expm1(coefficients[shape] - problem.centre[shape]);
    }

    /** The largest difference in a coefficient, in its unit. */
    double distance(double[] one, double[] other) {
        return Arrays.stream(free)
                .mapToDouble(c -> Math.abs(shortOfLimit(c, one[c]) - shortOfLimit(c, other[c])) / problem.unit(c))
                .max()
                .orElse(0);
    }

    /** The same coefficients, with those that count as at their limit put there. */
    double[] toLimits(double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .mapToDouble(c -> coefficients[c] == shortOfLimit(c, coefficients[c])
                        ? coefficients[c]
                        : Math.copySign(Double.POSITIVE_INFINITY, coefficients[c] - problem.centre[c]))
                .toArray();
    }

    private double shortOfLimit(int c, double value) {
        Parameter parameter = problem.regression.parameters().get(problem.regression.parameterOf(c));
        if (parameter.limit().isEmpty()) {
            return value;
        }
        if (parameter.name().equals("threshold")) {
            return Math.max(value, Math.max(problem.centre[c] - AT_LIMIT, logFirstTime - 2 * AT_LIMIT));
        }
        return parameter.link().apply(parameter.limit().getAsDouble()) > 0
                ? Math.min(value, problem.centre[c] + AT_LIMIT)
                : Math.max(value, problem.centre[c] - AT_LIMIT);
    }
}
