package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Starts with slopes. A model's own starts have none, and with truncation or blank causes there can be higher ground
 * where a stress works more strongly, or the other way.
 */
final class SlopeStarts {
    /** Above this many rows, further climbs cost more than they are likely to find. */
    static final int MOST_ROWS = 5000;

    private static final int MOST_STARTS = 32;
    private static final int FEW_ROWS = 100;
    private static final int SCATTERED = 24;

    /** A slope with a larger standard error, in working units, is loosely held. */
    private static final double LOOSE = 0.15;

    private static final double[] ERRORS = {-6, -2.5, 2.5, 6};
    private static final double[] STEPS = {-1.5, 1.5};

    private SlopeStarts() {}

    /** From a maximum, far out along each loosely held slope; without one, to each side of the model's first start. */
    static List<double[]> around(Ascent highest, FitProblem problem) {
        Climb best = highest.climb();
        List<double[]> starts = new ArrayList<>();
        if (problem.hasOneMaximum() || problem.sample().size() > MOST_ROWS) {
            return starts;
        }
        Coordinates coordinates = problem.coordinates();
        Cholesky factor = highest.isPeakInside(problem) ? Cholesky.of(best.curvature) : null;
        for (int i = 0; i < coordinates.size() && starts.size() < MOST_STARTS; i++) {
            if (problem.regression().factorOf(coordinates.coefficient(i)) < 0) {
                continue;
            }
            double[] axis = Linear.axis(coordinates.size(), i);
            if (factor == null) {
                double[] first = coordinates.fromCentred(problem.starts().get(0));
                Arrays.stream(STEPS).forEach(step -> starts.add(coordinates.centred(Linear.plus(first, step, axis))));
                continue;
            }
            double[] along = factor.solve(axis);
            double se = Math.sqrt(along[i]);
            if (se > LOOSE) {
                Arrays.stream(ERRORS)
                        .forEach(errors -> starts.add(coordinates.centred(Linear.plus(best.at, errors / se, along))));
            }
        }
        boolean isScattered = (problem.sample().isTruncated()
                        && problem.sample().size() <= FEW_ROWS)
                || (problem.hasSpikes() && !problem.regression().study().fixed().isEmpty());
        return isScattered ? withScattered(starts, problem) : starts;
    }

    /** A few truncated lives, or a mixture whose parts a fixed value tells apart, can have maxima far apart, in directions that no standard error points to. */
    private static List<double[]> withScattered(List<double[]> starts, FitProblem problem) {
        Coordinates coordinates = problem.coordinates();
        RandomGenerator random = Streams.of(0, 0);
        for (int count = 0; count < SCATTERED; count++) {
            double[] at = coordinates.fromCentred(problem.starts().get(0));
            for (int i = 0; i < at.length; i++) {
                boolean slope = problem.regression().factorOf(coordinates.coefficient(i)) >= 0;
                at[i] += (slope ? 2 + 4 * (count % 2) : 0.7) * random.nextGaussian();
            }
            starts.add(coordinates.centred(at));
        }
        return starts;
    }
}
