package dev.perdure.internal.repairs;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.describe.Fleet;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.fit.PositiveQuantity;
import dev.perdure.internal.numeric.Ordering;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The mean number of repairs and their rate, by the fit and by the data. */
final class RepairCurves {
    /** More steps than this are a solid line. */
    private static final int MOST_POINTS = 400;

    /** Curves go a little past a target, unless it is so many times today's age that the data would be lost in a corner. */
    private static final double FURTHEST_TARGET = 4;

    private static final double PAST_TARGET = 1.1;

    private RepairCurves() {}

    static FitCurves.RepairHistory of(FitView view) {
        double end = Math.max(
                view.fit.watchedTo(),
                view.questions.age()
                        + view.questions.times().stream()
                                .mapToDouble(time -> time)
                                .max()
                                .orElse(0));
        double[] at = view.fit.estimates().coefficients;
        NhppMean means = new NhppMean(view.regression, view.regression.place(view.reference));
        if (!Double.isNaN(view.questions.targetMtbf())) {
            double today = view.fit.watchedTo();
            double reached = new TargetAge(view.fit.estimates(), means, today, view.questions.targetMtbf()).at(at);
            end = reached < FURTHEST_TARGET * today ? Math.max(end, PAST_TARGET * reached) : end;
        }
        double[] ages = FitView.steps(end / 200, end);
        Optional<DesignMatrix> design =
                view.fit.evidence().map(evidence -> evidence.problem().design());
        return new FitCurves.RepairHistory(
                view.banded(
                        ages,
                        age -> means.count(at, 0, age),
                        age -> PositiveQuantity.of(view.fit.estimates(), each -> means.count(each, 0, age))),
                view.banded(
                        ages,
                        age -> means.rate(at, age),
                        age -> PositiveQuantity.of(view.fit.estimates(), each -> means.rate(each, age))),
                design.stream()
                        .flatMap(data -> data.groups(FitView.MOST_GROUPS).stream()
                                .map(group -> group(view, DerivedRows.select(data.rows(), group.rows), group.codes)))
                        .toList(),
                design.map(data -> MeanCumulativeFunction.logs(data.rows())).orElse(List.of()));
    }

    /** Where no system was watched, the points rise by what the fit puts there. */
    private static FitCurves.Group group(FitView view, Rows rows, double[] codes) {
        Fleet fleet = MeanCumulativeFunction.of("", rows, view.questions.bounds());
        NhppMean means = new NhppMean(view.regression, view.regression.place(codes));
        double[] at = view.fit.estimates().coefficients;
        List<double[]> gaps = MeanCumulativeFunction.unwatched(fleet);
        double[] ends = gaps.stream().mapToDouble(gap -> gap[1]).toArray();
        double[] unseen = new double[gaps.size() + 1];
        for (int i = 0; i < gaps.size(); i++) {
            unseen[i + 1] = unseen[i] + means.count(at, gaps.get(i)[0], ends[i]);
        }
        List<Fleet.Rise> shown = IntStream.range(0, fleet.steps().size())
                .filter(i -> i % (1 + fleet.steps().size() / MOST_POINTS) == 0)
                .mapToObj(fleet.steps()::get)
                .toList();
        return new FitCurves.Group(
                view.regression.conditions().decode(codes),
                Curve.of(
                        shown.stream().mapToDouble(Fleet.Rise::time).toArray(),
                        shown.stream()
                                .mapToDouble(step -> unseen[Ordering.below(ends, step.time())]
                                        + step.meanCumulative().value().estimate())
                                .toArray()),
                Curve.of(FitView.steps(fleet.lastTime() / 200, fleet.lastTime()), age -> means.count(at, 0, age)));
    }
}
