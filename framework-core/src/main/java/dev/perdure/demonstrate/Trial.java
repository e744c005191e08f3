package dev.perdure.demonstrate;

import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Optional;

/**
 * A demonstration test as far as it is known. Leave out the units or the duration to solve for it; with both, what the
 * test shows is the answer.
 *
 * @param model with everything fixed but the life itself; empty for a pass-or-fail test
 * @param use the condition that the goal is for
 * @param at the test's condition; with no values, that of use
 * @param units 0 if not given
 * @param duration NaN if not given
 * @param failures each number of failures that may be allowed
 * @param replace whether failed units are repaired or replaced at once, so that all run for the whole duration; this needs a constant rate
 * @param factor in place of stresses, how many times as fast the test ages a unit; NaN if not given
 */
public record Trial(
        Optional<Model> model,
        Condition use,
        Condition at,
        long units,
        double duration,
        List<Long> failures,
        boolean replace,
        double factor) {
    /** Without a known factor. */
    public Trial(
            Optional<Model> model,
            Condition use,
            Condition at,
            long units,
            double duration,
            List<Long> failures,
            boolean replace) {
        this(model, use, at, units, duration, failures, replace, Double.NaN);
    }

    /** In which a unit that fails is out of the test. */
    public Trial(Optional<Model> model, Condition use, Condition at, long units, double duration, List<Long> failures) {
        this(model, use, at, units, duration, failures, false);
    }
    /** Copies the list. */
    public Trial {
        failures = List.copyOf(failures);
    }
}
