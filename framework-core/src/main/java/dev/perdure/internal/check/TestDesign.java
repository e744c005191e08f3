package dev.perdure.internal.check;

import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.simulate.Arm;
import dev.perdure.internal.simulate.Drawing;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A test that determines a model well.
 *
 * @param inspections 0 where failure times are seen exactly
 */
record TestDesign(List<Level> levels, int inspections) {
    /** So many units at a condition, for so long. */
    record Level(Condition at, long units, double duration) {}

    /** With that share of the units at each of the conditions that each level becomes. */
    TestDesign spread(double share, List<UnaryOperator<Condition>> changes) {
        return new TestDesign(
                levels.stream()
                        .flatMap(level -> changes.stream()
                                .map(change -> new Level(
                                        change.apply(level.at),
                                        (long) Math.ceil(share * (double) level.units / changes.size()),
                                        level.duration)))
                        .toList(),
                inspections);
    }

    TestDesign thinned(double share) {
        return spread(share, List.of(at -> at));
    }

    double longest() {
        return levels.stream().mapToDouble(Level::duration).max().orElseThrow();
    }

    long units() {
        return levels.stream().mapToLong(Level::units).sum();
    }

    /** With random effects, units are dealt to so many groups; with 0 each is its own. */
    Rows draw(Regression regression, double[] truth, int groups) {
        List<Arm> arms = levels.stream()
                .map(level ->
                        new Arm(regression.conditions().encode(level.at, "design.levels"), level.units, level.duration))
                .toList();
        return new Drawing(regression, truth, arms, inspections, groups).draw(Streams.of(2, 0));
    }
}
