package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.nonparametric.Spells;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The share failed, by the data and by the fit. */
final class Probabilities {
    private Probabilities() {}

    /** For one cause, or −1 for all. Without data it has the reference alone. */
    static FitCurves.Probability of(FitView view, Optional<Observed> observed, int cause) {
        List<Observed.Group> groups = observed.map(data -> data.groups).orElse(List.of());
        List<Curve> points = new ArrayList<>();
        for (Observed.Group group : groups) {
            Law law = view.law(group.codes);
            points.add(Observed.points(
                    observed.orElseThrow().spells(group, cause), time -> failed(law, cause, new double[] {time})[0]));
        }
        DoubleSummaryStatistics shares = DoubleStream.concat(
                        points.stream().flatMapToDouble(curve -> Arrays.stream(curve.y())),
                        view.questions.quantiles().stream().mapToDouble(p -> p))
                .filter(p -> p > 0 && p < 1)
                .summaryStatistics();
        double lowest =
                shares.getCount() == 0 || groups.isEmpty() ? Math.min(0.01, shares.getMin()) : shares.getMin() / 1.5;
        double highest = groups.isEmpty()
                ? 0.99
                : Math.min(1 - (1 - shares.getMax()) / 2, Math.max(1.3 * shares.getMax(), 4 * lowest));
        boolean withReference = cause < 0
                && (view.hasUse
                        || groups.isEmpty()
                        || observed.orElseThrow().design.varies());
        double[] times = span(view, points, lowest, highest, withReference);
        LinearPredictor reference = view.regression.place(view.reference);
        return new FitCurves.Probability(
                IntStream.range(0, groups.size())
                        .mapToObj(i -> new FitCurves.Group(
                                view.regression.conditions().decode(groups.get(i).codes),
                                points.get(i),
                                Curve.of(times, failed(view.law(groups.get(i).codes), cause, times))))
                        .toList(),
                withReference
                        ? Optional.of(view.banded(
                                times,
                                view.law(view.reference)::cdf,
                                time -> Quantity.probability(view.regression.model(), reference, time, true)))
                        : Optional.empty(),
                observed.filter(Observed::isBanded).isPresent(),
                lowest,
                highest);
    }

    private static double[] span(FitView view, List<Curve> points, double lowest, double highest, boolean withUse) {
        Law law = view.law(view.reference);
        DoubleStream.Builder times = DoubleStream.builder();
        points.forEach(curve -> Arrays.stream(curve.x()).forEach(times));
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
                FailureQuadrature.visit(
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
    static Curve residuals(FitView view, Observed observed) {
        Spells spells = new Spells(observed.thinned.length);
        for (int row : observed.thinned) {
            Law law = view.law(observed.design.codes(row));
            spells.add(observed.rows, row, observed.weight(row, true), true, time -> -law.logSurvival(time));
        }
        Curve points = Observed.points(spells, hazard -> -Math.expm1(-hazard));
        return Curve.of(
                Arrays.stream(points.x()).map(hazard -> -Math.expm1(-hazard)).toArray(), points.y());
    }
}
