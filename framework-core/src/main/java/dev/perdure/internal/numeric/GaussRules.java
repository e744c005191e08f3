package dev.perdure.internal.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Hermite rules for the mean over a standard normal variable, and Gauss-Legendre rules on (0, 1). */
public final class GaussRules {
    private static final Map<Integer, double[][]> RULES = new ConcurrentHashMap<>();

    private GaussRules() {}

    /** Each node and its weight. The arrays are shared. */
    public static double[][] normal(int count) {
        return RULES.computeIfAbsent(count, key -> {
            GaussIntegrator rule = new GaussIntegratorFactory().hermite(count);
            return IntStream.range(0, count)
                    .mapToObj(
                            i -> new double[] {Math.sqrt(2) * rule.getPoint(i), rule.getWeight(i) / Math.sqrt(Math.PI)})
                    .toArray(double[][]::new);
        });
    }

    /** The same for an even spread over (0, 1). */
    public static double[][] even(int count) {
        return RULES.computeIfAbsent(-count, key -> {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
            return IntStream.range(0, count)
                    .mapToObj(i -> new double[] {rule.getPoint(i), rule.getWeight(i)})
                    .toArray(double[][]::new);
        });
    }
}
