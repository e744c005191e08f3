package dev.perdure.internal.simulate;

import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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

    /** With random effects, each level's units are dealt in turn to so many groups. With 0, each unit is one; and so it is at a second level. */
    public Drawing(Regression regression, double[] coefficients, List<Arm> arms, int inspections, int groups) {
        this.groups = groups;
        this.regression = regression;
        this.coefficients = coefficients;
        this.arms = arms;
        this.inspections = inspections;
    }

    public Rows draw(RandomGenerator random) {
        RowBuilder rows = new RowBuilder("");
        Supplier<double[]> newGroup = () -> regression.population().draw(regression.layout(), coefficients, 0, random);
        double[][] byGroup = Stream.generate(newGroup).limit(groups).toArray(double[][]::new);
        int dealt = 0;
        for (Arm arm : arms) {
            rows.at(regression.conditions().decode(arm.codes));
            LinearPredictor place = regression.place(arm.codes);
            Response.Schedule schedule = new Response.Schedule(arm.duration, inspections);
            Law typical = place.unitLaw(coefficients);
            for (long unit = 0; unit < arm.units; unit++, dealt++) {
                double[] own = groups == 0 ? newGroup.get() : byGroup[dealt % groups];
                if (groups > 0) {
                    rows.groups(List.of(Integer.toString(dealt % groups + 1)));
                }
                for (int depth = 1; depth < regression.population().levels(); depth++) {
                    own = regression.population().draw(regression.layout(), own, depth, random);
                }
                Law law = Arrays.equals(own, coefficients) ? typical : place.unitLaw(own);
                if (!regression.response().draw(law, regression.causes(), schedule, dealt, random, rows)) {
                    throw regression.blame("drew NaN");
                }
            }
        }
        return regression.response().drawn(rows, dealt);
    }
}
