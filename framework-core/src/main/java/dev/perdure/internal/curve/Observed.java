package dev.perdure.internal.curve;

import dev.perdure.curve.Curve;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.nonparametric.Spells;
import dev.perdure.internal.nonparametric.Step;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A fit's rows as plots need them: in a few groups, and thinned where each must be carried to another condition. */
final class Observed {
    static final int MOST_GROUPS = 8;

    private static final int MOST_CARRIED = 1500;
    /** More points than this at one time are a solid line. */
    private static final int MOST_TIED = 200;

    /** Rows that are shown together at one condition. */
    static final class Group {

        final double[] codes;
        final int[] rows;
        /** Whether the rows were at other conditions, and their times must be carried to this one. */
        final boolean carried;

        Group(double[] codes, int[] rows, boolean carried) {

            this.codes = codes;
            this.rows = rows;
            this.carried = carried;
        }
    }

    final Rows rows;
    final DesignMatrix design;
    final List<Group> groups = new ArrayList<>();
    /** Evenly thinned failures and survivors, for plots that transform each row. */
    final int[] thinned;

    private final FitView view;
    private final FitProblem weighted;
    // For survivors and for failures: how many rows a thinned one stands for.
    private final double[] stride = new double[2];

    Observed(FitView view, FitProblem weighted) {
        this.view = view;
        this.weighted = weighted;
        this.design = weighted.design();
        this.rows = design.rows();
        long failures = IntStream.range(0, rows.size()).filter(rows::isFailure).count();
        long[] every = {1 + (rows.size() - failures) / MOST_CARRIED, 1 + failures / MOST_CARRIED};
        long[] seen = new long[2];
        // A row that stands for many units is always kept.
        this.thinned = IntStream.range(0, rows.size())
                .filter(row -> isHeavy(row) || seen[kind(row)]++ % every[kind(row)] == 0)
                .toArray();
        Arrays.setAll(stride, kind -> (double) every[kind]);
        if (design.varies()) {
            groups.add(new Group(view.reference, thinned, true));
        } else {
            design.groups(MOST_GROUPS).forEach(group -> groups.add(new Group(group.codes, group.rows, false)));
        }
        if (groups.isEmpty()) {
            band();
        }
    }

    private int kind(int row) {
        return rows.isFailure(row) ? 1 : 0;
    }

    private boolean isHeavy(int row) {
        return rows.count(row) > Math.max(1, rows.counts().units() / MOST_CARRIED);
    }

    /** Four bands, from the longest fitted life to the shortest. */
    private void band() {
        double time = FitView.reach(view.law(design.codes(0)), 0.5);
        double[] harshness = Arrays.stream(thinned)
                .mapToDouble(row -> view.law(design.codes(row)).logCdf(time))
                .toArray();
        int[] sorted = IntStream.range(0, thinned.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> harshness[i]))
                .mapToInt(i -> thinned[i])
                .toArray();
        for (int band = 0; band < 4; band++) {
            int[] members = Arrays.copyOfRange(sorted, band * sorted.length / 4, (band + 1) * sorted.length / 4);
            double[] codes = design.codes(members[members.length / 2]);
            groups.add(new Group(codes, members, true));
        }
    }

    boolean isBanded() {
        return groups.get(0).carried;
    }

    /** With any follow-up weight; for a thinned row, also that of the rows it stands for. */
    double weight(int row, boolean isThinned) {
        return weighted.weight(row) * (isThinned && !isHeavy(row) ? stride[kind(row)] : 1);
    }

    /** The value of a stress at a row's time. */
    double lastStress(int row, int factor) {
        return view.regression.conditions().at(design.codes(row), rows.time(row))[factor];
    }

    /** From a row's own times to those at which as large a share would have failed at another condition. */
    DoubleUnaryOperator carry(int row, double[] codes) {
        if (Arrays.equals(design.codes(row), codes)) {
            return time -> time;
        }
        Law own = view.law(design.codes(row));
        Law there = view.law(codes);
        return time -> there.quantile(Linear.clamp(own.cdf(time), 1e-300, 1 - 1e-16));
    }

    /** For one cause, or −1 for all; other causes count as survival. */
    Spells spells(Group group, int cause) {
        Spells spells = new Spells(group.rows.length);
        for (int row : group.rows) {
            spells.add(
                    rows,
                    row,
                    weight(row, group.carried),
                    cause < 0 || rows.cause(row) == cause,
                    group.carried ? carry(row, group.codes) : time -> time);
        }
        return spells;
    }

    /** The plotting positions. An estimate under truncation is conditional, so the fitted law supplies what lies outside. */
    static Curve points(Spells spells, DoubleUnaryOperator cdf) {
        double below = spells.earliestEntry() > 0 ? cdf.applyAsDouble(spells.earliestEntry()) : 0;
        double within = (Double.isFinite(spells.latestLimit()) ? cdf.applyAsDouble(spells.latestLimit()) : 1) - below;
        Map<Double, Long> ties = spells.ties();
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Step step : spells.estimate()) {
            // Tied failures share their jump, each halfway up its own part; after an interval the point is at the top.
            long points = step.exact() ? Math.min(MOST_TIED, ties.getOrDefault(step.time(), 1L)) : 1;
            for (long k = 0; k < points; k++) {
                double position = step.exact()
                        ? step.before() + (step.after() - step.before()) * ((double) k + 0.5) / (double) points
                        : step.after();
                if (position < 1 - 1e-9 || within + below < 1) {
                    times.add(step.time());
                    shares.add(below + within * position);
                }
            }
        }
        return Curve.of(times.build().toArray(), shares.build().toArray());
    }
}
