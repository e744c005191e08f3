package dev.perdure.internal.readings;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Degradation readings beside their fitted courses. */
final class WearCurves {
    /** More lines, or more points, than these are one blot. */
    private static final int MOST_PATHS = 80;

    private static final int MOST_POINTS = 3000;

    /** A unit's own course is drawn in so many steps, which are shorter early on, where paths bend. */
    private static final int COURSE_STEPS = 24;

    private final FitView view;
    private final DesignMatrix design;
    private final Rows rows;
    private final WearView wear;
    private final Sharing.OwnGroups groups;
    private final boolean isRepeated;
    private final boolean hasOwnCourses;

    WearCurves(FitView view, FitProblem problem, WearView wear) {
        this.view = view;
        this.design = problem.design();
        this.rows = design.rows();
        this.wear = wear;
        this.groups = problem.sharing().ownGroups(problem.objective());
        this.isRepeated = view.regression.response().isRepeated();
        this.hasOwnCourses = isRepeated && !problem.sharing().isIndependent();
    }

    FitCurves.Wear all() {
        List<DesignMatrix.Group> levels = design.groups(FitView.MOST_GROUPS);
        double[] times = FitView.steps(0, rows.lastTime());
        int stride = 1 + (rows.units().size() - 1) / (isRepeated ? MOST_PATHS : MOST_POINTS);
        boolean useUntested =
                view.hasUse && levels.stream().noneMatch(group -> Arrays.equals(group.codes, view.reference));
        return new FitCurves.Wear(
                paths(stride),
                stride,
                levels.stream()
                        .map(group -> new FitCurves.Group(
                                view.regression.conditions().decode(group.codes),
                                residuals(Arrays.stream(group.rows)),
                                course(typical(group.codes), times)))
                        .toList(),
                useUntested ? Optional.of(course(typical(view.reference), times)) : Optional.empty(),
                residuals(IntStream.range(0, rows.size())),
                rows.lastTime(),
                wear.failure(typical(view.reference)),
                wear.showsReadings());
    }

    private Law typical(double[] codes) {
        return view.regression.place(codes).unitLaw(view.fit.estimates().coefficients);
    }

    /** With the effects that its group's data points to. */
    private Law own(int row) {
        return design.place(row).unitLaw(groups.coefficients(row, view.fit.estimates().coefficients));
    }

    private List<FitCurves.UnitPath> paths(int stride) {
        int[] firsts = ReadingKind.firstRows(rows);
        return IntStream.range(1, firsts.length)
                .filter(unit -> rows.unit(firsts[unit - 1]) % stride == 0)
                .mapToObj(unit -> path(firsts[unit - 1], firsts[unit]))
                .toList();
    }

    private FitCurves.UnitPath path(int first, int next) {
        double end = rows.time(next - 1);
        double[] times = IntStream.range(0, hasOwnCourses ? COURSE_STEPS + 1 : 0)
                .mapToDouble(i -> end * i * i / (COURSE_STEPS * COURSE_STEPS))
                .toArray();
        return new FitCurves.UnitPath(
                rows.units().get(rows.unit(first)),
                view.regression.conditions().decode(design.codes(first)),
                wear.values(first, next),
                course(own(first), times));
    }

    private Curve course(Law law, double[] times) {
        return Curve.of(times, time -> wear.mean(law, time));
    }

    private Curve residuals(IntStream members) {
        int stride = 1 + rows.size() / MOST_POINTS;
        int[] kept = members.filter(row -> row % stride == 0).toArray();
        return Curve.of(
                Arrays.stream(kept).mapToDouble(rows::time).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(row -> wear.residual(own(row), row))
                        .toArray());
    }
}
