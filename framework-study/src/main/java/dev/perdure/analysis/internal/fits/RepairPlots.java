package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.describe.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of a log of repairs, and of a fit to one. */
public final class RepairPlots {
    private static final int MOST_NAMED = 25;
    private static final int MOST_SYSTEMS = 120;
    private static final int MOST_MARKS = 200;

    private RepairPlots() {}

    private static Axis ages(String unit) {
        return Axis.linear(Phrases.titled("Age", unit)).holding(0);
    }

    /** None without systems. */
    public static List<Chart> events(List<Fleet.Log> all, String unit) {
        int stride = 1 + (all.size() - 1) / MOST_SYSTEMS;
        List<Fleet.Log> shown = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
        boolean named = shown.size() <= MOST_NAMED;
        double[] rows = named
                ? Series.rows(shown.size())
                : IntStream.range(0, shown.size())
                        .mapToDouble(i -> 1.0 + i * stride)
                        .toArray();
        List<double[]> marks = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            List<Double> repairs = shown.get(i).repairs();
            for (int k = 0; k < repairs.size(); k += 1 + repairs.size() / MOST_MARKS) {
                marks.add(new double[] {repairs.get(k), rows[i]});
            }
        }
        return all.isEmpty()
                ? List.of()
                : List.of(new Chart(
                        "events",
                        "Each system's repairs",
                        "A line is the time for which a system was watched."
                                + (stride > 1 ? " One system in " + stride + " is shown." : ""),
                        ages(unit),
                        named
                                ? Axis.names(shown.stream()
                                        .map(log -> log.name().isEmpty() ? "the system" : log.name())
                                        .toList())
                                : Axis.linear("System, in the order of the data"),
                        List.of(
                                Series.between(
                                        Series.Mark.RANGES,
                                        "watched",
                                        0,
                                        Series.each(shown, Fleet.Log::from),
                                        rows,
                                        Series.each(shown, Fleet.Log::to)),
                                Series.of(
                                        Series.Mark.POINTS,
                                        "repair",
                                        1,
                                        Series.each(marks, mark -> mark[0]),
                                        Series.each(marks, mark -> mark[1])))));
    }

    static Chart mean(
            FitCurves.RepairHistory history, FitCurves curves, String band, String unit, String id, String title) {
        List<FitCurves.Group> groups = history.groups();
        boolean single = groups.size() == 1 && groups.get(0).at().equals(curves.reference());
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            if (!single) {
                series.add(Series.of(
                        Series.Mark.LINE,
                        groups.get(i).at().toString(),
                        i,
                        groups.get(i).fitted()));
            }
            series.add(Series.of(
                    Series.Mark.POINTS,
                    single ? "data" : groups.get(i).at().toString(),
                    i,
                    groups.get(i).points()));
        }
        if (curves.isAtUse() || groups.isEmpty()) {
            series.add(Series.of(
                    Series.Mark.LINE,
                    single || curves.reference().values().isEmpty()
                            ? "fit"
                            : (curves.isAtUse() ? "use: " : "") + curves.reference(),
                    Series.INK,
                    history.mean()));
            series.add(Series.band(band, Series.INK, history.mean()));
        }
        return new Chart(
                id,
                title,
                (groups.isEmpty() ? "" : "Points assume no model. ")
                        + "A curve that bends upwards means that systems are getting worse.",
                ages(unit),
                Axis.linear("Repairs of one system").holding(0),
                series);
    }

    static Chart rate(FitCurves.RepairHistory history, String where, String band, String unit) {
        Curve rate = history.rate();
        // A falling rate has no limit at age 0.
        int skipped = rate.x().length / 16;
        return new Chart(
                "repair-rate",
                "Rate of repairs" + where,
                "One over it is the mean time between failures.",
                ages(unit),
                Axis.linear("Repairs per "
                                + (unit.isEmpty()
                                        ? "unit of time"
                                        : Phrases.amount(1, unit).replaceFirst("^1 ", "")))
                        .holding(
                                0,
                                Arrays.stream(rate.upper())
                                        .skip(skipped)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(0)),
                List.of(
                        Series.of(Series.Mark.LINE, "fit", 0, rate).clipped(),
                        Series.of(
                                Series.Mark.LINE,
                                "fit",
                                0,
                                Arrays.copyOfRange(rate.x(), skipped, rate.x().length),
                                Arrays.copyOfRange(rate.y(), skipped, rate.x().length)),
                        Series.band(band, 0, rate).clipped()));
    }
}
