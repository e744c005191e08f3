package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.describe.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of a log of repairs, and of a fit to one. */
final class RepairPlots implements KindPlots {
    private static final int MOST_NAMED = 25;
    private static final int MOST_SYSTEMS = 120;
    private static final int MOST_MARKS = 200;

    private final PlotContext context;
    private final FitCurves.RepairHistory history;

    RepairPlots(PlotContext context) {
        this.context = context;
        this.history = context.curves().repairs().orElseThrow();
    }

    @Override
    public List<Chart> leading() {
        List<Chart> charts = new ArrayList<>(List.of(main("mean-repairs", "Mean number of repairs"), rate()));
        charts.addAll(events(history.systems(), context.unit()));
        return charts;
    }

    @Override
    public List<Chart> trailing() {
        return List.of();
    }

    private static Axis ages(String unit) {
        return Axis.linear(Phrases.titled("Age", unit)).holding(0);
    }

    /** None without systems. */
    static List<Chart> events(List<Fleet.Log> all, String unit) {
        if (all.isEmpty()) {
            return List.of();
        }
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
        return List.of(new Chart(
                "events",
                "Each system's repairs",
                "A line is the time for which a system was watched."
                        + (stride > 1 ? " One system in " + stride + " is shown." : ""),
                ages(unit),
                named
                        ? Axis.names(shown.stream().map(RepairPlots::name).toList())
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

    private static String name(Fleet.Log system) {
        return system.name().isEmpty() ? "the system" : system.name();
    }

    /** The mean cumulative function. */
    @Override
    public Chart main(String id, String title) {
        List<FitCurves.Group> groups = history.groups();
        boolean single = context.isOnlyReference(groups);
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
        if (context.curves().isAtUse() || groups.isEmpty()) {
            series.add(Series.of(Series.Mark.LINE, context.referenceLabel(groups), Series.INK, history.mean()));
            series.add(Series.band(context.band(), Series.INK, history.mean()));
        }
        return new Chart(
                id,
                title,
                (groups.isEmpty() ? "" : "Points assume no model. ")
                        + "A curve that bends upwards means that systems are getting worse.",
                ages(context.unit()),
                Axis.linear("Repairs of one system").holding(0),
                series);
    }

    private Chart rate() {
        String unit = context.unit();
        Curve rate = history.rate();
        // A falling rate has no limit at age 0.
        int skipped = rate.x().length / 16;
        return new Chart(
                "repair-rate",
                "Rate of repairs" + context.atReference(),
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
                        Series.band(context.band(), 0, rate).clipped()));
    }
}
