package dev.perdure.internal.simulate;

import dev.perdure.api.PathModel;
import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.WearRows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.GroupDraws;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Draws the data of one test. */
public final class Drawing {
    private final Regression regression;
    private final double[] coefficients;
    private final List<Arm> arms;
    private final int inspections;
    private final int groups;

    /** Without inspections, failure times are seen exactly. */
    public Drawing(Regression regression, double[] coefficients, List<Arm> arms, int inspections) {
        this(regression, coefficients, arms, inspections, 0);
    }

    /** With random effects, each level's units are dealt in turn to so many groups. With 0, each unit is one. */
    public Drawing(Regression regression, double[] coefficients, List<Arm> arms, int inspections, int groups) {
        this.groups = groups;
        this.regression = regression;
        this.coefficients = coefficients;
        this.arms = arms;
        this.inspections = inspections;
    }

    public Rows draw(RandomGenerator random) {
        RowBuilder rows = new RowBuilder("");
        List<String> units = new ArrayList<>();
        double[][] byGroup = Stream.generate(() -> GroupDraws.next(regression, coefficients, random))
                .limit(groups)
                .toArray(double[][]::new);
        int dealt = 0;
        for (Arm arm : arms) {
            rows.at(regression.conditions().decode(arm.codes));
            LinearPredictor place = regression.place(arm.codes);
            Law law = place.unitLaw(coefficients);
            for (long unit = 0; unit < arm.units; unit++, dealt++) {
                if (regression.spreads().isPresent()) {
                    law = place.unitLaw(
                            groups == 0 ? GroupDraws.next(regression, coefficients, random) : byGroup[dealt % groups]);
                }
                if (groups > 0) {
                    rows.group(Integer.toString(dealt % groups + 1));
                }
                if (regression.isWear()) {
                    path(law, arm.duration, units.size(), random, rows);
                    units.add(Integer.toString(units.size() + 1));
                } else {
                    life(law, arm.duration, random, rows);
                }
            }
        }
        Rows drawn = rows.build(units);
        return regression.isWear()
                ? WearRows.drawn(drawn, regression.study().gauge(), regression.unitModel() instanceof PathModel)
                : drawn;
    }

    private void path(Law law, double duration, int unit, RandomGenerator random, RowBuilder rows) {
        int looks = regression.study().gauge().destructive() ? 1 : inspections;
        boolean isPath = regression.unitModel() instanceof PathModel;
        for (int k = 0; k < looks; k++) {
            double from = isPath ? 0 : duration * k / looks;
            double to = duration * (k + 1) / looks;
            rows.set(Rows.Field.UNIT, unit);
            rows.set(Rows.Field.CHANGE, checked(ReadingLaw.draw(law, from, to, random)));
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
