package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Ordering;
import dev.perdure.internal.numeric.Statistics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mean cumulative function (MCF) of repairs and of their cost, with each system's record. */
final class MeanCumulativeFunction {
    private final Rows rows;
    private final Bounds bounds;
    private final List<ObservationWindow> windows;
    /** Of the number, and then of any cost. */
    private final List<NelsonEstimator> estimators = new ArrayList<>();

    private MeanCumulativeFunction(Rows rows, List<List<ObservationWindow>> systems, Bounds bounds) {
        this.rows = rows;
        this.bounds = bounds;
        this.windows = systems.stream()
                .flatMap(List::stream)
                .filter(window -> window.length() > 0)
                .toList();
        boolean isPooled = ObservationWindow.arePooled(rows);
        estimators.add(new NelsonEstimator(rows, isPooled, row -> 1));
        if (IntStream.range(0, rows.size()).anyMatch(row -> rows.cost(row) >= 0)) {
            estimators.add(new NelsonEstimator(rows, isPooled, rows::cost));
        }
    }

    static Fleet of(String name, Rows rows, Bounds bounds) {
        List<List<ObservationWindow>> systems = ObservationWindow.bySystem(rows);
        return new Fleet(
                name,
                rows.counts().units(),
                rows.counts().failures(),
                rows.lastTime(),
                new MeanCumulativeFunction(rows, systems, bounds).steps(),
                LaplaceTest.of(rows, systems),
                systems.stream().map(system -> log(rows, system)).toList());
    }

    static List<Fleet.Log> logs(Rows rows) {
        return ObservationWindow.bySystem(rows).stream()
                .map(system -> log(rows, system))
                .toList();
    }

    private static Fleet.Log log(Rows rows, List<ObservationWindow> system) {
        ObservationWindow first = system.get(0);
        ObservationWindow last = system.get(system.size() - 1);
        return new Fleet.Log(
                rows.particulars().systems().get(rows.unit(first.watch())),
                first.from(),
                last.to(),
                IntStream.range(first.first(), last.watch())
                        .filter(row -> rows.kind(row) == Sample.Kind.EXACT)
                        .mapToObj(rows::time)
                        .toList(),
                system.stream()
                        .map(window -> new Fleet.Window(window.from(), window.to(), window.systems(), window.repairs()))
                        .toList());
    }

    /** The stretches of age, up to the last, in which no system was watched: each with its start and its end. */
    static List<double[]> unwatched(Fleet fleet) {
        List<double[]> gaps = new ArrayList<>();
        double reached = 0;
        for (Fleet.Window window : fleet.systems().stream()
                .flatMap(system -> system.windows().stream())
                .sorted(Comparator.comparingDouble(Fleet.Window::from))
                .toList()) {
            if (window.from() > reached) {
                gaps.add(new double[] {reached, window.from()});
            }
            reached = Math.max(reached, window.to());
        }
        return gaps;
    }

    private Deque<ObservationWindow> sorted(ToDoubleFunction<ObservationWindow> by) {
        return Arrays.stream(Ordering.by(
                        IntStream.range(0, windows.size()).toArray(), i -> by.applyAsDouble(windows.get(i))))
                .mapToObj(windows::get)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** At one age repairs come first; then some systems leave, and then others come. */
    private List<Fleet.Rise> steps() {
        boolean isGrouped = rows.particulars().isGrouped();
        int[] repairs = Ordering.by(
                IntStream.range(0, rows.size()).filter(rows::isFailure).toArray(), rows::time);
        Deque<ObservationWindow> entering = sorted(ObservationWindow::from);
        Deque<ObservationWindow> leaving = sorted(ObservationWindow::to);
        double z = Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO);
        List<Fleet.Rise> steps = new ArrayList<>();
        double before = 0;
        for (int next = 0; !leaving.isEmpty(); ) {
            double change = Math.min(
                    leaving.element().to(),
                    entering.isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : entering.element().from());
            double time = next < repairs.length ? Math.min(change, rows.time(repairs[next])) : change;
            double passed = time - before;
            estimators.forEach(each -> each.advance(passed));
            long seen = 0;
            for (; next < repairs.length && rows.time(repairs[next]) == time; next++) {
                int row = repairs[next];
                seen += rows.count(row);
                if (!isGrouped) {
                    estimators.forEach(each -> each.repair(row));
                }
            }
            if (isGrouped ? leaving.element().to() == time : seen > 0) {
                steps.add(rise(time, seen, z));
            }
            pass(leaving, window -> window.to() == time, NelsonEstimator::leave);
            pass(entering, window -> window.from() == time, NelsonEstimator::enter);
            before = time;
        }
        return steps;
    }

    private void pass(
            Deque<ObservationWindow> waiting,
            Predicate<ObservationWindow> isDue,
            BiConsumer<NelsonEstimator, ObservationWindow> change) {
        while (!waiting.isEmpty() && isDue.test(waiting.element())) {
            ObservationWindow window = waiting.remove();
            estimators.forEach(each -> change.accept(each, window));
        }
    }

    private Fleet.Rise rise(double time, long repairs, double z) {
        NelsonEstimator number = estimators.get(0);
        return new Fleet.Rise(
                time,
                number.watched(),
                repairs,
                number.mean(z, bounds.sided()),
                estimators.size() > 1 ? Optional.of(estimators.get(1).mean(z, bounds.sided())) : Optional.empty());
    }
}
