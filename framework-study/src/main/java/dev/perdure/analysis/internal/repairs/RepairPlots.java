package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots of a fit to a log of repairs. */
final class RepairPlots implements KindPlots {
    /** A fitted rate that falls by less than this share over all ages is level. */
    private static final double FALL = 1e-6;

    private static final int MOST_INTERVALS = 200;

    private final PlotContext context;
    private final FitCurves.RepairHistory history;

    RepairPlots(PlotContext context) {
        this.context = context;
        this.history = context.curves().repairs().orElseThrow();
    }

    @Override
    public List<Chart> leading() {
        List<Chart> charts = new ArrayList<>(List.of(main("mean-repairs", "Mean number of repairs"), rate()));
        double[] rates = history.rate().y();
        if (rates[rates.length - 1] < (1 - FALL) * rates[1]
                || !Double.isNaN(context.questions().targetMtbf())) {
            charts.add(duane());
        }
        charts.addAll(EventPlot.of(history.systems(), context.unit()));
        return charts;
    }

    @Override
    public List<Chart> trailing() {
        return List.of();
    }

    static Axis ages(String unit) {
        return Axis.linear(Phrases.titled("Age", unit)).holding(0);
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
                Stream.concat(
                                countedRates(),
                                Stream.of(
                                        Series.of(Series.Mark.LINE, "fit", 0, rate)
                                                .clipped(),
                                        Series.of(
                                                Series.Mark.LINE,
                                                "fit",
                                                0,
                                                Arrays.copyOfRange(rate.x(), skipped, rate.x().length),
                                                Arrays.copyOfRange(rate.y(), skipped, rate.x().length)),
                                        Series.band(context.band(), 0, rate).clipped()))
                        .toList());
    }

    /** Where repairs were counted by interval, the rate that each shows. */
    private Stream<Series> countedRates() {
        if (!EventPlot.areCounted(history.systems()) || !context.isOnlyReference(history.groups())) {
            return Stream.empty();
        }
        // By interval: its repairs, and the time that systems were watched in it.
        Map<List<Double>, double[]> pooled = new LinkedHashMap<>();
        history.systems().stream().flatMap(system -> system.windows().stream()).forEach(window -> {
            double[] sums = pooled.computeIfAbsent(List.of(window.from(), window.to()), key -> new double[2]);
            sums[0] += (double) window.repairs();
            sums[1] += (double) window.systems() * (window.to() - window.from());
        });
        List<Map.Entry<List<Double>, double[]>> shown = List.copyOf(pooled.entrySet());
        return shown.size() > MOST_INTERVALS
                ? Stream.empty()
                : Stream.of(Series.between(
                        Series.Mark.RANGES,
                        "counted",
                        1,
                        Series.each(shown, each -> each.getKey().get(0)),
                        Series.each(shown, each -> each.getValue()[0] / each.getValue()[1]),
                        Series.each(shown, each -> each.getKey().get(1))));
    }

    /** The time between failures against age, on logarithmic axes. */
    private Chart duane() {
        Curve rate = history.rate();
        List<Series> series = new ArrayList<>();
        history.groups().stream()
                .filter(group -> group.at().equals(context.curves().reference()))
                .forEach(group -> series.add(cumulative(Series.Mark.POINTS, "so far: data", group.points())));
        series.add(cumulative(Series.Mark.LINE, "so far: fit", history.mean()));
        series.add(Series.of(Series.Mark.LINE, "at that age: fit", Series.INK, rate.x(), inverse(rate.y())));
        series.add(Series.between(
                        Series.Mark.BAND,
                        context.band(),
                        Series.INK,
                        rate.x(),
                        inverse(rate.upper()),
                        inverse(rate.lower()))
                .clipped());
        double target = context.questions().targetMtbf();
        if (!Double.isNaN(target)) {
            series.add(Series.curve(Series.Mark.DASHED, "target", 1, rate.x(), age -> target));
        }
        return new Chart(
                "duane",
                "Duane plot" + context.atReference(),
                "The time between failures so far is the age over the number of repairs. Under a power law it lies on a line, whose slope is the growth rate.",
                Axis.log(Phrases.titled("Age", context.unit())),
                Axis.log(Phrases.titled("Time between failures", context.unit())),
                series);
    }

    private static Series cumulative(Series.Mark mark, String label, Curve repairs) {
        double[] ages = repairs.x();
        double[] means = repairs.y();
        return Series.of(
                mark,
                label,
                0,
                ages,
                IntStream.range(0, ages.length)
                        .mapToDouble(i -> ages[i] / means[i])
                        .toArray());
    }

    private static double[] inverse(double[] rates) {
        return Arrays.stream(rates).map(rate -> 1 / rate).toArray();
    }
}
