package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.curve.Curve;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Experiment;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Divides a budget between units and time. */
final class Budgeting {
    // Durations are scanned in steps of their logarithm, which at most reach e⁻³⁰ of the longest.
    private static final double STEP = 0.5;
    private static final int MOST_STEPS = 60;
    /** About ln 2: a variance that has doubled is past its minimum. */
    private static final double DOUBLED = 0.7;
    // The duration is found to about 0.1%; whole units move it by more.
    private static final double RELATIVE_TOLERANCE = 1e-6;
    private static final double TOLERANCE = 1e-3;
    private static final int MOST_EVALUATIONS = 200;
    // Finite stand-ins for the logarithm of an infinite variance: any will do in a search, but a spline needs a low
    // one.
    private static final double HOPELESS = 1e3;
    private static final double HOPELESS_ON_A_CURVE = 50;
    /** Money that is turned into time and back may come out this share of a unit short. */
    private static final double SHORTFALL = 1e-6;
    // Each knot costs a whole plan, so there are few; reading the spline between them costs nothing.
    private static final int KNOTS = 12;
    private static final int READINGS = 200;
    private static final int CURVE_POINTS = 40;

    private final Experiment experiment;
    private final Experiment.Budget budget;
    private final double longest;
    private final Function<Experiment, DesignSolver> solvers;
    private final Workers workers;

    /** The solvers must keep the experiment's own planning values, whatever duration they are for. */
    Budgeting(Experiment experiment, Function<Experiment, DesignSolver> solvers, Workers workers) {
        this.experiment = experiment;
        this.budget = experiment.budget().orElseThrow();
        this.longest = ExperimentSetup.longest(experiment);
        this.solvers = solvers;
        this.workers = workers;
        if (ExperimentSetup.statedUnits(experiment) > 0
                || experiment.given().stream().anyMatch(level -> !Double.isNaN(level.duration()))) {
            throw Notice.of(
                            "contradiction",
                            "A budget chooses the number of units and the duration, and the study gives "
                                    + (ExperimentSetup.statedUnits(experiment) > 0
                                            ? "the units."
                                            : "levels their own durations."))
                    .mend(
                            "Leave out ",
                            Setting.of("test.budget"),
                            ", or ",
                            Setting.of(experiment.units() > 0 ? "test.units" : "design.levels"),
                            ".")
                    .badInput();
        }
    }

    /** Infinite where a test so short answers nothing. */
    private double value(double duration) {
        try {
            DesignSolver solver = solvers.apply(experiment.withDuration(duration));
            return solver.value(solver.chosen());
        } catch (UndeterminedException tooShort) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double units(double money, double duration) {
        return (money - budget.perTime() * duration) / budget.perUnit();
    }

    private double duration(double units) {
        return budget.perTime() == 0
                ? longest
                : Math.min(longest, (budget.total() - budget.perUnit() * units) / budget.perTime());
    }

    /** The experiment with the duration and the whole units that give the least variance. */
    Experiment sized() {
        DesignSolver whole = solvers.apply(experiment);
        int least = Math.max(2, whole.chosen().levels().size());
        if (!(units(budget.total(), 0) >= least && duration(least) > 0)
                || units(budget.total(), 0) > (double) Ceilings.UNITS) {
            throw Notice.of(
                            "bad-value",
                            "A budget of " + Digits.exact(budget.total()) + " buys "
                                    + (units(budget.total(), 0) > least
                                            ? "more than " + Digits.whole(Ceilings.UNITS) + " units."
                                            : "no time for the " + least + " units that the plan needs at least."))
                    .about("test.budget")
                    .mend("Check it against ", Setting.of("test.costs.unit"), ".")
                    .badInput();
        }
        double units = units(budget.total(), budget.perTime() == 0 ? longest : bestDuration(duration(least)));
        double best = DoubleStream.of(Math.floor(units + Allocation.ROUNDING), Math.ceil(units))
                .filter(count -> count >= least
                        && duration(count) > 0
                        && units(budget.total(), duration(count)) > count - SHORTFALL)
                .boxed()
                .min(Comparator.comparingDouble(count -> value(duration(count)) / count))
                .orElse((double) least);
        return experiment.withUnits((long) best).withDuration(duration(best));
    }

    /** Down from the longest in steps until the variance has doubled, and then round the best of those. */
    private double bestDuration(double most) {
        DoubleUnaryOperator logVariance = y ->
                Math.min(HOPELESS, Math.log(value(most * Math.exp(y)) / units(budget.total(), most * Math.exp(y))));
        double best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < MOST_STEPS; k++) {
            workers.report("Dividing the budget", k, MOST_STEPS);
            double here = logVariance.applyAsDouble(-k * STEP);
            if (here < lowest) {
                lowest = here;
                best = -k * STEP;
            } else if (here > lowest + DOUBLED) {
                break;
            }
        }
        UnivariatePointValuePair found = new BrentOptimizer(RELATIVE_TOLERANCE, TOLERANCE)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(logVariance::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(best - STEP, Math.min(0, best + STEP)));
        return most * Math.exp(found.getValue() < lowest ? found.getPoint() : best);
    }

    /** The least variance that each sum buys, from a quarter of the budget to four times it. Values between the durations tried are interpolated. */
    Curve varianceByMoney(double chosen) {
        double low = Math.log(chosen / 8);
        double high = Math.log(Math.min(longest, 8 * chosen));
        double[] tried = IntStream.rangeClosed(0, KNOTS)
                .mapToDouble(i -> low + (high - low) * i / KNOTS)
                .toArray();
        double[] logValues =
                workers
                        .map(tried.length, i -> Math.min(HOPELESS_ON_A_CURVE, Math.log(value(Math.exp(tried[i])))))
                        .stream()
                        .mapToDouble(value -> value)
                        .toArray();
        PolynomialSplineFunction logValue = new AkimaSplineInterpolator().interpolate(tried, logValues);
        return Curve.of(
                IntStream.rangeClosed(0, CURVE_POINTS)
                        .mapToDouble(i -> budget.total() * Math.pow(4, 2.0 * i / CURVE_POINTS - 1))
                        .toArray(),
                money -> IntStream.rangeClosed(0, READINGS)
                        .mapToDouble(i -> Math.min(tried[KNOTS], low + (high - low) * i / READINGS))
                        .filter(y -> units(money, Math.exp(y)) >= 2)
                        .map(y -> Math.exp(logValue.value(y)) / units(money, Math.exp(y)))
                        .min()
                        .orElse(Double.NaN));
    }
}
