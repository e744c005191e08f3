package dev.perdure.bench.answers;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What units share.
 *
 * @param columns of the groups, outer first; empty if units are independent
 * @param parameters that have a random effect
 */
record Sharing(List<String> columns, List<String> parameters) {
    static final Sharing NONE = new Sharing(List.of(), List.of());

    static Sharing of(Set<Level> levels, String accelerated) {
        boolean paths = levels.contains(Level.PATHS);
        boolean readOnce = levels.contains(Level.LIVES) || levels.contains(Level.DESTRUCTIVE);
        List<String> pace = List.of(accelerated);
        if (levels.contains(Level.RANDOM_STARTS)) {
            return paths
                    ? new Sharing(List.of("unit"), List.of("start", accelerated))
                    : new Sharing(List.of("lot"), List.of("start"));
        }
        if (levels.contains(Level.NESTED) || (paths && levels.contains(Level.LOTS))) {
            return new Sharing(List.of("lot", readOnce ? "rig" : "unit"), pace);
        }
        if (levels.contains(Level.LOTS)) {
            return new Sharing(List.of("lot"), pace);
        }
        return paths || levels.contains(Level.OWN_PACES) ? new Sharing(List.of("unit"), pace) : NONE;
    }

    boolean isNested() {
        return columns.size() > 1;
    }

    String outerSpread() {
        return "sd[" + parameters.get(0) + "]";
    }

    String correlation() {
        return "correlation[" + String.join(",", parameters) + "]";
    }

    String innerSpread() {
        return "sd[" + parameters.get(0) + "|" + columns.get(1) + "]";
    }

    /** The one effect, where there is one. */
    Effects effect(double size) {
        return parameters.contains("start") ? new Effects(0, size) : new Effects(size, 0);
    }

    /** Turns two standard normal numbers, the outer group's first, into a unit's effects. */
    BiFunction<Double, Double, Effects> law(Coefficients at) {
        if (columns.isEmpty()) {
            return (first, second) -> Effects.NONE;
        }
        double outer = at.positive(outerSpread(), 0);
        if (parameters.size() == 2) {
            double pace = at.positive("sd[" + parameters.get(1) + "]", 0);
            double correlation = Math.tanh(at.get(correlation() + ":intercept"));
            double rest = Math.sqrt(1 - correlation * correlation);
            return (first, second) -> new Effects(pace * (correlation * first + rest * second), outer * first);
        }
        double inner = isNested() ? at.positive(innerSpread(), 0) : 0;
        return (first, second) -> effect(outer * first + inner * second);
    }
}
