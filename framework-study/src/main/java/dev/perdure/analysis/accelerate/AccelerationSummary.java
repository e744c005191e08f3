package dev.perdure.analysis.accelerate;

import dev.perdure.accelerate.AccelerationFactor;
import dev.perdure.accelerate.Speedup;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An acceleration factor as JSON, in an engineer's words, and in plots. */
final class AccelerationSummary {
    private final Speedup speedup;
    private final AccelerationFactor found;
    private final String unit;

    AccelerationSummary(Speedup speedup, AccelerationFactor found, String unit) {
        this.speedup = speedup;
        this.found = found;
        this.unit = unit;
    }

    Map<String, Object> json() {
        return Tree.map(
                "use", speedup.use(),
                "test", speedup.test(),
                "factor", found.factor(),
                "factors", found.factors(),
                "equivalentTime", found.equivalentTime(),
                "testTime", found.testTime(),
                "energies", found.energies());
    }

    Page page(String title) {
        Page page = new Page(title)
                .answer("The test" + Phrases.at(speedup.test()) + " ages a unit " + Digits.of(found.factor())
                        + " times as fast as use" + Phrases.at(speedup.use()) + ".");
        if (!Double.isNaN(found.equivalentTime())) {
            page.answer(" A test of " + Phrases.withUnit(speedup.duration(), unit) + " stands for "
                    + Phrases.withUnit(found.equivalentTime(), unit) + " in use.");
        }
        if (!Double.isNaN(found.testTime())) {
            page.answer(" To stand for " + Phrases.withUnit(speedup.life(), unit) + " in use, test for "
                    + Phrases.withUnit(found.testTime(), unit) + ".");
        }
        if (found.factors().size() > 1) {
            page.table(
                    List.of("Stress", "its part of the factor"),
                    found.factors().entrySet().stream()
                            .map(part -> List.of(part.getKey(), Digits.of(part.getValue())))
                            .toList());
        }
        found.energies()
                .forEach(each -> page.text("The activation energy of " + each.stress() + " is taken as "
                        + Digits.exact(each.energy()) + " eV. With " + less(each) + " the factor would be "
                        + Digits.of(each.ifLower()) + ", and with 0.1 eV more " + Digits.of(each.ifHigher()) + "."));
        return page.text("This rests on the constants given ("
                + speedup.constants().entrySet().stream()
                        .map(each -> each.getKey() + " = " + Digits.exact(each.getValue()))
                        .collect(Collectors.joining(", "))
                + "), and on units failing in the same way on test as in use. No data has checked either.");
    }

    private static String less(AccelerationFactor.Energy each) {
        return each.energy() < 0.1 ? "no energy" : "0.1 eV less";
    }

    List<Chart> plots() {
        List<Chart> charts = new ArrayList<>(List.of(parts()));
        found.curves().forEach((stress, curve) -> {
            List<Series> series = new ArrayList<>(List.of(Series.of(Series.Mark.LINE, "factor", 0, curve)));
            if (speedup.test().values().get(stress) instanceof Double tested) {
                series.add(Series.of(
                        Series.Mark.POINTS, "this test", 1, new double[] {tested}, new double[] {found.factor()}));
            }
            charts.add(new Chart(
                    "factor-" + charts.size(),
                    "The factor against " + stress + " on test",
                    "What a milder or harsher test would give, if units still fail in the same way.",
                    Axis.linear(stress),
                    Axis.log("Acceleration factor"),
                    series));
        });
        return charts;
    }

    private Chart parts() {
        Map<String, Double> bars = new LinkedHashMap<>(Map.of("the whole factor", found.factor()));
        if (found.factors().size() > 1) {
            found.factors().forEach((stress, part) -> bars.put(stress + " alone", part));
        }
        for (AccelerationFactor.Energy each : found.energies()) {
            bars.put(each.stress() + ": " + less(each), each.ifLower());
            bars.put(each.stress() + ": 0.1 eV more", each.ifHigher());
        }
        double[] rows = Series.rows(bars.size());
        return new Chart(
                "factor",
                "The factor, and what it rests on",
                "The stresses' parts multiply to the whole.",
                Axis.linear("Acceleration factor").holding(0),
                Axis.names(List.copyOf(bars.keySet())),
                List.of(Series.between(
                        Series.Mark.BARS,
                        "",
                        0,
                        Series.each(List.copyOf(bars.values()), Double::doubleValue),
                        rows,
                        new double[rows.length])));
    }
}
