package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The plots of a fitted life distribution, whether it was fitted to lives or to readings. */
public final class DistributionPlots {
    // Each has a plot of its own, and a report should stay readable.
    static final int MOST_STRESSES = 8;
    private static final int MOST_CAUSES = 24;

    /** A share this near to 0 or 1 is off any paper, yet still has a place on its scale. */
    private static final double OFF_THE_PAPER = 1e-15;

    private final PlotContext context;
    private final FitCurves curves;
    private final String unit;
    private final String band;

    public DistributionPlots(PlotContext context) {
        this.context = context;
        this.curves = context.curves();
        this.unit = context.unit();
        this.band = context.band();
    }

    public Chart probability(String id, String title) {
        return probability(curves.probability(), false, id, title);
    }

    /** A probability plot for each cause of failure. */
    public List<Chart> causes() {
        List<String> causes = curves.causes();
        return IntStream.range(0, Math.min(causes.size(), MOST_CAUSES))
                .mapToObj(i -> probability(
                        curves.probability(causes.get(i)), true, "cause-" + (i + 1), "Cause: " + causes.get(i)))
                .toList();
    }

    public List<Chart> lifeAgainstStresses() {
        return curves.stresses().stream()
                .limit(MOST_STRESSES)
                .map(stress -> curves.loadAgainstLife(stress)
                        .map(plot -> snPlot(stress, plot))
                        .orElseGet(() -> lifeAgainst(stress)))
                .toList();
    }

    public Optional<Chart> residuals() {
        return curves.residuals().map(this::residuals);
    }

    private Axis timeAxis(String what) {
        return curves.plainTime() ? Axis.linear(Phrases.titled(what, unit)) : Axis.log(Phrases.titled(what, unit));
    }

    private Chart probability(FitCurves.Probability plot, boolean ofCause, String id, String title) {
        List<FitCurves.Group> groups = plot.groups();
        boolean single = context.isOnlyReference(groups);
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
            series.add(Series.of(Series.Mark.LINE, context.referenceLabel(groups), Series.INK, line)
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
        double[] times =
                plot.reference().orElseGet(() -> groups.get(0).fitted()).x();
        return new Chart(
                id,
                title,
                caption(plot, ofCause),
                timeAxis(equivalent ? "Equivalent time" : "Time").holding(times[0], times[times.length - 1]),
                Axis.paper("Share failed", curves.paper()).holding(plot.lowest(), plot.highest()),
                series);
    }

    private String caption(FitCurves.Probability plot, boolean ofCause) {
        if (plot.groups().isEmpty()) {
            return "The fitted share that has failed by each time.";
        }
        String caption =
                "Points assume no model (Kaplan-Meier, or Turnbull for intervals); lines are the fit. Points that bend away from their line speak against the model."
                        + (ofCause ? " Failures by other causes count as survivors." : "");
        if (!plot.carried()) {
            return caption;
        }
        return caption
                + (plot.groups().size() == 1
                        ? " Each time is the one that ages a unit as much" + context.atReference() + "."
                        : " The conditions are many, so times are carried to four typical ones.");
    }

    private Chart residuals(Curve points) {
        double[] diagonal = {OFF_THE_PAPER, 1 - OFF_THE_PAPER};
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

    /** For a fit with no failures. */
    public Chart boundOnly() {
        return new Chart(
                "reliability",
                "Reliability" + context.atReference(),
                "With no failures there is no estimate. The true curve lies above this one, if the fixed values are right.",
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.shares("Still working").holding(0, 1),
                List.of(Series.of(
                        Series.Mark.DASHED,
                        Digits.percent(context.questions().bounds().confidence()) + " lower bound",
                        0,
                        curves.reliability())));
    }

    public List<Chart> reliabilityAndHazard() {
        Curve reliability = curves.reliability();
        double[] times = reliability.x();
        double end = times[times.length - 1];
        Axis axis = Axis.linear(Phrases.titled(
                        context.questions().age() > 0
                                ? "Time after an age of "
                                        + Digits.of(context.questions().age())
                                : "Time",
                        unit))
                .holding(0, end);
        // For a thousand or a million units of time, so that the ticks are plain numbers.
        double per = Math.pow(1000, Math.max(0, Math.ceil(Math.log10(end) / 3 - 0.4)));
        double[] hazard =
                Arrays.stream(curves.hazard().y()).map(rate -> per * rate).toArray();
        String unnamed = per == 1 ? "unit of time" : Digits.of(per) + " time units";
        String span = unit.isEmpty() ? unnamed : Phrases.amount(per, unit);
        return List.of(
                new Chart(
                        "reliability",
                        "Reliability" + context.atReference(),
                        "The share still working.",
                        axis,
                        Axis.shares("Still working").holding(0, 1),
                        List.of(Series.of(Series.Mark.LINE, "fit", 0, reliability), Series.band(band, 0, reliability))),
                new Chart(
                        "hazard",
                        "Hazard" + context.atReference(),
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

    private String idOf(String stress) {
        return "life-stress-"
                + (context.fit().model().stresses().stream()
                                .map(Stress::name)
                                .toList()
                                .indexOf(stress)
                        + 1);
    }

    private String heldAs() {
        return curves.reference().values().size() > 1
                ? " The other stresses are held as in " + curves.reference() + ", and times are carried there."
                : "";
    }

    private Chart snPlot(String stress, FitCurves.SnCurves plot) {
        List<Series> series = new ArrayList<>(List.of(
                Series.of(Series.Mark.POINTS, "failed", 0, plot.failures()),
                Series.of(Series.Mark.HOLLOW, "run-out", 2, plot.survivors())));
        plot.quantiles().forEach((p, curve) -> {
            boolean isAsked = p == plot.p();
            Series line = Series.of(
                    isAsked ? Series.Mark.LINE : Series.Mark.DASHED,
                    Digits.percent(p) + " failed",
                    isAsked || p == 0.5 ? Series.INK : 1,
                    curve);
            series.add(isAsked ? line : line.clipped());
        });
        series.add(Series.band(
                        band,
                        Series.INK,
                        Objects.requireNonNull(plot.quantiles().get(plot.p())))
                .clipped());
        return new Chart(
                idOf(stress),
                "S-N plot: " + stress + " against life",
                "The load at which each share has failed by each life. A curve that levels off nears a load below which that share never fails."
                        + heldAs(),
                timeAxis("Life"),
                Axis.log(stress),
                series);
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
                idOf(stress),
                "Life against " + stress,
                "How far the answer is extrapolated from the tested levels." + heldAs(),
                Axis.of(plot.scale()),
                timeAxis("Life"),
                series);
    }
}
