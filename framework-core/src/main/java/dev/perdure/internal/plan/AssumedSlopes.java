package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.regression.LifeSlope;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.Regression;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The activation energies and exponents among named values. They become coefficients once the shapes are known. */
final class AssumedSlopes {
    private final Map<LifeSlope, Double> slopes = new LinkedHashMap<>();
    private final Map<String, Double> others = new LinkedHashMap<>();
    private final String key;

    AssumedSlopes(Regression regression, Map<String, Double> values, String key) {
        this.key = key;
        LifeSlopes names = new LifeSlopes(regression);
        values.forEach((name, value) -> {
            if (names.isName(name)) {
                names.named(name, key).forEach(slope -> slopes.put(slope, value));
            } else {
                others.put(name, value);
            }
        });
    }

    /** The values under any other name. */
    Map<String, Double> others() {
        return others;
    }

    /** The parameters that must be known first. */
    List<Integer> shapes() {
        return slopes.keySet().stream()
                .flatMap(slope -> slope.elasticity().shapes().stream())
                .toList();
    }

    /** By their places, beside the shapes among these coefficients. */
    Map<Integer, Double> coefficients(double[] known) {
        Map<Integer, Double> found = new TreeMap<>();
        slopes.forEach((slope, value) -> found.put(slope.coefficient(), slope.coefficientFor(value, known)));
        return found;
    }

    /** Writes them into the coefficients, unless they are further than the tolerance from what was stated outright. */
    void settle(double[] stated, double[] coefficients, double tolerance) {
        double[] taken = stated.clone();
        slopes.forEach((slope, value) -> {
            int c = slope.coefficient();
            coefficients[c] = slope.coefficientFor(value, coefficients);
            if (Math.abs(taken[c] - coefficients[c]) > tolerance) {
                throw Notice.of(
                                "contradiction",
                                "'" + key + "' gives " + slope.name()
                                        + " another value than it has under 'fixed', or under another name.")
                        .about(key)
                        .mend("Keep one of the two.")
                        .badInput();
            }
            taken[c] = coefficients[c];
        });
    }
}
