package dev.perdure.analysis.forecast;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.forecast.Forecast;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The plots of a forecast. */
final class ForecastPlots {
    private static final int MOST_CAUSES = 7;

    private ForecastPlots() {}

    static List<Chart> of(Forecast forecast, Bounds bounds, String periodTitle, String noun) {
        double[] periods = Series.each(forecast.periods(), Forecast.Period::period);
        List<Estimate> single = forecast.periods().stream()
                .map(period -> period.claims().expected())
                .toList();
        List<Estimate> summed = forecast.periods().stream()
                .map(period -> period.claims().cumulative())
                .toList();
        String label = Digits.percent(bounds.confidence()) + " prediction bounds";
        Axis axis = Axis.counting(periodTitle).holding(0.4, periods.length + 0.6);
        List<Series> total = new ArrayList<>(List.of(
                Series.of(Series.Mark.LINE, "expected", Series.INK, periods, Series.each(summed, Estimate::estimate)),
                Series.of(Series.Mark.POINTS, "expected", Series.INK, periods, Series.each(summed, Estimate::estimate)),
                Series.between(
                        Series.Mark.BAND,
                        label,
                        0,
                        periods,
                        Series.side(summed, Estimate::lower),
                        Series.side(summed, Estimate::upper))));
        forecast.periods().get(0).causes().keySet().stream()
                .limit(MOST_CAUSES)
                .forEach(cause -> total.add(Series.of(
                        Series.Mark.DASHED,
                        "by " + cause,
                        total.size() - 2,
                        periods,
                        Series.each(
                                forecast.periods(),
                                period -> Objects.requireNonNull(period.causes().get(cause))
                                        .cumulative()
                                        .estimate()))));
        return List.of(
                new Chart(
                        "claims",
                        noun + " in each period",
                        "The bounds cover both chance and the uncertainty of the fit.",
                        axis,
                        Axis.linear(noun).holding(0),
                        List.of(
                                Series.between(
                                        Series.Mark.COLUMNS,
                                        "expected",
                                        0,
                                        periods,
                                        Series.each(single, Estimate::estimate),
                                        new double[periods.length]),
                                Series.between(
                                        Series.Mark.SPANS,
                                        label,
                                        Series.INK,
                                        periods,
                                        Series.side(single, Estimate::lower),
                                        Series.side(single, Estimate::upper)))),
                new Chart(
                        "cumulative-claims",
                        noun + " in all",
                        "From now to the end of each period.",
                        axis,
                        Axis.linear(noun).holding(0),
                        total));
    }
}
