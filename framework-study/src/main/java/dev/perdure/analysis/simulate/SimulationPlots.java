package dev.perdure.analysis.simulate;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.simulate.Simulated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** The plots of a simulation. */
final class SimulationPlots {
    /** The lives come first, and a report should stay readable. */
    private static final int MOST_PLOTS = 12;

    private static final int MOST_ROWS = 30;

    private SimulationPlots() {}

    static List<Chart> of(Simulated simulated, String unit) {
        Map<String, Map<String, Simulated.Spread>> byQuantity = new LinkedHashMap<>();
        simulated
                .analyses()
                .forEach((name, analysis) -> analysis.quantiles()
                        .forEach(life -> byQuantity
                                .computeIfAbsent(
                                        Phrases.titled(Digits.bLife(life.p()) + " life", unit),
                                        key -> new LinkedHashMap<>())
                                .put(name, life.value())));
        simulated
                .analyses()
                .forEach((name, analysis) -> analysis.parameters()
                        .forEach((parameter, spread) -> byQuantity
                                .computeIfAbsent(parameter, key -> new LinkedHashMap<>())
                                .put(name, spread)));
        List<Chart> charts = new ArrayList<>();
        byQuantity.forEach((quantity, analyses) -> {
            List<Simulated.Spread> spreads =
                    analyses.values().stream().limit(MOST_ROWS).toList();
            double truth = spreads.stream()
                    .mapToDouble(Simulated.Spread::truth)
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Double.NaN);
            IntFunction<double[]> percentile =
                    k -> Series.each(spreads, spread -> spread.percentiles().get(k));
            double[] rows = Series.rows(spreads.size());
            if (!Double.isNaN(truth) && charts.size() < MOST_PLOTS) {
                charts.add(new Chart(
                        "spread-" + (charts.size() + 1),
                        "Estimates of " + quantity,
                        "Where the simulated tests' estimates fell, about the truth.",
                        Axis.fitting(
                                quantity,
                                DoubleStream.concat(
                                        Arrays.stream(percentile.apply(0)), Arrays.stream(percentile.apply(4)))),
                        Axis.names(analyses.keySet().stream().limit(MOST_ROWS).toList()),
                        List.of(
                                Series.between(
                                                Series.Mark.RANGES,
                                                "95% of runs",
                                                0,
                                                percentile.apply(0),
                                                rows,
                                                percentile.apply(4)),
                                        Series.between(
                                                Series.Mark.BARS,
                                                "half of runs",
                                                0,
                                                percentile.apply(1),
                                                rows,
                                                percentile.apply(3)),
                                Series.of(Series.Mark.POINTS, "median", Series.INK, percentile.apply(2), rows),
                                        Series.of(
                                                Series.Mark.DASHED,
                                                "truth",
                                                1,
                                                new double[] {truth, truth},
                                                new double[] {-0.6, rows.length - 0.4}))));
            }
        });
        return charts;
    }
}
