package dev.perdure.analysis.internal.fits;

import dev.perdure.Perdure;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The plots of one fit. */
public final class FitPlots {
    private static final int MOST_STRESSES = 8;
    private static final int MOST_CAUSES = 24;

    private final Fit fit;
    private final FitCurves curves;
    private final Questions questions;
    private final String unit;
    private final String reference;
    private final String band;

    public FitPlots(Perdure engine, Fit fit, Questions questions, String timeUnit) {
        this.fit = fit;
        this.curves = engine.curves(fit, questions);
        this.questions = questions;
        this.unit = timeUnit;
        this.reference = curves.reference().toString();
        this.band = Digits.percent(questions.bounds().confidence()) + " "
                + (questions.bounds().sided() == Bounds.Sided.TWO ? "" : "two-sided ")
                + Phrases.method(questions.bounds(), fit.model().priors()) + " band";
    }

    /** The one plot by which the fit is judged. */
    public Chart main(String id, String title) {
        if (fit.isOfRepairs()) {
            return RepairPlots.mean(curves.repairs().orElseThrow(), curves, band, unit, id, title);
        }
        return curves.wear()
                .map(wear -> wearPlots(wear).paths(id, title))
                .orElseGet(() -> probability(curves.probability(), false, id, title));
    }

    public List<Chart> all() {
        if (!Fitting.hasEstimate(fit)) {
            return List.of(boundOnly());
        }
        if (fit.isOfRepairs()) {
            FitCurves.RepairHistory history = curves.repairs().orElseThrow();
            return Stream.of(
                            List.of(
                                    RepairPlots.mean(
                                            history, curves, band, unit, "mean-repairs", "Mean number of repairs"),
                                    RepairPlots.rate(history, atReference(), band, unit)),
                            RepairPlots.events(history.systems(), unit),
                            EffectPlots.of(curves.effects()),
                            PriorPlots.of(curves.priors()))
                    .flatMap(List::stream)
                    .toList();
        }
        Optional<WearPlots> wear = curves.wear().map(this::wearPlots);
        List<Chart> charts = new ArrayList<>();
        wear.ifPresent(plots -> charts.add(plots.paths("paths", "Degradation paths")));
        List<FitCurves.History> histories = curves.histories();
        charts.add(probability(
                curves.probability(),
                false,
                "probability",
                wear.isPresent()
                        ? "Life distribution" + atReference()
                        : "Probability plot: " + fit.model().choice().name()));
        histories.stream()
                .limit(MOST_STRESSES)
                .forEach(each -> charts.add(history(each, "profile-" + (histories.indexOf(each) + 1))));
        curves.stresses().stream().limit(MOST_STRESSES).forEach(stress -> charts.add(lifeAgainst(stress)));
        charts.addAll(EffectPlots.of(curves.effects()));
        charts.addAll(PriorPlots.of(curves.priors()));
        charts.addAll(reliabilityAndHazard());
        curves.residuals().ifPresent(points -> charts.add(residuals(points)));
        wear.ifPresent(plots -> charts.add(plots.residuals()));
        List<String> causes = curves.causes();
        for (int i = 0; i < Math.min(causes.size(), MOST_CAUSES); i++) {
            charts.add(probability(
                    curves.probability(causes.get(i)), true, "cause-" + (i + 1), "Cause: " + causes.get(i)));
        }
        return charts;
    }

    private WearPlots wearPlots(FitCurves.Wear wear) {
        return new WearPlots(wear, reference, Phrases.titled("Time", unit));
    }

    private String atReference() {
        return Phrases.at(curves.reference());
    }

    private Axis timeAxis(String what) {
        return curves.plainTime() ? Axis.linear(Phrases.titled(what, unit)) : Axis.log(Phrases.titled(what, unit));
    }

