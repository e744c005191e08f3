package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Design;
import dev.perdure.internal.law.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Degradation readings beside their fitted means. */
final class WearCurves {
    private static final int MOST_PATHS = 80;
    private static final int MOST_RESIDUALS = 3000;

    private final FitView view;
    private final Design design;
    private final Rows rows;

    WearCurves(FitView view, Design design) {
        this.view = view;
        this.design = design;
        this.rows = design.rows();
    }

    FitCurves.Wear all() {
        List<Design.Group> groups = design.groups(Observed.MOST_GROUPS);
        double end =
                IntStream.range(0, rows.size()).mapToDouble(rows::time).max().orElseThrow();
        double[] times = FitView.steps(0, end);
        int stride = 1 + (rows.units().size() - 1) / MOST_PATHS;
        boolean useUntested =
                view.hasUse && groups.stream().noneMatch(group -> Arrays.equals(group.codes, view.reference));
        return new FitCurves.Wear(
                paths(stride),
                stride,
                groups.stream()
                        .map(group -> new FitCurves.Group(
                                view.regression.conditions().decode(group.codes),
                                residuals(Arrays.stream(group.rows)),
                                mean(group.codes, times)))
                        .toList(),
                useUntested ? Optional.of(mean(view.reference, times)) : Optional.empty(),
                residuals(IntStream.range(0, rows.size())),
                end);
    }

    private List<FitCurves.UnitPath> paths(int stride) {
        List<FitCurves.UnitPath> paths = new ArrayList<>();
        for (int first = 0, next = 0; first < rows.size(); first = next) {
            while (next < rows.size() && rows.unit(next) == rows.unit(first)) {
                next++;
            }
            double[] times = new double[next - first + 1];
            double[] changes = new double[times.length];
            for (int i = 1; i < times.length; i++) {
                times[i] = rows.time(first + i - 1);
                changes[i] = changes[i - 1] + rows.change(first + i - 1);
            }
            if (rows.unit(first) % stride == 0) {
                paths.add(new FitCurves.UnitPath(
                        rows.units().get(rows.unit(first)),
                        view.regression.conditions().decode(design.codes(first)),
                        Curve.of(times, changes)));
            }
        }
        return paths;
    }

    private Curve mean(double[] codes, double[] times) {
        Law law = view.law(codes);
        return Curve.of(times, time -> time == 0 ? 0 : law.meanIncrement(0, time));
    }

    private Curve residuals(IntStream members) {
        int stride = 1 + rows.size() / MOST_RESIDUALS;
        int[] kept = members.filter(row -> row % stride == 0).toArray();
        return Curve.of(
                Arrays.stream(kept).mapToDouble(rows::time).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(row -> rows.change(row)
                                - view.law(design.codes(row)).meanIncrement(rows.start(row), rows.time(row)))
                        .toArray());
    }
}
