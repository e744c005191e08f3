package dev.perdure.app.internal.report;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Point;
import dev.perdure.app.internal.chart.Axis;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.Series;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plots of degradation readings. */
final class WearPlots {
    private static final int MOST_PATHS = 80;

    private final FitView view;
    private final Design design;
    private final Rows rows;
    private final DegradationModel process;
    private final List<Design.Group> groups;

    WearPlots(FitView view) {
        this.view = view;
        this.design = view.fit.evidence().orElseThrow().problem().design();
        this.rows = design.rows();
        this.process = (DegradationModel) view.regression.model();
        this.groups = design.groups(Observed.MOST_GROUPS);
    }

    private int colour(int row) {
        return IntStream.range(0, groups.size())
                .filter(g -> Arrays.equals(groups.get(g).codes, design.codes(row)))
                .findFirst()
                .orElse(0);
    }

    private String label(int colour) {
        return groups.size() < 2 ? "fitted mean" : view.label(groups.get(colour).codes);
    }

    Chart paths(String id, String title) {
        List<Series> series = new ArrayList<>();
        int stride = 1 + (rows.units().size() - 1) / MOST_PATHS;
        double end =
                IntStream.range(0, rows.size()).mapToDouble(rows::time).max().orElseThrow();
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
                series.add(Series.of(Series.Mark.THIN, "", colour(first), times, changes));
            }
        }
        double[] times = FitView.steps(0, end);
        for (int g = 0; g < groups.size(); g++) {
            series.add(mean(label(g), g, groups.get(g).codes, times));
        }
        if (view.hasUse && groups.stream().noneMatch(group -> Arrays.equals(group.codes, view.reference))) {
            series.add(mean("use: " + view.label(view.reference), Series.INK, view.reference, times));
        }
        double threshold = view.regression.study().threshold().orElseThrow();
        series.add(Series.curve(Series.Mark.DASHED, "threshold", Series.INK, new double[] {0, end}, time -> threshold));
        return new Chart(
                id,
                title,
                "Thin lines are the units" + (stride > 1 ? " (one in " + stride + ")" : "")
                        + ", and thick ones the fitted means.",
                Axis.linear(view.timeTitle("Time")).holding(0, end),
                Axis.linear("Change towards failure"),
                series);
    }

    private Series mean(String label, int colour, double[] codes, double[] times) {
        Point at = view.law(codes).point();
        return Series.curve(
                Series.Mark.LINE, label, colour, times, time -> time == 0 ? 0 : process.meanIncrement(0, time, at));
    }

    Chart residuals() {
        int stride = 1 + rows.size() / 3000;
        Map<Integer, List<Integer>> byColour = IntStream.iterate(0, row -> row < rows.size(), row -> row + stride)
                .boxed()
                .collect(Collectors.groupingBy(this::colour, TreeMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        byColour.forEach((colour, members) -> series.add(Series.of(
                Series.Mark.HOLLOW,
                groups.size() < 2 ? "" : label(colour),
                colour,
                members.stream().mapToDouble(rows::time).toArray(),
                members.stream()
                        .mapToDouble(row -> rows.change(row)
                                - process.meanIncrement(
                                        rows.start(row),
                                        rows.time(row),
                                        view.law(design.codes(row)).point()))
                        .toArray())));
        series.add(Series.of(
                Series.Mark.DASHED,
                "",
                Series.INK,
                new double[] {
                    0,
                    IntStream.range(0, rows.size())
                            .mapToDouble(rows::time)
                            .max()
                            .orElseThrow()
                },
                new double[2]));
        return new Chart(
                "residuals",
                "Residuals",
                "Each increment less its fitted mean. A trend over time calls for another clock, such as 'time: power'.",
                Axis.linear(view.timeTitle("Time")),
                Axis.linear("Increment less its mean"),
                series);
    }
}
