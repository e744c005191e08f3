package dev.perdure.internal.bounds;

import dev.perdure.api.DegradationModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.regression.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Each tested unit's life after its last reading. */
final class RemainingLives {
    private RemainingLives() {}

    /** The supplier works once what was asked has its bounds. */
    static Supplier<List<Answers.RemainingLife>> of(
            BoundProblem problem, Questions questions, Function<Quantity, Supplier<Estimate>> ask) {
        Rows rows = problem.sample();
        if (!(problem.model() instanceof DegradationModel process)) {
            return List::of;
        }
        int[] last = new int[rows.units().size()];
        double[] change = new double[last.length];
        // Life ends at the first crossing, whatever the readings do after it.
        double[] furthest = new double[last.length];
        for (int row = 0; row < rows.size(); row++) {
            last[rows.unit(row)] = row;
            change[rows.unit(row)] += rows.change(row);
            furthest[rows.unit(row)] = Math.max(furthest[rows.unit(row)], change[rows.unit(row)]);
        }
        Set<Double> shares = new TreeSet<>(questions.quantiles());
        shares.add(0.5);
        double threshold = problem.regression().study().threshold().orElseThrow();
        List<Supplier<Answers.RemainingLife>> lives = IntStream.range(0, last.length)
                .<Supplier<Answers.RemainingLife>>mapToObj(unit -> {
                    double time = rows.time(last[unit]);
                    Place place = problem.regression()
                            .place(problem.design().codes(last[unit]))
                            .from(time);
                    Map<Double, Supplier<Estimate>> left = new LinkedHashMap<>();
                    for (double p : shares) {
                        left.put(
                                p,
                                threshold - furthest[unit] > 1e-12 * threshold
                                        ? ask.apply(Quantity.quantile(
                                                process.crossing(threshold - change[unit], time), place, p))
                                        : () -> new Estimate(0, 0, 0));
                    }
                    return () -> new Answers.RemainingLife(
                            rows.units().get(unit),
                            time,
                            change[unit],
                            left.entrySet().stream()
                                    .map(each -> new Answers.Quantile(
                                            each.getKey(), each.getValue().get()))
                                    .toList());
                })
                .toList();
        return () -> lives.stream().map(Supplier::get).toList();
    }
}