    private Chart probability(FitCurves.Probability plot, boolean ofCause, String id, String title) {
        List<FitCurves.Group> groups = plot.groups();
        boolean single = groups.size() == 1 && groups.get(0).at().equals(curves.reference());
        boolean equivalent = plot.carried() && groups.size() == 1;
        IntFunction<String> label =
                i -> (plot.carried() ? "around " : "") + groups.get(i).at();
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < groups.size() && (ofCause || !single); i++) {
            series.add(Series.of(
                            Series.Mark.LINE,
                            single ? "fit" : label.apply(i),
                            i,
                            groups.get(i).fitted())
                    .clipped());
        }
        plot.reference().ifPresent(line -> {
            series.add(Series.of(
                            Series.Mark.LINE,
                            single || reference.isEmpty() ? "fit" : (curves.isAtUse() ? "use: " : "") + reference,
                            Series.INK,
                            line)
                    .clipped());
            series.add(Series.band(band, Series.INK, line).clipped());
        });
        for (int i = 0; i < groups.size(); i++) {
            series.add(Series.of(
                    Series.Mark.POINTS,
                    single ? "data" : label.apply(i),
                    i,
                    groups.get(i).points()));
        }
        String caption = groups.isEmpty()
                ? "The fitted share that has failed by each time."
                : "Points assume no model (Kaplan-Meier, or Turnbull for intervals); lines are the fit. Points that bend away from their line speak against the model."
                        + (ofCause ? " Failures by other causes count as survivors." : "")
                        + (equivalent
                                ? " Each time is the one that ages a unit as much" + atReference() + "."
                                : plot.carried()
                                        ? " The conditions are many, so times are carried to four typical ones."
                                        : "");
        double[] times =
                plot.reference().orElseGet(() -> groups.get(0).fitted()).x();
        return new Chart(
                id,
                title,
                caption,
                timeAxis(equivalent ? "Equivalent time" : "Time").holding(times[0], times[times.length - 1]),
                Axis.paper("Share failed", curves.paper()).holding(plot.lowest(), plot.highest()),
                series);
    }

    private Chart history(FitCurves.History history, String id) {
        List<Series> series = new ArrayList<>();
        history.profiles().forEach((name, line) -> series.add(Series.of(Series.Mark.LINE, name, series.size(), line)));
        series.add(Series.of(Series.Mark.POINTS, "failed", Series.INK, history.failures()));
        series.add(Series.of(
                Series.Mark.HOLLOW,
                fit.data().increments() > 0 ? "read" : "still working",
                Series.INK,
                history.survivors()));
        return new Chart(
                id,
                "Profiles of " + history.stress(),
                "Each unit stands at the stress that was in force at its time."
                        + (history.others() > 0
                                ? " " + Digits.whole(history.others()) + " more profiles have no line."
                                : ""),
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.linear(history.stress()),
                series);
    }

    private Chart residuals(Curve points) {
        double[] diagonal = {1e-15, 1 - 1e-15};
        return new Chart(
                "residuals",
                "Residuals",
                "All conditions together, each time replaced by the share that the fit has failing by then. A good fit follows the diagonal.",
                Axis.paper("Share failed, by the fit", curves.paper()),
                Axis.paper("Share failed, by the data", curves.paper()),
                List.of(
                        Series.of(Series.Mark.DASHED, "perfect fit", Series.INK, diagonal, diagonal)
                                .clipped(),
                        Series.of(Series.Mark.POINTS, "all units", 0, points)));
    }

    private Chart boundOnly() {
        return new Chart(
                "reliability",
                "Reliability" + atReference(),
                "With no failures there is no estimate. The true curve lies above this one, if the fixed values are right.",
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.shares("Still working").holding(0, 1),
                List.of(Series.of(
                        Series.Mark.DASHED,
                        Digits.percent(questions.bounds().confidence()) + " lower bound",
                        0,
                        curves.reliability())));
    }

    private List<Chart> reliabilityAndHazard() {
        Curve reliability = curves.reliability();
        double[] times = reliability.x();
        double end = times[times.length - 1];
        Axis axis = Axis.linear(Phrases.titled(
                        questions.age() > 0 ? "Time after an age of " + Digits.of(questions.age()) : "Time", unit))
                .holding(0, end);
        // For a thousand or a million units of time, so that the ticks are plain numbers.
        double per = Math.pow(1000, Math.max(0, Math.ceil(Math.log10(end) / 3 - 0.4)));
        double[] hazard =
                Arrays.stream(curves.hazard().y()).map(rate -> per * rate).toArray();
        String span = unit.isEmpty()
                ? (per == 1 ? "unit of time" : Digits.of(per) + " time units")
                : Phrases.amount(per, unit);
        return List.of(
                new Chart(
                        "reliability",
                        "Reliability" + atReference(),
                        "The share still working.",
                        axis,
                        Axis.shares("Still working").holding(0, 1),
                        List.of(Series.of(Series.Mark.LINE, "fit", 0, reliability), Series.band(band, 0, reliability))),
                new Chart(
                        "hazard",
                        "Hazard" + atReference(),
                        "The failure rate of the units that still work. Rising means wear-out; falling means early failures.",
                        axis,
                        Axis.linear("Failures per " + span).holding(0),
                        List.of(
                                Series.of(Series.Mark.LINE, "", 0, times, hazard)
                                        .clipped(),
                                Series.of(
                                        Series.Mark.LINE,
                                        "",
                                        0,
                                        Arrays.copyOfRange(times, 1, times.length),
                                        Arrays.copyOfRange(hazard, 1, times.length)))));
    }

    private Chart lifeAgainst(String stress) {
        FitCurves.LifeStress plot = curves.lifeAgainst(stress);
        List<Series> series = new ArrayList<>(List.of(
                Series.of(Series.Mark.POINTS, "failed", 0, plot.failures()),
                Series.of(Series.Mark.HOLLOW, "still working", 2, plot.survivors()),
                Series.of(Series.Mark.LINE, Digits.bLife(plot.p()) + " life", Series.INK, plot.life())));
        if (plot.p() != 0.5) {
            series.add(Series.of(Series.Mark.DASHED, Digits.bLife(0.5) + " life", Series.INK, plot.median()));
        }
        series.add(Series.band(band, Series.INK, plot.life()));
        series.add(Series.of(Series.Mark.POINTS, "use", 1, plot.use()));
        return new Chart(
                "life-stress-"
                        + (fit.model().stresses().stream()
                                        .map(Stress::name)
                                        .toList()
                                        .indexOf(stress)
                                + 1),
                "Life against " + stress,
                "How far the answer is extrapolated from the tested levels."
                        + (curves.reference().values().size() > 1
                                ? " The other stresses are held as in " + reference + ", and times are carried there."
                                : ""),
                Axis.of(plot.scale()),
                timeAxis("Life"),
                series);
    }
}
