package dev.perdure.internal.lives;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Redrawing;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws lives, and censors them as the fitted ones were. */
final class LifeDraws implements Redrawing {
    /** More conditions than this have too few units each to show how they were watched. */
    private static final int MOST_CONDITIONS = 50;

    private final Rows rows;
    private final int causes;
    private final List<CensoringScheme> groups = new ArrayList<>();

    /** The share of the failures whose cause is not known. */
    private final double unlabelled;

    LifeDraws(DesignMatrix design) {
        this.rows = design.rows();
        this.causes = design.regression().causes().size();
        design.groups(MOST_CONDITIONS).forEach(group -> groups.add(new CensoringScheme(rows, group.rows)));
        if (groups.isEmpty()) {
            groups.add(new CensoringScheme(rows, IntStream.range(0, rows.size()).toArray()));
        }
        this.unlabelled = (double) IntStream.range(0, rows.size())
                        .filter(row -> rows.isFailure(row) && rows.cause(row) < 0)
                        .mapToLong(rows::count)
                        .sum()
                / (double) Math.max(1, rows.counts().failures());
    }

    @Override
    public Rows draw(IntFunction<Law> laws, RandomGenerator random) {
        RowBuilder drawn = new RowBuilder("");
        for (CensoringScheme group : groups) {
            if (group.stopsAtFailure() > 0) {
                untilFailure(group, laws.apply(group.members[0]), random, drawn);
            } else {
                Arrays.stream(group.members).forEach(row -> untilTime(group, row, laws.apply(row), random, drawn));
            }
        }
        return drawn.build(List.of());
    }

    @Override
    public boolean stopsByTheClock() {
        return rows.counts().rightCensored() > 0 && groups.stream().anyMatch(group -> group.stopsAtFailure() == 0);
    }

    /** A test that stopped at a failure stops at the same one again. The earliest lives of many come one by one. */
    private void untilFailure(CensoringScheme group, Law law, RandomGenerator random, RowBuilder drawn) {
        int row = group.members[0];
        long left = Arrays.stream(group.members).mapToLong(rows::count).sum();
        double hazard = 0;
        double last = rows.time(row);
        drawn.like(rows, row);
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
        drawn.like(rows, row);
        double below = rows.entry(row) > 0 ? law.cdf(rows.entry(row)) : 0;
        double within = (Double.isFinite(rows.limit(row)) ? law.cdf(rows.limit(row)) : 1) - below;
        // Survivors share their end, and may be too many to draw one by one.
        long batch = rows.isFailure(row) ? 1 : rows.count(row);
        for (long done = 0; done < rows.count(row); done += batch) {
            double end = Math.min(group.end(row, random), rows.limit(row));
            double chance = Math.min(1, (law.cdf(Math.min(end, Tolerances.HUGE)) - below) / within);
            long failures = 0;
            for (double unit = gap(chance, random); unit <= (double) batch; unit += gap(chance, random)) {
                double life = Linear.clamp(
                        law.quantile(below + Streams.open(random) * chance * within),
                        law.model().plainTime() ? -Tolerances.HUGE : Math.max(rows.entry(row), Double.MIN_NORMAL),
                        Math.min(end, Tolerances.HUGE));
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
        if (causes > 0 && random.nextDouble() >= unlabelled) {
            drawn.set(Rows.Field.CAUSE, Causes.sample(law, causes, life, random));
        }
        if (seen[0] == seen[1]) {
            drawn.add(Sample.Kind.EXACT, 0, seen[1]);
        } else {
            drawn.add(seen[0] == 0 ? Sample.Kind.LEFT : Sample.Kind.INTERVAL, seen[0], seen[1]);
        }
    }
}
