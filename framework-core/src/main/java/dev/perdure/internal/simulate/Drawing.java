package dev.perdure.internal.simulate;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Point;
import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws the data of one test. */
public final class Drawing {
    private final Regression regression;
    private final double[] coefficients;
    private final List<Arm> arms;
    private final int inspections;

    /** Without inspections, failure times are seen exactly. */
    public Drawing(Regression regression, double[] coefficients, List<Arm> arms, int inspections) {
        this.regression = regression;
        this.coefficients = coefficients;
        this.arms = arms;
        this.inspections = inspections;
    }

    public Rows draw(RandomGenerator random) {
        RowBuilder rows = new RowBuilder("");
        List<String> units = new ArrayList<>();
        for (Arm arm : arms) {
            rows.at(regression.conditions().decode(arm.codes));
            Law law = regression.place(arm.codes).law(coefficients);
            for (long unit = 0; unit < arm.units; unit++) {
                if (law.model() instanceof DegradationModel process) {
                    path(process, law.point(), arm.duration, units.size(), random, rows);
                    units.add(Integer.toString(units.size() + 1));
                } else {
                    life(law, arm.duration, random, rows);
                }
            }
        }
        return rows.build(units);
    }

    private void path(
            DegradationModel process, Point at, double duration, int unit, RandomGenerator random, RowBuilder rows) {
        for (int k = 0; k < inspections; k++) {
            double from = duration * k / inspections;
            double to = duration * (k + 1) / inspections;
            rows.set(Rows.Field.UNIT, unit);
            rows.set(Rows.Field.CHANGE, checked(process.sampleIncrement(from, to, at, random)));
            rows.add(Sample.Kind.INCREMENT, from, to);
        }
    }

    private double checked(double drawn) {
        if (Double.isNaN(drawn)) {
            throw regression.blame("drew NaN");
        }
        return drawn;
    }

    private void life(Law law, double duration, RandomGenerator random, RowBuilder rows) {
        double life = checked(law.sample(random, duration));
        if (Double.isInfinite(life)) {
            rows.add(Sample.Kind.RIGHT, 0, duration);
            return;
        }
        life = law.model().plainTime() ? life : Math.max(life, Double.MIN_NORMAL);
        if (!regression.causes().isEmpty()) {
            rows.cause(
                    regression.causes().get(law.sampleCause(regression.causes().size(), life, random)));
        }
        if (inspections == 0) {
            rows.add(Sample.Kind.EXACT, 0, life);
        } else {
            double k = Linear.clamp(Math.ceil(life / duration * inspections), 1, inspections);
            rows.add(
                    k == 1 ? Sample.Kind.LEFT : Sample.Kind.INTERVAL,
                    duration * (k - 1) / inspections,
                    duration * k / inspections);
        }
    }
}
