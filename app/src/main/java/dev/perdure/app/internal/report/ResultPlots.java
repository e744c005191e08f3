package dev.perdure.app.internal.report;

import dev.perdure.app.internal.chart.Axis;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.Series;
import dev.perdure.app.internal.output.CompareSummary;
import dev.perdure.app.internal.output.Phrases;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.forecast.Forecast;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.simulate.Simulated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The plots of comparisons, simulations and forecasts. */
public final class ResultPlots {
    private static final int MOST_FITS = 6;
    private static final int MOST_ROWS = 30;

    private ResultPlots() {}

    static double[] rows(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Logarithmic where that helps and can be. */
    private static Axis lifeAxis(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > 8 * range.getMin() ? Axis.log(title) : Axis.linear(title);
    }

    public static List<Chart> comparison(CompareSummary summary, Questions questions, String timeUnit) {
        List<Fit> fits = summary.fits().stream().limit(MOST_ROWS).toList();
        Axis models = Axis.names(fits.stream()
                .map(fit -> CompareSummary.label(fit.model().choice()))
                .toList());
        double[] rows = rows(fits.size());
        double[] gaps = each(fits, fit -> fit.aic() - fits.get(0).aic());
        List<Chart> charts = new ArrayList<>(List.of(new Chart(
                "aic",
                "AIC above the best model",
                "Shorter is better. Within 2, the data cannot tell models apart.",
                Axis.linear("Difference in AIC").holding(0),
                models,
                List.of(
                        Series.between(Series.Mark.BARS, "", 0, gaps, rows, new double[rows.length]),
                        Series.of(
                                Series.Mark.DASHED, "2 above the best", Series.INK, new double[] {2, 2}, new double[] {
                                    -0.6, rows.length - 0.4
                                })))));
        List<Estimate> answers = IntStream.range(0, fits.size())
                .mapToObj(summary::first)
                .flatMap(Optional::stream)
                .toList();
        if (!answers.isEmpty()) {
            String what = questions.quantiles().isEmpty()
                    ? "Share failed by " + Digits.of(questions.times().get(0))
                    : Digits.bLife(questions.quantiles().get(0)) + " life"
                            + (timeUnit.isEmpty() ? "" : " (" + timeUnit + ")");
            charts.add(new Chart(
                    "answers",
                    "What each model answers",
                    "Where models that fit alike disagree, the choice of model is part of the uncertainty.",
                    lifeAxis(
                            what,
                            answers.stream()
                                    .flatMapToDouble(
                                            each -> DoubleStream.of(each.lower(), each.estimate(), each.upper()))),
                    models,
                    List.of(
                            Series.between(
                                    Series.Mark.RANGES,
                                    Phrases.bounds(questions.bounds()) + " bounds",
                                    0,
                                    each(answers, value -> orElse(value.lower(), value)),
                                    rows,
                                    each(answers, value -> orElse(value.upper(), value))),
                            Series.of(Series.Mark.POINTS, "estimate", 0, each(answers, Estimate::estimate), rows))));
        }
        for (int i = 0; i < Math.min(MOST_FITS, fits.size()); i++) {
            charts.add(new FitPlots((Fitted) fits.get(i), questions, timeUnit)
                    .main(
                            "model-" + (i + 1),
                            (i + 1) + ". "
                                    + CompareSummary.label(fits.get(i).model().choice())));
        }
        return charts;
    }

    private static double orElse(double bound, Estimate value) {
        return Double.isNaN(bound) ? value.estimate() : bound;
    }

    public static List<Chart> simulation(Simulated simulated) {
        Map<String, Map<String, Simulated.Spread>> byQuantity = new LinkedHashMap<>();
        simulated
                .analyses()
                .forEach((name, analysis) -> analysis.quantiles()
                        .forEach(life -> byQuantity
                                .computeIfAbsent(Digits.bLife(life.p()) + " life", key -> new LinkedHashMap<>())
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
                    k -> each(spreads, spread -> spread.percentiles().get(k));
            double[] rows = rows(spreads.size());
            if (!Double.isNaN(truth) && charts.size() < 12) {
                charts.add(new Chart(
                        "spread-" + (charts.size() + 1),
                        "Estimates of " + quantity,
                        "Where the simulated tests' estimates fell, about the truth.",
                        lifeAxis(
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

    public static List<Chart> forecast(Forecast forecast, Bounds bounds) {
        double[] periods = each(forecast.periods(), Forecast.Period::period);
        List<Estimate> single = forecast.periods().stream()
                .map(period -> period.claims().expected())
                .toList();
        List<Estimate> summed = forecast.periods().stream()
                .map(period -> period.claims().cumulative())
                .toList();
        String label = Digits.percent(bounds.confidence()) + " prediction bounds";
        Axis axis = Axis.counting("Period").holding(0.4, periods.length + 0.6);
        List<Series> total = new ArrayList<>(List.of(
                Series.of(Series.Mark.LINE, "expected", Series.INK, periods, each(summed, Estimate::estimate)),
                Series.of(Series.Mark.POINTS, "expected", Series.INK, periods, each(summed, Estimate::estimate)),
                Series.between(
                        Series.Mark.BAND,
                        label,
                        0,
                        periods,
                        each(summed, value -> orElse(value.lower(), value)),
                        each(summed, value -> orElse(value.upper(), value)))));
        forecast.periods().get(0).causes().keySet().stream()
                .limit(Observed.MOST_GROUPS - 1L)
                .forEach(cause -> total.add(Series.of(
                        Series.Mark.DASHED,
                        "by " + cause,
                        total.size() - 2,
                        periods,
                        each(
                                forecast.periods(),
                                period -> Objects.requireNonNull(period.causes().get(cause))
                                        .cumulative()
                                        .estimate()))));
        return List.of(
                new Chart(
                        "claims",
                        "Claims in each period",
                        "The bounds cover both chance and the uncertainty of the fit.",
                        axis,
                        Axis.linear("Claims").holding(0),
                        List.of(
                                Series.between(
                                        Series.Mark.COLUMNS,
                                        "expected",
                                        0,
                                        periods,
                                        each(single, Estimate::estimate),
                                        new double[periods.length]),
                                Series.between(
                                        Series.Mark.SPANS,
                                        label,
                                        Series.INK,
                                        periods,
                                        each(single, value -> orElse(value.lower(), value)),
                                        each(single, value -> orElse(value.upper(), value))))),
                new Chart(
                        "cumulative-claims",
                        "Claims in all",
                        "From now to the end of each period.",
                        axis,
                        Axis.linear("Claims").holding(0),
                        total));
    }
}
