package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The share failed, by the data and by the fit. */
final class ProbabilityPlot {
    /** Without data, the plot runs from this share to its complement. */
    private static final double USUAL_TAIL = 0.01;

    /** Room below the lowest point and above the highest, as factors on their shares; and the least factor between the two ends. */
    private static final double ROOM_BELOW = 1.5;

    private static final double ROOM_ABOVE = 1.3;
    private static final double LEAST_RANGE = 4;

    /** Room at each side, as a share of the times' range. */
    private static final double MARGIN = 0.06;

    private ProbabilityPlot() {}

    /** For one cause, or −1 for all. Without data it has the reference alone. */
    static FitCurves.Probability of(FitView view, DataCurves data, int cause) {
        List<DataCurves.Positions> groups = data.positions(cause);
        List<Curve> points = groups.stream().map(DataCurves.Positions::points).toList();
        DoubleSummaryStatistics shares = DoubleStream.concat(
                        points.stream().flatMapToDouble(curve -> Arrays.stream(curve.y())),
                        view.questions.quantiles().stream().mapToDouble(p -> p))
                .filter(p -> p > 0 && p < 1)
                .summaryStatistics();
        double lowest = shares.getCount() == 0 || groups.isEmpty()
                ? Math.min(USUAL_TAIL, shares.getMin())
                : shares.getMin() / ROOM_BELOW;
        double highest = groups.isEmpty()
                ? 1 - USUAL_TAIL
                : Math.min(1 - (1 - shares.getMax()) / 2, Math.max(ROOM_ABOVE * shares.getMax(), LEAST_RANGE * lowest));
        boolean withReference = cause < 0 && (view.hasUse || groups.isEmpty() || data.isAtReference());
        double[] times = span(view, points, lowest, highest, withReference);
        LinearPredictor reference = view.regression.place(view.reference);
        return new FitCurves.Probability(
                groups.stream()
                        .map(group -> new FitCurves.Group(
                                group.at(),
                                group.points(),
                                Curve.of(times, group.fitted().apply(times))))
                        .toList(),
                withReference
                        ? Optional.of(view.banded(
                                times,
                                view.law(view.reference)::cdf,
                                time -> LifeQuantities.probability(view.regression.model(), reference, time, true)))
                        : Optional.empty(),
                data.isCarried(),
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
        double from = range.getCount() < 2 ? law.scaled(FitView.reach(law, USUAL_TAIL)) : range.getMin();
        double to = range.getCount() < 2 ? law.scaled(FitView.reach(law, 1 - USUAL_TAIL)) : range.getMax();
        double pad = to > from ? MARGIN * (to - from) : 0.5;
        return view.times(law.unscaled(from - pad), law.unscaled(to + pad));
    }
}
