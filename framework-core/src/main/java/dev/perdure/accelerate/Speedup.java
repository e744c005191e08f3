package dev.perdure.accelerate;

import dev.perdure.study.Condition;
import dev.perdure.study.Stress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A test beside use, with every constant known.
 *
 * @param stresses each with its relation
 * @param constants by their names: {@code energy:STRESS}, {@code exponent:STRESS}, or {@code life:STRESS} for the slope of the logarithm of life in any term
 * @param use constant stresses, or a profile
 * @param test the same
 * @param duration of the test; NaN if not given
 * @param life a time in use; NaN if not given
 */
public record Speedup(
        List<Stress> stresses,
        Map<String, Double> constants,
        Condition use,
        Condition test,
        double duration,
        double life) {
    /** Keeps its own copies. */
    public Speedup {
        stresses = List.copyOf(stresses);
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    }
}
