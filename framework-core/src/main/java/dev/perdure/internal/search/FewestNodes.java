package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where groups hold precise data their integrands are all but normal, and far fewer nodes do than any fit starts with. */
public final class FewestNodes {
    private static final int[] TRIED = {3, 5};
    /** In standard errors: as far out as bounds or draws go. */
    private static final double REACH = 3;

    private FewestNodes() {}

    /** The objective with the fewest nodes that keep its fall from the maximum, far out along each coordinate's profile, within a tolerance. */
    public static Objective of(Objective objective, double[] working, double tolerance) {
        Cholesky curvature = objective.isCostly() ? Cholesky.of(objective.evaluate(working).curvature) : null;
        if (curvature == null) {
            return objective;
        }
        double[][] covariance = curvature.inverse();
        List<double[]> points = new ArrayList<>(List.of(objective.coordinates().coefficients(working)));
        for (int i = 0; i < 2 * working.length; i++) {
            double step = (i % 2 == 0 ? REACH : -REACH) / Math.sqrt(covariance[i / 2][i / 2]);
            points.add(objective.coordinates().coefficients(Linear.plus(working, step, covariance[i / 2])));
        }
        double[] heights = points.stream().mapToDouble(objective::value).toArray();
        return IntStream.of(TRIED)
                .filter(nodes -> nodes < objective.density().nodes())
                .mapToObj(objective::withNodes)
                .filter(fewer -> {
                    double offset = fewer.value(points.get(0)) - heights[0];
                    return IntStream.range(1, heights.length)
                            .allMatch(k -> Math.abs(fewer.value(points.get(k)) - heights[k] - offset) < tolerance);
                })
                .findFirst()
                .orElse(objective);
    }
}
