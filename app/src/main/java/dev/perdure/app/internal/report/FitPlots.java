package dev.perdure.app.internal.report;

import dev.perdure.api.LifeModel;
import dev.perdure.app.internal.chart.Axis;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.Series;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.law.Aged;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Place;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The plots of one fit. */
public final class FitPlots {
    private static final int MOST_EXTRA = 8;

    private final FitView view;
    private final Optional<Observed> observed;

    public FitPlots(Fitted fit, Questions questions, String timeUnit) {
        this.view = new FitView(fit, questions, timeUnit);
        this.observed = fit.evidence()
                .map(Evidence::optimum)
                .filter(optimum -> fit.data().increments() == 0)
                .map(optimum -> new Observed(view, optimum.problem()));
    }

    /** The one plot by which the fit is judged. */
    public Chart main(String id, String title) {
        return view.fit.data().increments() > 0 && view.fit.evidence().isPresent()
                ? new WearPlots(view).paths(id, title)
                : ProbabilityPlots.of(view, observed, -1, id, title);
    }

    public List<Chart> all() {
        if (!view.fit.hasEstimate()) {
            return List.of(boundOnly());
        }
        boolean paths = view.fit.data().increments() > 0 && view.fit.evidence().isPresent();
        List<Chart> charts = new ArrayList<>(List.of(
                paths
                        ? main("paths", "Degradation paths")
                        : main("probability", "Probability plot: " + view.regression.name())));
        if (paths) {
            charts.add(
                    ProbabilityPlots.of(view, observed, -1, "probability", "Life distribution" + view.atReference()));
        }
        IntStream.range(0, view.regression.factors().size())
                .filter(f -> !view.regression.factors().get(f).isCategory())
                .limit(MOST_EXTRA)
                .forEach(f -> charts.add(lifeAgainstStress(f)));
        charts.addAll(curves());
        observed.ifPresent(data -> charts.add(ProbabilityPlots.residuals(view, data)));
        if (paths) {
            charts.add(new WearPlots(view).residuals());
        }
        List<String> causes = view.regression.causes();
        for (int cause = 0;
                cause < Math.min(causes.size(), 3 * MOST_EXTRA) && causes.size() > 1 && observed.isPresent();
                cause++) {
            charts.add(
                    ProbabilityPlots.of(view, observed, cause, "cause-" + (cause + 1), "Cause: " + causes.get(cause)));
        }
        return charts;
    }

    private Chart boundOnly() {
        Law law = view.regression
                .place(view.reference)
                .law(
                        Aged.of(view.regression.model(), view.questions.age()),
                        view.fit.edges(view.questions.bounds().confidence()).get(0));
        return new Chart(
                "reliability",
                "Reliability" + view.atReference(),
                "With no failures there is no estimate. The true curve lies above this one, if the fixed values are right.",
                Axis.linear(view.timeTitle("Time")).holding(0),
                Axis.shares("Still working").holding(0, 1),
                List.of(Series.curve(
                        Series.Mark.DASHED,
                        Digits.percent(view.questions.bounds().confidence()) + " lower bound",
                        0,
                        FitView.steps(0, FitView.reach(law, 0.9)),
                        time -> 1 - law.cdf(time))));
    }

