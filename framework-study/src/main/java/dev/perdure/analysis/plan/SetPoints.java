package dev.perdure.analysis.plan;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.study.Condition;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Rounds the levels that a search found to values that a chamber can hold. */
final class SetPoints {
    /** A range holds at least this many steps, so that rounding costs next to no precision. */
    private static final int STEPS = 30;

    private final Study study;
    private final Experiment experiment;
    private boolean anyMoved;

    SetPoints(Study study, Experiment experiment) {
        this.study = study;
        this.experiment = experiment;
    }

    boolean anyMoved() {
        return anyMoved;
    }

    Condition of(Condition exact) {
        Condition rounded = exact;
        for (Map.Entry<String, Value> range :
                study.root().get("test").get("range").entries().entrySet()) {
            String stress = ModelKeys.stressName(study, range.getKey());
            if (exact.values().get(stress) instanceof Double value && isSearched(stress, value)) {
                rounded = rounded.and(stress, round(value, range.getValue().numbers()));
            }
        }
        anyMoved |= !rounded.toString().equals(exact.toString());
        return rounded;
    }

    private boolean isSearched(String stress, Double value) {
        return experiment.given().stream()
                        .noneMatch(level -> value.equals(level.at().values().get(stress)))
                && !experiment.candidates().containsKey(stress)
                && !value.equals(experiment.use().values().get(stress));
    }

    private static double round(double value, double[] ends) {
        double low = ends[0];
        double high = ends[ends.length - 1];
        if (!(value > low && value < high)) {
            return value;
        }
        // A wide range on a power law can have its low level near 0, which needs two digits of its own.
        double step = Math.min((high - low) / STEPS, value == 0 || low < 0 ? 1 : value / 10);
        double rounded = BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(step)), RoundingMode.HALF_UP)
                .doubleValue();
        return Math.max(low, Math.min(high, rounded));
    }

    String label(Plan.Level level) {
        if (level.duration() == 0) {
            return "as new";
        }
        return level.at().values().isEmpty() ? "all units" : of(level.at()).toString();
    }
}
