package dev.perdure.internal.curve;

import dev.perdure.api.PathModel;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Degradation readings beside their fitted courses. */
final class WearCurves {
    private static final int MOST_PATHS = 80;
    private static final int MOST_POINTS = 3000;

    private final FitView view;
    private final FitProblem problem;
    private final DesignMatrix design;
    private final Rows rows;
    private final boolean isPath;
    private final Map<Integer, double[]> byGroup = new HashMap<>();

    WearCurves(FitView view, FitProblem problem) {
        this.view = view;
        this.problem = problem;
        this.design = problem.design();
        this.rows = design.rows();
        this.isPath = view.regression.unitModel() instanceof PathModel;
    }

    FitCurves.Wear all() {
        List<DesignMatrix.Group> groups = design.groups(Observed.MOST_GROUPS);
        double end =
                IntStream.range(0, rows.size()).mapToDouble(rows::time).max().orElseThrow();
        double[] times = FitView.steps(0, end);
        int stride =
                1 + (rows.units().size() - 1) / (rows.particulars().gauge().destructive() ? MOST_POINTS : MOST_PATHS);
        boolean useUntested =
                view.hasUse && groups.stream().noneMatch(group -> Arrays.equals(group.codes, view.reference));
        return new FitCurves.Wear(
                paths(stride),
                stride,
                groups.stream()
                        .map(group -> new FitCurves.Group(
                                view.regression.conditions().decode(group.codes),
                                residuals(Arrays.stream(group.rows)),
                                course(typical(group.codes), times)))
                        .toList(),
                useUntested ? Optional.of(course(typical(view.reference), times)) : Optional.empty(),
                residuals(IntStream.range(0, rows.size())),
                end,
                failure(),
                isPath);
    }

    private double failure() {
        Model study = view.regression.study();
        return !isPath
                ? view.regression.distance()
                : study.failureLevel()
                        .orElseGet(() -> ReadingLaw.reading(typical(view.reference), 0, 0)
                                + (study.gauge().falling() ? -1 : 1)
                                        * study.threshold().orElseThrow());
    }

    private Law typical(double[] codes) {
        return view.regression.place(codes).unitLaw(view.fit.estimates().coefficients);
    }

    /** With the effects that its group's data points to. */
    private Law own(int row) {
        return !design.isGrouped()
                ? typical(design.codes(row))
                : view.regression
                        .place(design.codes(row))
                        .unitLaw(byGroup.computeIfAbsent(
                                design.grouping().of(row),
                                group -> problem.ofGroup(group, view.fit.estimates().coefficients)));
    }

    private List<FitCurves.UnitPath> paths(int stride) {
        List<FitCurves.UnitPath> paths = new ArrayList<>();
        for (int first = 0, next = 0; first < rows.size(); first = next) {
            while (next < rows.size() && rows.unit(next) == rows.unit(first)) {
                next++;
            }
            if (rows.unit(first) % stride == 0) {
                double end = rows.time(next - 1);
                boolean hasCourse =
                        design.isGrouped() && !rows.particulars().gauge().destructive();
                paths.add(new FitCurves.UnitPath(
                        rows.units().get(rows.unit(first)),
                        view.regression.conditions().decode(design.codes(first)),
                        readings(first, next),
                        course(
                                own(first),
                                IntStream.range(0, hasCourse ? 25 : 0)
                                        .mapToDouble(i -> end * i * i / (24 * 24))
                                        .toArray())));
            }
        }
        return paths;
    }

    private Curve readings(int first, int next) {
        int origin = isPath ? 0 : 1;
        double[] times = new double[next - first + origin];
        double[] values = new double[times.length];
        for (int i = origin; i < times.length; i++) {
            times[i] = rows.time(first + i - origin);
            values[i] = (isPath ? 0 : values[i - 1]) + rows.change(first + i - origin);
        }
        return Curve.of(times, values);
    }

    private Curve course(Law law, double[] times) {
        return Curve.of(
                times, time -> isPath ? ReadingLaw.reading(law, time, 0) : time == 0 ? 0 : law.meanIncrement(0, time));
    }

    private double residual(int row) {
        return view.regression.unitModel() instanceof PathModel path
                ? path.response(rows.change(row)) - ReadingLaw.truth(own(row), rows.time(row))
                : rows.change(row) - own(row).meanIncrement(rows.start(row), rows.time(row));
    }

    private Curve residuals(IntStream members) {
        int stride = 1 + rows.size() / MOST_POINTS;
        int[] kept = members.filter(row -> row % stride == 0).toArray();
        return Curve.of(
                Arrays.stream(kept).mapToDouble(rows::time).toArray(),
                Arrays.stream(kept).mapToDouble(this::residual).toArray());
    }
}