    private List<Chart> curves() {
        LifeModel model = Aged.of(view.regression.model(), view.questions.age());
        Place place = view.regression.place(view.reference);
        Law law = place.law(model, view.fit.estimates().coefficients);
        // A long tail would squeeze everything else against the axis.
        double end = Math.min(FitView.reach(law, 0.97), 6 * Math.abs(FitView.reach(law, 0.5)));
        double[] times = FitView.steps(end / 1000, end);
        Axis axis = Axis.linear(view.timeTitle(
                        view.questions.age() > 0 ? "Time after an age of " + Digits.of(view.questions.age()) : "Time"))
                .holding(0, end);
        // For a thousand or a million units of time, so that the ticks are plain numbers.
        double per = Math.pow(1000, Math.max(0, Math.ceil(Math.log10(end) / 3 - 0.4)));
        DoubleUnaryOperator hazard = time -> per * Math.exp(law.logDensity(time) - law.logSurvival(time));
        return List.of(
                new Chart(
                        "reliability",
                        "Reliability" + view.atReference(),
                        "The share still working.",
                        axis,
                        Axis.shares("Still working").holding(0, 1),
                        List.of(
                                Series.curve(Series.Mark.LINE, "fit", 0, times, time -> 1 - law.cdf(time)),
                                view.band(0, times, time -> Quantity.probability(model, place, time, false)))),
                new Chart(
                        "hazard",
                        "Hazard" + view.atReference(),
                        "The failure rate of the units that still work. Rising means wear-out; falling means early failures.",
                        axis,
                        Axis.linear("Failures per " + view.span(per)).holding(0),
                        List.of(
                                Series.curve(Series.Mark.LINE, "", 0, times, hazard)
                                        .clipped(),
                                Series.curve(
                                        Series.Mark.LINE, "", 0, Arrays.copyOfRange(times, 1, times.length), hazard))));
    }

    static Axis stressAxis(Factor factor, double low, double high) {
        double sign = factor.term(high) < factor.term(low) ? -1 : 1;
        return Axis.scaled(
                factor.name() + " (" + factor.stress().relation().name() + " scale)",
                value -> sign * factor.term(value));
    }

    private double[] with(int factor, double value) {
        double[] codes = view.reference.clone();
        codes[factor] = value;
        return codes;
    }

    private Chart lifeAgainstStress(int f) {
        Factor factor = view.regression.factors().get(f);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(view.reference[f]),
                        view.fit.tested().stream()
                                .mapToDouble(at -> view.regression.encode(at, "data")[f]))
                .summaryStatistics();
        double[] stresses = Arrays.stream(FitView.steps(0, 1))
                .map(share -> factor.between(range.getMin(), range.getMax(), share))
                .toArray();
        double main = view.questions.quantiles().isEmpty()
                ? 0.1
                : view.questions.quantiles().get(0);
        LifeModel model = view.regression.model();
        List<Series> series = new ArrayList<>();
        observed.ifPresent(data -> {
            for (boolean failed : new boolean[] {true, false}) {
                int[] rows = Arrays.stream(data.thinned)
                        .filter(row -> data.rows.isFailure(row) == failed)
                        .toArray();
                series.add(Series.of(
                        failed ? Series.Mark.POINTS : Series.Mark.HOLLOW,
                        failed ? "failed" : "still working",
                        failed ? 0 : 2,
                        Arrays.stream(rows)
                                .mapToDouble(row -> data.design.codes(row)[f])
                                .toArray(),
                        Arrays.stream(rows)
                                .mapToDouble(row -> data.carry(
                                                row, with(f, data.design.codes(row)[f]))
                                        .applyAsDouble(data.rows.time(row)))
                                .toArray()));
            }
        });
        for (double p : DoubleStream.of(main, 0.5).distinct().toArray()) {
            series.add(Series.curve(
                    p == main ? Series.Mark.LINE : Series.Mark.DASHED,
                    Digits.bLife(p) + " life",
                    Series.INK,
                    stresses,
                    value -> view.law(with(f, value)).quantile(p)));
        }
        series.add(view.band(
                Series.INK, stresses, value -> Quantity.quantile(model, view.regression.place(with(f, value)), main)));
        if (view.hasUse) {
            series.add(Series.of(Series.Mark.POINTS, "use", 1, new double[] {view.reference[f]}, new double[] {
                view.law(view.reference).quantile(main)
            }));
        }
        return new Chart(
                "life-stress-" + (f + 1),
                "Life against " + factor.name(),
                "How far the answer is extrapolated from the tested levels."
                        + (view.regression.variableNames().size() > 1
                                ? " The other stresses are held as in " + view.label(view.reference)
                                        + ", and times are carried there."
                                : ""),
                stressAxis(factor, range.getMin(), range.getMax()),
                view.timeAxis("Life"),
                series);
    }
}
