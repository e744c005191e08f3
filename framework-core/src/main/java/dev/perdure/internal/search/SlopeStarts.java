package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Starts with slopes. A model's own starts have none, and there can be higher ground where a stress works more strongly, or the other way. */
final class SlopeStarts {
    /** In an objective of more terms, further climbs cost more than they are likely to find. */
    static final int MOST_TERMS = 5000;

    /** Enough for eight slopes; a category of many levels would otherwise take hundreds of climbs. */
    private static final int MOST_STARTS = 32;

    private static final int SCATTERED = 24;

    /** In working units, how widely starts are scattered: along slopes by turns, and along the rest. */
    private static final double[] SLOPE_SCATTER = {2, 6};

    private static final double SCATTER = 0.7;

    /** A slope with a larger standard error, in working units, is loosely held. */
    private static final double LOOSE = 0.15;

    /** Just past where any bound would lie, and well past it. */
    private static final double[] ERRORS = {-6, -2.5, 2.5, 6};

    private static final double[] STEPS = {-1.5, 1.5};

    private SlopeStarts() {}

    /** From a maximum, far out along each loosely held slope; without one, to each side of the model's first start. */
    static List<double[]> around(Ascent highest, Objective objective) {
        Climb best = highest.climb();
        List<double[]> starts = new ArrayList<>();
        if (objective.modality().isUnimodal() || objective.modality().size() > MOST_TERMS) {
            return starts;
        }
        Coordinates coordinates = objective.coordinates();
        Cholesky factor = highest.isPeakInside(objective) ? Cholesky.of(best.curvature) : null;
        double[] first = coordinates.fromCentred(objective.modality().starts().get(0));
        for (int i = 0; i < coordinates.size() && starts.size() < MOST_STARTS; i++) {
            if (!objective.layout().isSlope(coordinates.coefficient(i))) {
                continue;
            }
            double[] axis = Linear.axis(coordinates.size(), i);
            if (factor == null) {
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
        if (objective.modality().isScattered()) {
            starts.addAll(scattered(first, coordinates));
        }
        return starts;
    }

    private static List<double[]> scattered(double[] first, Coordinates coordinates) {
        RandomGenerator random = Streams.of(0, 0);
        List<double[]> starts = new ArrayList<>();
        for (int count = 0; count < SCATTERED; count++) {
            double[] at = first.clone();
            for (int i = 0; i < at.length; i++) {
                at[i] += (coordinates.layout.isSlope(coordinates.coefficient(i)) ? SLOPE_SCATTER[count % 2] : SCATTER)
                        * random.nextGaussian();
            }
            starts.add(coordinates.centred(at));
        }
        return starts;
    }
}
