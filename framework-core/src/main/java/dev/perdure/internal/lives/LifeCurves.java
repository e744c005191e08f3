package dev.perdure.internal.lives;

import dev.perdure.curve.Curve;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.nonparametric.Spells;
import dev.perdure.internal.nonparametric.Step;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A fit's rows as plots need them: in a few groups, and thinned where each must be carried to another condition. */
final class LifeCurves implements DataCurves {
    /** Each takes a root, and more points add nothing that shows. */
    private static final int MOST_CARRIED = 1500;

    /** A position this near to 1 is the last failure of all, which has no place on the paper. */
    private static final double AT_THE_TOP = 1 - 1e-9;

    /** Past this logarithm of survival, a cause's hazard is a ratio of rounding errors. */
    private static final double NONE_LEFT = -20;
    /** More points than this at one time are a solid line. */
    private static final int MOST_TIED = 200;

    /** Rows that are shown together at one condition. */
    private static final class Group {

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

    private final Rows rows;
    private final DesignMatrix design;
    private final List<Group> groups = new ArrayList<>();
    /** Evenly thinned failures and survivors, for plots that transform each row. */
    private final int[] thinned;

    private final FitView view;
    private final FitProblem weighted;
    // For survivors and for failures: how many rows a thinned one stands for.
    private final double[] stride = new double[2];

    LifeCurves(FitView view, FitProblem weighted) {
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
            design.groups(FitView.MOST_GROUPS).forEach(group -> groups.add(new Group(group.codes, group.rows, false)));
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

    @Override
    public List<String> causes() {
        return view.regression.causes().size() > 1 ? view.regression.causes() : List.of();
    }

    @Override
    public boolean isCarried() {
        return groups.get(0).carried;
    }

    @Override
    public boolean isAtReference() {
        return design.varies();
    }

    @Override
    public List<Positions> positions(int cause) {
        return groups.stream()
                .map(group -> {
                    Law law = view.law(group.codes);
                    return new Positions(
                            view.regression.conditions().decode(group.codes),
                            points(spells(group, cause), time -> failed(law, cause, new double[] {time})[0]),
                            times -> failed(law, cause, times));
                })
                .toList();
    }

    /**
     * The share failed at rising times. For a cause it is what Kaplan-Meier estimates with the others censored,
     * 1 − exp(−∫ its hazard), which is right for dependent causes too.
     */
    private static double[] failed(Law law, int cause, double[] times) {
        if (cause < 0) {
            return Arrays.stream(times).map(law::cdf).toArray();
        }
        double[] shares = new double[times.length];
        double[] hazard = {0};
        for (int i = 0; i < times.length; i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : times[i - 1];
            double logMass = law.logBetween(from, times[i]);
            FailureQuadrature.visit(
                    law,
                    from,
                    times[i],
                    (time, weight) -> hazard[0] +=
                            weight * Causes.share(law, cause, time) * Math.exp(logMass - law.logSurvival(time)));
            shares[i] = law.logSurvival(times[i]) < NONE_LEFT ? Double.NaN : -Math.expm1(-hazard[0]);
        }
        return shares;
    }

    @Override
    public Curve against(int factor, boolean failed) {
        int[] shown = Arrays.stream(thinned)
                .filter(row -> rows.isFailure(row) == failed
                        && Double.isFinite(view.regression.factors().get(factor).term(lastStress(row, factor))))
                .toArray();
        return Curve.of(
                Arrays.stream(shown).mapToDouble(row -> lastStress(row, factor)).toArray(),
                Arrays.stream(shown)
                        .mapToDouble(row -> carry(row, view.referenceWith(factor, lastStress(row, factor)))
                                .applyAsDouble(rows.time(row)))
                        .toArray());
    }

    /** Cox-Snell residuals: every row's time as its fitted cumulative hazard, which is a unit exponential if the model holds. */
    @Override
    public Optional<Curve> residuals() {
        Spells spells = new Spells(thinned.length);
        for (int row : thinned) {
            Law law = view.law(design.codes(row));
            spells.add(rows, row, weight(row, true), true, time -> -law.logSurvival(time));
        }
        Curve points = points(spells, hazard -> -Math.expm1(-hazard));
        return Optional.of(Curve.of(
                Arrays.stream(points.x()).map(hazard -> -Math.expm1(-hazard)).toArray(), points.y()));
    }

    /** With any follow-up weight; for a thinned row, also that of the rows it stands for. */
    private double weight(int row, boolean isThinned) {
        return weighted.weight(row) * (isThinned && !isHeavy(row) ? stride[kind(row)] : 1);
    }

    /** The value of a stress at a row's time. */
    private double lastStress(int row, int factor) {
        return view.regression.conditions().at(design.codes(row), rows.time(row))[factor];
    }

    /** From a row's own times to those at which as large a share would have failed at another condition. */
    private DoubleUnaryOperator carry(int row, double[] codes) {
        if (Arrays.equals(design.codes(row), codes)) {
            return time -> time;
        }
        Law own = view.law(design.codes(row));
        Law there = view.law(codes);
        return time -> there.quantile(Linear.clamp(own.cdf(time), Tolerances.TINY, Math.nextDown(1.0)));
    }

    /** For one cause, or −1 for all; other causes count as survival. */
    private Spells spells(Group group, int cause) {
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
    private static Curve points(Spells spells, DoubleUnaryOperator cdf) {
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
                if (position < AT_THE_TOP || within + below < 1) {
                    times.add(step.time());
                    shares.add(below + within * position);
                }
            }
        }
        return Curve.of(times.build().toArray(), shares.build().toArray());
    }
}
