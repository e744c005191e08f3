package dev.perdure.internal.simulate;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.plan.Allocation;
import dev.perdure.internal.plan.Planner;
import dev.perdure.internal.plan.TestToRun;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The true model under a plan in whole units: what is drawn from, and what estimates are held against. */
public final class Truth {
    /** As many as fit in 1 GB. */
    private static final long MOST_ROWS = 10_000_000;

    final Regression regression;
    final double[] coefficients;
    final List<Arm> arms = new ArrayList<>();
    final Condition use;
    final double share;
    private final double age;

    private final Optional<Planner> planner;
    private final Drawing drawing;
    private final long[] counts;

    public Truth(Catalog catalog, Experiment experiment, Workers workers) {
        TestToRun test = TestToRun.of(catalog, experiment, workers);
        this.planner = test.planner();
        this.regression = test.regression();
        this.coefficients =
                test.coefficients().stream().mapToDouble(value -> value).toArray();
        this.use = experiment.use();
        this.share = test.share();
        this.age = experiment.age();
        long units = test.units();
        if (units * regression.response().rowsOfUnit(experiment.inspections()) > MOST_ROWS) {
            throw Notice.of(
                            "too-large",
                            "'test.units' gives each run more than " + Digits.whole(MOST_ROWS)
                                    + " rows, which is the limit.")
                    .about("test.units")
                    .badInput();
        }
        this.counts = test.allocation().round(units);
        for (Allocation.Level level : test.allocation().levels()) {
            arms.add(new Arm(level.codes, counts[arms.size()], level.duration));
        }
        this.drawing = new Drawing(
                regression,
                coefficients,
                arms,
                experiment.inspections(),
                regression.population().effects() > 0 ? experiment.groups() : 0);
    }

    /** Every unit of one run. */
    public Rows draw(RandomGenerator random) {
        return drawing.draw(random);
    }

    /** The life that is asked about under a model: from the experiment's age, by one cause alone unless that is −1. */
    LifeModel life(Regression under, int cause) {
        return ResidualLife.of(Causes.alone(under.model(), cause), age);
    }

    boolean hasUse() {
        return regression.factors().isEmpty() || !use.values().isEmpty();
    }

    /** On the reported scale, by the delta method. */
    double asymptoticSd(Quantity quantity) {
        double value = quantity.value(coefficients);
        double step = Tolerances.FORWARD_STEP * (1 + Math.abs(value));
        double stretch = (quantity.natural(value + step) - quantity.natural(value - step)) / (2 * step);
        return Double.isFinite(value) && planner.isPresent()
                ? stretch * Math.sqrt(planner.get().variance(counts, quantity.gradient(coefficients)))
                : Double.NaN;
    }

    /** A simple random sample of that share of the survivors, and every failure. */
    static Rows followedUp(Rows rows, double share, RandomGenerator random) {
        long left = rows.counts().rightCensored();
        long wanted = Math.min(left, Math.max(2, Math.round(share * (double) left)));
        long[] kept = new long[rows.size()];
        for (int row = 0; row < kept.length; row++) {
            kept[row] = rows.kind(row) == Sample.Kind.RIGHT ? 0 : rows.count(row);
            for (long unit = 0; rows.kind(row) == Sample.Kind.RIGHT && unit < rows.count(row); unit++) {
                if (random.nextLong(left--) < wanted) {
                    kept[row]++;
                    wanted--;
                }
            }
        }
        return DerivedRows.withCounts(rows, kept);
    }
}
