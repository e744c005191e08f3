package dev.perdure.app.internal.report;

import dev.perdure.api.StandardDistribution;
import dev.perdure.app.internal.chart.Axis;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.Series;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.Panels;
import dev.perdure.internal.nonparametric.Spells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Plots on the model's own probability paper. */
final class ProbabilityPlots {
    private ProbabilityPlots() {}

    /** For one cause, or −1 for all. Without data it shows the use condition alone. */
    static Chart of(FitView view, Optional<Observed> observed, int cause, String id, String title) {
        List<Series> points = new ArrayList<>();
        List<Observed.Group> groups = observed.map(data -> data.groups).orElse(List.of());
        boolean single = groups.size() == 1 && Arrays.equals(groups.get(0).codes, view.reference);
        for (Observed.Group group : groups) {
            Law law = view.law(group.codes);
            points.add(Observed.points(
                    single ? "data" : group.label,
                    points.size(),
                    observed.orElseThrow().spells(group, cause),
                    time -> failed(law, cause, new double[] {time})[0]));
        }
        DoubleSummaryStatistics shares = DoubleStream.concat(
                        points.stream().flatMapToDouble(series -> Arrays.stream(series.y)),
                        view.questions.quantiles().stream().mapToDouble(p -> p))
                .filter(p -> p > 0 && p < 1)
                .summaryStatistics();
        double lowest =
                shares.getCount() == 0 || groups.isEmpty() ? Math.min(0.01, shares.getMin()) : shares.getMin() / 1.5;
        double highest = groups.isEmpty()
                ? 0.99
                : Math.min(1 - (1 - shares.getMax()) / 2, Math.max(1.3 * shares.getMax(), 4 * lowest));
        double[] times = span(view, points, lowest, highest, cause < 0 && (view.hasUse || groups.isEmpty()));
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < groups.size() && !(single && cause < 0); i++) {
            series.add(Series.of(
                            Series.Mark.LINE,
                            single ? "fit" : groups.get(i).label,
                            i,
                            times,
                            failed(view.law(groups.get(i).codes), cause, times))
                    .clipped());
        }
        if (cause < 0 && (view.hasUse || groups.isEmpty())) {
            series.add(Series.curve(
                            Series.Mark.LINE,
                            single || view.label(view.reference).isEmpty()
                                    ? "fit"
                                    : (view.hasUse ? "use: " : "") + view.label(view.reference),
                            Series.INK,
                            times,
                            view.law(view.reference)::cdf)
                    .clipped());
            series.add(view.band(
                            Series.INK,
                            times,
                            time -> Quantity.probability(
                                    view.regression.model(), view.regression.place(view.reference), time, true))
                    .clipped());
        }
        series.addAll(points);
        String caption = groups.isEmpty()
                ? "The fitted share that has failed by each time."
                : "Points assume no model (Kaplan-Meier, or Turnbull for intervals); lines are the fit. Points that bend away from their line speak against the model."
                        + (cause < 0 ? "" : " Failures by other causes count as survivors.")
                        + (observed.orElseThrow().isBanded()
                                ? " The conditions are many, so times are carried to four typical ones."
                                : "");
        return new Chart(
                id,
                title,
                caption,
                view.timeAxis("Time").holding(times[0], times[FitView.STEPS]),
                Axis.paper("Share failed", view.regression.model().paper()).holding(lowest, highest),
                series);
    }

    private static double[] span(FitView view, List<Series> points, double lowest, double highest, boolean withUse) {
        Law law = view.law(view.reference);
        DoubleStream.Builder times = DoubleStream.builder();
        points.forEach(series -> Arrays.stream(series.x).forEach(times));
        if (withUse) {
            DoubleStream.concat(
                            DoubleStream.of(law.quantile(lowest), law.quantile(highest)),
                            view.questions.times().stream().mapToDouble(time -> time))
                    .forEach(times);
        }
        DoubleSummaryStatistics range =
                times.build().map(law::scaled).filter(Double::isFinite).summaryStatistics();
        double from = range.getCount() < 2 ? law.scaled(FitView.reach(law, 0.01)) : range.getMin();
        double to = range.getCount() < 2 ? law.scaled(FitView.reach(law, 0.99)) : range.getMax();
        double pad = to > from ? 0.06 * (to - from) : 0.5;
        return view.times(law.unscaled(from - pad), law.unscaled(to + pad));
    }

    /**
     * The share failed at rising times. For a cause it is what Kaplan-Meier estimates with the others censored,
     * 1 − exp(−∫ its hazard), which is right for dependent causes too.
     */
    private static double[] failed(Law law, int cause, double[] times) {
        double[] shares = new double[times.length];
        double[] hazard = {0};
        for (int i = 0; i < times.length; i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : times[i - 1];
            if (cause >= 0) {
                double logMass = law.logBetween(from, times[i]);
                Panels.visit(
                        law,
                        from,
                        times[i],
                        (time, weight) -> hazard[0] +=
                                weight * law.causeShare(cause, time) * Math.exp(logMass - law.logSurvival(time)));
            }
            shares[i] = cause < 0
                    ? law.cdf(times[i])
                    : law.logSurvival(times[i]) < -20 ? Double.NaN : -Math.expm1(-hazard[0]);
        }
        return shares;
    }

    /** Every row's time as its fitted cumulative hazard, which is a unit exponential if the model holds. */
    static Chart residuals(FitView view, Observed observed) {
        Spells spells = new Spells(observed.thinned.length);
        for (int row : observed.thinned) {
            Law law = view.law(observed.design.codes(row));
            spells.add(observed.rows, row, observed.weight(row, true), true, time -> -law.logSurvival(time));
        }
        Series points = Observed.points("all units", 0, spells, hazard -> -Math.expm1(-hazard));
        double[] fitted =
                Arrays.stream(points.x).map(hazard -> -Math.expm1(-hazard)).toArray();
        double[] diagonal = {1e-15, 1 - 1e-15};
        StandardDistribution paper = view.regression.model().paper();
        return new Chart(
                "residuals",
                "Residuals",
                "All conditions together, each time replaced by the share that the fit has failing by then. A good fit follows the diagonal.",
                Axis.paper("Share failed, by the fit", paper),
                Axis.paper("Share failed, by the data", paper),
                List.of(
                        Series.of(Series.Mark.DASHED, "perfect fit", Series.INK, diagonal, diagonal)
                                .clipped(),
                        Series.of(Series.Mark.POINTS, points.label, 0, fitted, points.y)));
    }
}
