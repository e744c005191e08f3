package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A plan with a middle level, which lets the data show a stress relation to be wrong. */
final class CompromisePlan {
    /** The usual share at the middle level: enough to show a bend, at little cost in precision. */
    static final double USUAL_MIDDLE = 0.2;

    /** Terms run from 0 to 1, so a smaller singular value comes from levels about a hundredth of a range apart. */
    private static final double LEAST_SINGULAR_VALUE = 0.01;
    /** Likewise, levels in the same hundredth of a range count as one. */
    private static final int PARTS_OF_A_RANGE = 100;
    /** A level that slides needs a start only in each eighth of the grid's 64 steps. */
    private static final int STRIDE = 8;

    private CompromisePlan() {}

    /**
     * For one stress: the top of the range, the best low level and share, and the middle share midway between. For
     * more: the optimum, with that share moved to the centre of its levels, and to as many more as it takes to show a bend in each stress.
     */
    static List<SupportPoint> of(
            DesignProblem problem, double middle, List<Double> fractions, List<SupportPoint> optimum) {
        DesignRegion region = problem.region;
        if (region.varied().length == 0) {
            throw Notice.of(
                            "bad-design",
                            "'design' asks for a compromise plan, which needs a numeric stress with a range.")
                    .about("design")
                    .badInput();
        }
        if (fractions.stream().anyMatch(fraction -> fraction + middle >= 1)
                || (!fractions.isEmpty() && !region.isLine())) {
            throw Notice.of(
                            "bad-design",
                            "'design.fractions' of a compromise plan are for one stress, and with 'middle' must leave units for the top level.")
                    .about("design.fractions")
                    .badInput();
        }
        return region.isLine() ? alongLine(problem, middle, fractions) : withCentre(problem, middle, optimum);
    }

    private static List<SupportPoint> withCentre(DesignProblem problem, double middle, List<SupportPoint> optimum) {
        double[] centre = optimum.get(0).point.clone();
        for (int axis : problem.region.varied()) {
            DoubleSummaryStatistics extent = optimum.stream()
                    .mapToDouble(
                            spot -> problem.region.along(axis, problem.region.codes(spot.point)[axis]))
                    .summaryStatistics();
            centre[axis] = problem.region.coordinate(axis, (extent.getMin() + extent.getMax()) / 2);
        }
        List<double[]> added = new ArrayList<>(List.of(centre));
        List<double[]> points =
                new ArrayList<>(optimum.stream().map(spot -> spot.point).toList());
        points.add(centre);
        // The centre is enough only if the optimum has a level for each coefficient. Otherwise more levels are added.
        for (double[] candidate : candidates(problem.region, centre)) {
            int before = shortfall(problem.region, points);
            if (before > 0) {
                points.add(candidate);
                if (shortfall(problem.region, points) < before) {
                    added.add(candidate);
                } else {
                    points.remove(points.size() - 1);
                }
            }
        }
        return FedorovWynn.tidied(
                problem,
                Stream.concat(
                                optimum.stream().map(spot -> spot.withShare(spot.share * (1 - middle))),
                                added.stream().map(point -> problem.spot(point, middle / added.size())))
                        .toList());
    }

    /** The centre, with one stress moved to an end or the middle of its range. */
    private static List<double[]> candidates(DesignRegion region, double[] centre) {
        List<double[]> candidates = new ArrayList<>();
        for (double share : new double[] {1, 0, 0.5}) {
            for (int axis : region.varied()) {
                double[] point = centre.clone();
                point[axis] = region.coordinate(axis, share);
                candidates.add(point);
            }
        }
        return candidates;
    }

    /** How many terms these levels cannot estimate: of the plane in the stresses, and of that plane with each one's square. */
    static int shortfall(DesignRegion region, List<double[]> points) {
        return shortfallOfCodes(region, points.stream().map(region::codes).toList());
    }

    /** Whether a plan varies a stress, and yet could not show a bend in it. */
    static boolean isBlind(DesignRegion region, Allocation plan) {
        List<double[]> levels = plan.levels().stream().map(level -> level.codes).toList();
        boolean twoValues = Arrays.stream(region.varied())
                .anyMatch(axis -> levels.stream()
                                .mapToLong(codes -> Math.round(PARTS_OF_A_RANGE * region.along(axis, codes[axis])))
                                .distinct()
                                .count()
                        == 2);
        // Over several stresses, three values of each can still be too few levels.
        return twoValues || (region.varied().length > 1 && levels.size() > 1 && shortfallOfCodes(region, levels) > 0);
    }

    private static int shortfallOfCodes(DesignRegion region, List<double[]> levels) {
        int[] axes = region.varied();
        int missing = 0;
        for (int squared : axes) {
            double[][] terms = levels.stream()
                    .map(codes -> DoubleStream.concat(
                                    DoubleStream.of(1, Math.pow(region.along(squared, codes[squared]), 2)),
                                    Arrays.stream(axes).mapToDouble(axis -> region.along(axis, codes[axis])))
                            .toArray())
                    .toArray(double[][]::new);
            missing += axes.length
                    + 2
                    - (int) Arrays.stream(
                                    new SingularValueDecomposition(new Array2DRowRealMatrix(terms)).getSingularValues())
                            .filter(value -> value > LEAST_SINGULAR_VALUE)
                            .count();
        }
        return missing;
    }

    private static List<SupportPoint> alongLine(DesignProblem problem, double middle, List<Double> fractions) {
        DesignRegion region = problem.region;
        int axis = region.varied()[0];
        boolean sliding = region.isContinuous(axis);
        if (!sliding && problem.grid.size() < 3) {
            throw Notice.of("bad-design", "'design.candidates' needs at least three set points for a compromise plan.")
                    .about("design.candidates")
                    .badInput();
        }
        List<List<SupportPoint>> plans = new ArrayList<>();
        for (int i = 0; i < problem.grid.size() - 2; i += sliding ? STRIDE : 1) {
            double start = problem.grid.get(i).point[axis];
            for (double fraction : fractions.isEmpty() ? List.of(Double.NaN) : fractions) {
                // The variables are the low level and its part of what the middle leaves; those that are set are
                // ignored.
                Function<double[], List<SupportPoint>> plan = x -> three(
                        problem,
                        axis,
                        sliding ? x[0] : start,
                        Double.isNaN(fraction) ? (1 - middle) * x[1] : fraction,
                        middle);
                plans.add(plan.apply(BoxMinimiser.minimise(
                        BoxMinimiser.differenced(x -> Math.log(problem.value(plan.apply(x)))),
                        new double[] {sliding ? start : 0, DesignProblem.USUAL_LOW_SHARE},
                        DesignProblem.TOLERANCE)));
            }
        }
        return FedorovWynn.tidied(
                problem,
                plans.stream().min(Comparator.comparingDouble(problem::value)).orElseThrow());
    }

    private static List<SupportPoint> three(
            DesignProblem problem, int axis, double lowCoordinate, double lowShare, double middle) {
        SupportPoint top = problem.grid.get(problem.grid.size() - 1);
        double[] low = top.point.clone();
        double[] between = top.point.clone();
        low[axis] = lowCoordinate;
        between[axis] = problem.region.coordinate(
                axis, (1 + problem.region.along(axis, problem.region.codes(low)[axis])) / 2);
        if (!problem.region.isContinuous(axis)) {
            between[axis] = Linear.clamp(between[axis], low[axis] + 1, top.point[axis] - 1);
        }
        return List.of(
                problem.spot(low, lowShare),
                problem.spot(between, middle),
                top.withShare(Math.max(0, 1 - middle - lowShare)));
    }
}
