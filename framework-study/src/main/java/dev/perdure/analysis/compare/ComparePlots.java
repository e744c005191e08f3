package dev.perdure.analysis.compare;

import dev.perdure.Perdure;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.fits.FitPlots;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The plots of a comparison. */
final class ComparePlots {
    private static final int MOST_FITS = 6;
    private static final int MOST_ROWS = 30;

    private ComparePlots() {}

    static List<Chart> of(Perdure engine, CompareSummary summary, Questions questions, String timeUnit) {
        List<Fit> fits = summary.fits().stream().limit(MOST_ROWS).toList();
        Axis models = Axis.names(
                fits.stream().map(fit -> Phrases.label(fit.model().choice())).toList());
        double[] rows = Series.rows(fits.size());
        double[] gaps = Series.each(fits, fit -> fit.aic() - fits.get(0).aic());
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

            charts.add(new Chart(
                    "answers",
                    "What each model answers",
                    "Where models that fit alike disagree, the choice of model is part of the uncertainty.",
                    Axis.fitting(
                            summary.firstAxis(),
                            answers.stream()
                                    .flatMapToDouble(
                                            each -> DoubleStream.of(each.lower(), each.estimate(), each.upper()))),
                    models,
                    List.of(
                            Series.between(
                                    Series.Mark.RANGES,
                                    Phrases.bounds(questions.bounds()) + " bounds",
                                    0,
                                    Series.side(answers, Estimate::lower),
                                    rows,
                                    Series.side(answers, Estimate::upper)),
                            Series.of(
                                    Series.Mark.POINTS,
                                    "estimate",
                                    0,
                                    Series.each(answers, Estimate::estimate),
                                    rows))));
        }
        for (int i = 0; i < Math.min(MOST_FITS, fits.size()); i++) {
            charts.add(new FitPlots(engine, fits.get(i), questions, timeUnit)
                    .main(
                            "model-" + (i + 1),
                            (i + 1) + ". " + Phrases.label(fits.get(i).model().choice())));
        }
        return charts;
    }
}
