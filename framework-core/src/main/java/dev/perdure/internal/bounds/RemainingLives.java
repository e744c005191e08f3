package dev.perdure.internal.bounds;

import dev.perdure.api.DegradationModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.regression.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Each tested unit's life after its last reading. */
final class RemainingLives {
    private RemainingLives() {}

    static List<Answers.RemainingLife> of(Estimates estimates, BoundProblem problem, Questions questions) {
        Rows rows = problem.sample();
        if (!(problem.model() instanceof DegradationModel process)) {
            return List.of();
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
        Bounder bounder = Bounder.wald(estimates, questions.bounds());
        return List.copyOf(problem.workers().map(last.length, unit -> {
            double time = rows.time(last[unit]);
            double distance = threshold - change[unit];
            Place place = problem.regression().place(problem.design().codes(last[unit]));
            List<Answers.Quantile> quantiles = new ArrayList<>();
            for (double p : shares) {
                quantiles.add(new Answers.Quantile(
                        p,
                        threshold - furthest[unit] > 1e-12 * threshold
                                ? bounder.estimate(Quantity.quantile(process.crossing(distance, time), place, p))
                                : new Estimate(0, 0, 0)));
            }
            return new Answers.RemainingLife(rows.units().get(unit), time, change[unit], quantiles);
        }));
    }
}
