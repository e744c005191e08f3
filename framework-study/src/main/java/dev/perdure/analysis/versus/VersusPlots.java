package dev.perdure.analysis.versus;

import dev.perdure.Perdure;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.versus.Contrasts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The plots of groups against each other. */
final class VersusPlots {
    private VersusPlots() {}

    static List<Chart> of(Perdure engine, Contrasts found, Questions questions, String unit) {
        // No band is drawn, so none is worth any refits.
        Questions plain = questions.withBounds(Bounds.of(Bounds.Method.WALD)).withoutCauses(List.of());
        Map<String, FitCurves> curves = new LinkedHashMap<>();
        found.groups()
                .forEach(group -> group.fit().ifPresent(fit -> curves.put(group.name(), engine.curves(fit, plain))));
        return Stream.concat(Stream.of(paper(curves, unit, questions.without())), ratios(found).stream())
                .toList();
    }

    private static Chart paper(Map<String, FitCurves> groups, String unit, List<String> without) {
        FitCurves first = groups.values().iterator().next();
        String time = Phrases.titled("Time", unit);
        Axis times = first.plainTime() ? Axis.linear(time) : Axis.log(time);
        Axis shares = Axis.paper("Share failed", first.paper());
        List<Series> series = new ArrayList<>();
        int colour = 0;
        for (Map.Entry<String, FitCurves> group : groups.entrySet()) {
            FitCurves.Probability plot = group.getValue().probability();
            Curve line = plot.reference().orElseGet(() -> plot.groups().get(0).fitted());
            series.add(Series.of(Series.Mark.LINE, group.getKey(), colour, line).clipped());
            for (FitCurves.Group tested : plot.groups()) {
                series.add(
                        Series.of(Series.Mark.THIN, "", colour, tested.fitted()).clipped());
                series.add(Series.of(Series.Mark.POINTS, group.getKey(), colour, tested.points()));
            }
            times = times.holding(line.x()[0], line.x()[line.x().length - 1]);
            shares = shares.holding(plot.lowest(), plot.highest());
            colour++;
        }
        return new Chart(
                "probability",
                "The groups on one paper",
                "Further right lasts longer, and lines that cross change places. Points assume no model."
                        + (without.isEmpty() ? "" : " This is today's product, with all its causes.")
                        + (first.stresses().isEmpty()
                                ? ""
                                : " Thick lines are" + Phrases.at(first.reference())
                                        + "; thin ones are at the tested conditions."),
                times,
                shares,
                series);
    }

    private static Optional<Chart> ratios(Contrasts found) {
        List<String> names = new ArrayList<>();
        List<Estimate> ratios = new ArrayList<>();
        for (Contrasts.Pair pair : found.pairs()) {
            for (Answers.Quantile each : pair.ratios()) {
                if (Double.isFinite(Math.log(each.value().estimate()))) {
                    names.add(pair.name() + ", " + Digits.bLife(each.p()));
                    ratios.add(each.value());
                }
            }
        }
        if (ratios.isEmpty()) {
            return Optional.empty();
        }
        String reference = found.pairs().get(0).against();
        double[] rows = Series.rows(ratios.size());
        return Optional.of(new Chart(
                "ratios",
                "Lives over those of " + reference,
                "Where the bounds take in 1, the data cannot tell the two apart.",
                Axis.log("Life over that of " + reference).holding(1),
                Axis.names(names),
                List.of(
                        Series.of(Series.Mark.DASHED, "no difference", Series.INK, new double[] {1, 1}, new double[] {
                            -0.6, rows.length - 0.4
                        }),
                        Series.between(
                                Series.Mark.RANGES,
                                Phrases.level(found.bounds()) + " bounds",
                                0,
                                Series.side(ratios, Estimate::lower),
                                rows,
                                Series.side(ratios, Estimate::upper)),
                        Series.of(Series.Mark.POINTS, "estimate", 0, Series.each(ratios, Estimate::estimate), rows))));
    }
}
