package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.describe.Fleet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Each system's windows and repairs, on a line of its own. */
final class EventPlot {
    private static final int MOST_NAMED = 25;
    private static final int MOST_SYSTEMS = 120;
    private static final int MOST_MARKS = 200;

    private EventPlot() {}

    /** None without systems, or where repairs have no ages of their own. */
    static List<Chart> of(List<Fleet.Log> all, String unit) {
        if (all.isEmpty() || areCounted(all)) {
            return List.of();
        }
        int stride = 1 + (all.size() - 1) / MOST_SYSTEMS;
        List<Fleet.Log> shown = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
        boolean named = shown.size() <= MOST_NAMED;
        List<double[]> marks = new ArrayList<>();
        List<double[]> lines = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            double row = named ? i : 1.0 + i * stride;
            List<Double> repairs = shown.get(i).repairs();
            for (int k = 0; k < repairs.size(); k += 1 + repairs.size() / MOST_MARKS) {
                marks.add(new double[] {repairs.get(k), row});
            }
            shown.get(i).windows().forEach(window -> lines.add(new double[] {window.from(), row, window.to()}));
        }
        return List.of(new Chart(
                "events",
                "Each system's repairs",
                "A line is the time for which a system was watched."
                        + (stride > 1 ? " One system in " + stride + " is shown." : ""),
                RepairPlots.ages(unit),
                named
                        ? Axis.names(shown.stream().map(EventPlot::name).toList())
                        : Axis.linear("System, in the order of the data"),
                List.of(
                        Series.between(
                                Series.Mark.RANGES,
                                "watched",
                                0,
                                Series.each(lines, line -> line[0]),
                                Series.each(lines, line -> line[1]),
                                Series.each(lines, line -> line[2])),
                        Series.of(
                                Series.Mark.POINTS,
                                "repair",
                                1,
                                Series.each(marks, mark -> mark[0]),
                                Series.each(marks, mark -> mark[1])))));
    }

    static boolean areCounted(List<Fleet.Log> systems) {
        return systems.stream()
                .anyMatch(system -> system.repairs().isEmpty()
                        && system.windows().stream().anyMatch(window -> window.repairs() > 0));
    }

    private static String name(Fleet.Log system) {
        return system.name().isEmpty() ? "the system" : system.name();
    }
}
