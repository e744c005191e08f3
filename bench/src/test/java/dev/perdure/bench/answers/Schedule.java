package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.List;

/** Stress over time. Unless it repeats, the last step holds. */
record Schedule(List<Step> steps, boolean repeats) {
    record Step(double length, double celsius, double volts) {}

    static Schedule constant(double celsius, double volts) {
        return new Schedule(List.of(new Step(1, celsius, volts)), false);
    }

    /** From pairs of a length and a temperature. */
    static Schedule of(boolean repeats, double volts, double... pairs) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            steps.add(new Step(pairs[i], pairs[i + 1], volts));
        }
        return new Schedule(steps, repeats);
    }

    boolean isConstant() {
        return steps.size() == 1;
    }

    Step first() {
        return steps.get(0);
    }

    /** A cycle so short that only its mean rate of ageing counts; any other schedule as it is. */
    Schedule blurred() {
        return repeats
                ? new Schedule(
                        steps.stream()
                                .map(step -> new Step(step.length() * 1e-6, step.celsius(), step.volts()))
                                .toList(),
                        true)
                : this;
    }

    double period() {
        return steps.stream().mapToDouble(Step::length).sum();
    }

    /** The first change of stress that is clearly after this time. */
    double nextChange(double time) {
        double period = period();
        double edge = repeats ? Math.floor(time / period) * period : 0;
        int edges = repeats ? 2 * steps.size() : steps.size() - 1;
        for (int i = 0; i < edges; i++) {
            edge += steps.get(i % steps.size()).length();
            if (edge > time * (1 + 1e-12)) {
                return edge;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
