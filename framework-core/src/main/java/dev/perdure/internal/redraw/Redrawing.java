package dev.perdure.internal.redraw;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.regression.GroupDraws;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws data sets like the one that was fitted: the same units at the same conditions, watched in the same way. Thread-safe. */
public final class Redrawing {
    private static final int MOST_CONDITIONS = 50;

    private final DesignMatrix design;
    private final Regression regression;
    private final Rows rows;
    private final double[] coefficients;
    private final List<CensoringScheme> groups = new ArrayList<>();

    /** The share of the failures whose cause is not known. */
    private final double unlabelled;

    public Redrawing(DesignMatrix design, double[] coefficients) {
        this.design = design;
        this.regression = design.regression();
        this.rows = design.rows();
        this.coefficients = coefficients;
        if (!rows.isDegradation() && !rows.isRepairs()) {
            design.groups(MOST_CONDITIONS).forEach(group -> groups.add(new CensoringScheme(rows, group.rows)));
            if (groups.isEmpty()) {
                groups.add(new CensoringScheme(
                        rows, IntStream.range(0, rows.size()).toArray()));
            }
        }
        this.unlabelled = (double) IntStream.range(0, rows.size())
                        .filter(row -> rows.isFailure(row) && rows.cause(row) < 0)
                        .mapToLong(rows::count)
                        .sum()
                / (double) Math.max(1, rows.counts().failures());
    }

    public Rows draw(RandomGenerator random) {
        RowBuilder drawn = new RowBuilder("");
        double[][] byGroup = Stream.generate(() -> GroupDraws.next(regression, coefficients, random))
                .limit(design.isGrouped() ? design.grouping().size() : 1)
                .toArray(double[][]::new);
        IntFunction<Law> laws = row -> regression
                .place(design.codes(row))
                .unitLaw(byGroup[design.isGrouped() ? design.grouping().of(row) : 0]);
        if (rows.isRepairs()) {
            return RepairDraws.like(rows, laws, regression.causes().size(), random)
                    .withCauses(regression.causes());
        }
        for (int row = 0; row < rows.size() && rows.isDegradation(); row++) {
            at(row, drawn);
            drawn.set(Rows.Field.UNIT, rows.unit(row));
            drawn.set(Rows.Field.CHANGE, ReadingLaw.draw(laws.apply(row), rows.start(row), rows.time(row), random));
            drawn.add(Sample.Kind.INCREMENT, rows.start(row), rows.time(row));
        }
        for (CensoringScheme group : groups) {
            if (group.stopsAtFailure() > 0) {
                untilFailure(group, laws.apply(group.members[0]), random, drawn);
            } else {
                Arrays.stream(group.members).forEach(row -> untilTime(group, row, laws.apply(row), random, drawn));
            }
        }
        // A cause keeps its number in a draw in which an earlier one never occurs.
        return drawn.build(rows.units()).withCauses(regression.causes());
    }

    /** Whether some units survived, and not because the test was stopped at a failure. */
    public boolean stopsByTheClock() {
        return rows.counts().rightCensored() > 0 && groups.stream().anyMatch(group -> group.stopsAtFailure() == 0);
    }

    private void at(int row, RowBuilder drawn) {
        drawn.like(rows, row);
    }

    /** A test that stopped at a failure stops at the same one again. The earliest lives of many come one by one. */
    private void untilFailure(CensoringScheme group, Law law, RandomGenerator random, RowBuilder drawn) {
        int row = group.members[0];
        long left = Arrays.stream(group.members).mapToLong(rows::count).sum();
        double hazard = 0;
        double last = rows.time(row);
        at(row, drawn);
        for (long k = 0; k < group.stopsAtFailure(); k++) {
            hazard += random.nextExponential() / (double) left;
            double life = law.quantile(-Math.expm1(-hazard));
            if (Double.isInfinite(life)) {
                last = Math.max(last, group.end());
                break;
            }
            last = life;
            left--;
            fail(row, law, life, new double[] {life, life}, random, drawn);
        }
        survive(row, left, last, drawn);
    }

    private void untilTime(CensoringScheme group, int row, Law law, RandomGenerator random, RowBuilder drawn) {
        at(row, drawn);
        double below = rows.entry(row) > 0 ? law.cdf(rows.entry(row)) : 0;
        double within = (Double.isFinite(rows.limit(row)) ? law.cdf(rows.limit(row)) : 1) - below;
        // Survivors share their end, and may be too many to draw one by one.
        long batch = rows.isFailure(row) ? 1 : rows.count(row);
        for (long done = 0; done < rows.count(row); done += batch) {
            double end = Math.min(group.end(row, random), rows.limit(row));
            double chance = Math.min(1, (law.cdf(Math.min(end, 1e300)) - below) / within);
            long failures = 0;
            for (double unit = gap(chance, random); unit <= (double) batch; unit += gap(chance, random)) {
                double life = Linear.clamp(
                        law.quantile(below + Streams.open(random) * chance * within),
                        law.model().plainTime() ? -1e300 : Math.max(rows.entry(row), Double.MIN_NORMAL),
                        Math.min(end, 1e300));
                fail(row, law, life, group.seenAs(row, life, end), random, drawn);
                failures++;
            }
            survive(row, batch - failures, Double.isFinite(end) ? end : group.end(), drawn);
        }
    }

    /** How many units on the next failure is, where each fails with this chance. */
    private static double gap(double chance, RandomGenerator random) {
        return chance > 0
                ? 1 + Math.floor(Math.log(Streams.open(random)) / Math.log1p(-chance))
                : Double.POSITIVE_INFINITY;
    }

    private void window(int row, RowBuilder drawn) {
        drawn.set(Rows.Field.ENTRY, rows.entry(row));
        drawn.set(Rows.Field.LIMIT, rows.limit(row));
    }

    private void survive(int row, long units, double end, RowBuilder drawn) {
        window(row, drawn);
        drawn.set(Rows.Field.COUNT, (double) units);
        drawn.add(Sample.Kind.RIGHT, 0, end);
    }

    private void fail(int row, Law law, double life, double[] seen, RandomGenerator random, RowBuilder drawn) {
        window(row, drawn);
        if (!regression.causes().isEmpty() && random.nextDouble() >= unlabelled) {
            drawn.set(Rows.Field.CAUSE, law.sampleCause(regression.causes().size(), life, random));
        }
        drawn.add(
                seen[0] == seen[1] ? Sample.Kind.EXACT : seen[0] == 0 ? Sample.Kind.LEFT : Sample.Kind.INTERVAL,
                seen[0] == seen[1] ? 0 : seen[0],
                seen[1]);
    }
}
