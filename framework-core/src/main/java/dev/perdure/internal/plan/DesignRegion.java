package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that a test may use. A point has a coordinate for each stress and one for the site: the share of
 * the way along the term's scale where the stress is continuous, and otherwise the place of its set point.
 */
final class DesignRegion {
    /** Each point of a grid costs a quadrature, and keeps a matrix. */
    private static final int MOST_POINTS = 50_000;
    /** By the number of continuous axes, so that a grid has hundreds of points and not millions. */
    private static final List<Integer> FINE_STEPS = List.of(1, 64, 16, 8, 4, 2);

    private final Regression regression;
    // For a continuous axis its two ends, and otherwise its encoded values, rising.
    private final double[][] axes;
    private final int[] continuous;
    /** Whether a point ends in one more coordinate: the root of the share of the test after which its units are destroyed. */
    private final boolean ages;

    /** With or without the restriction to the chamber's set points. */
    DesignRegion(Regression regression, Experiment experiment, boolean setPointsOnly) {
        this.regression = regression;
        regression.conditions().checkVariables(experiment.ranges().keySet(), "test.range");
        regression.conditions().checkVariables(experiment.categories().keySet(), "test.range");
        regression.conditions().checkVariables(experiment.candidates().keySet(), "design.candidates");
        List<Factor> factors = regression.factors();
        this.axes = new double[factors.size() + 1][];
        IntStream.Builder moving = IntStream.builder();
        for (int f = 0; f < factors.size(); f++) {
            Factor factor = factors.get(f);
            List<Double> setPoints = experiment.candidates().get(factor.name());
            axes[f] = factor.isCategory()
                    ? levels(
                            experiment.categories().getOrDefault(factor.name(), factor.levels()),
                            value -> factor.code(value, "test.range"))
                    : range(factor, experiment);
            if (setPointsOnly && setPoints != null) {
                axes[f] = setPoints.stream()
                        .mapToDouble(value -> factor.code(value, "test.range"))
                        .toArray();
            } else if (!factor.isCategory() && axes[f].length == 2) {
                moving.add(f);
            }
        }
        List<String> sites = experiment
                .categories()
                .getOrDefault(Regression.SITE, regression.model().sites());
        axes[factors.size()] =
                regression.model().sites().isEmpty() ? new double[] {0} : levels(sites, regression.conditions()::site);
        this.ages = experiment.model().gauge().destructive();
        if (ages) {
            moving.add(axes.length);
        }
        this.continuous = moving.build().toArray();
    }

    private static double[] levels(List<String> names, ToDoubleFunction<String> code) {
        if (names.isEmpty()) {
            throw Notice.of("missing-key", "'test.range' needs the levels of each category that can be tested.")
                    .about("test.range")
                    .badInput();
        }
        return names.stream().mapToDouble(code).distinct().sorted().toArray();
    }

    private static double[] range(Factor factor, Experiment experiment) {
        List<Object> mentioned = new ArrayList<>(experiment.candidates().getOrDefault(factor.name(), List.of()));
        List<Double> stated = experiment.ranges().get(factor.name());
        if (stated != null
                && mentioned.stream()
                        .mapToDouble(value -> factor.code(value, "test.range"))
                        .anyMatch(value -> value < stated.get(0) || value > stated.get(1))) {
            throw Notice.of("bad-design", "'design.candidates' of " + factor.name() + " lie outside 'test.range'.")
                    .about("design.candidates")
                    .mend("Widen the range, or drop them.")
                    .badInput();
        }
        experiment.given().stream()
                .map(level -> level.at().values().get(factor.name()))
                .filter(Objects::nonNull)
                .forEach(mentioned::add);
        experiment.given().stream()
                .flatMap(level -> level.at().profile().stream())
                .filter(profile -> profile.stresses().contains(factor.name()))
                .flatMapToDouble(profile -> IntStream.range(0, 2 * profile.steps())
                        .mapToDouble(
                                end -> profile.value(end / 2, profile.stresses().indexOf(factor.name()), end % 2)))
                .filter(value -> Double.isFinite(factor.term(value)))
                .forEach(mentioned::add);
        double[] values = (stated == null ? mentioned : stated)
                .stream()
                        .mapToDouble(value -> factor.code(value, "test.range"))
                        .sorted()
                        .toArray();
        if (values.length == 0) {
            throw Notice.of(
                            "missing-key",
                            "'test.range' needs the lowest and highest " + factor.name() + " that can be tested.")
                    .mend("Give ", Setting.of("test.range", factor.name(), "[LOW, HIGH]"), ".")
                    .badInput();
        }
        double low = values[0];
        double high = values[values.length - 1];
        double middle = factor.term((low + high) / 2);
        if (low < high && !((middle - factor.term(low)) * (factor.term(high) - middle) > 0)) {
            throw Notice.of("bad-value", "'test.range' of " + factor.name() + " spans a break in its relation.")
                    .about("test.range")
                    .mend(factor.requirement())
                    .badInput();
        }
        return low == high ? new double[] {low} : new double[] {low, high};
    }

    /** The axes along which a point can slide. */
    int[] continuous() {
        return continuous;
    }

    int dimensions() {
        return axes.length + (ages ? 1 : 0);
    }

    boolean hasAges() {
        return ages;
    }

    /** For how long the units at a point are tested. Wear is often quickest at first, so early ages get more of the axis. */
    double duration(double[] point, double longest) {
        return ages ? longest * point[axes.length] * point[axes.length] : longest;
    }

    boolean isContinuous(int axis) {
        return Arrays.binarySearch(continuous, axis) >= 0;
    }

    /** The numeric stresses that can take more than one value. */
    int[] varied() {
        return IntStream.range(0, axes.length - 1)
                .filter(f -> axes[f].length > 1 && !regression.factors().get(f).isCategory())
                .toArray();
    }

    /** Whether one numeric stress is all that varies. */
    boolean isLine() {
        return !ages
                && varied().length == 1
                && Arrays.stream(axes).filter(axis -> axis.length > 1).count() == 1;
    }

    double[] codes(double[] point) {
        double[] codes = new double[axes.length];
        for (int a = 0; a < codes.length; a++) {
            codes[a] = isContinuous(a)
                    ? regression.factors().get(a).between(axes[a][0], axes[a][1], point[a])
                    : axes[a][(int) point[a]];
        }
        return codes;
    }

    /** The share of the way along a numeric stress's range, on its term's scale. */
    double along(int axis, double code) {
        Factor factor = regression.factors().get(axis);
        double low = factor.term(axes[axis][0]);
        return (factor.term(code) - low) / (factor.term(axes[axis][axes[axis].length - 1]) - low);
    }

    /** The coordinate nearest to that share of the way. */
    double coordinate(int axis, double share) {
        return isContinuous(axis)
                ? share
                : IntStream.range(0, axes[axis].length)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.abs(along(axis, axes[axis][i]) - share)))
                        .orElseThrow();
    }

    boolean contains(double[] codes) {
        return IntStream.range(0, axes.length)
                .allMatch(a -> Double.isNaN(codes[a])
                        ? holds(a, regression.conditions().profile(codes).orElseThrow())
                        : holds(a, codes[a]));
    }

    private boolean holds(int axis, double code) {
        return code >= axes[axis][0] && code <= axes[axis][axes[axis].length - 1];
    }

    /** A chamber can always be turned down, so only the top counts. */
    private boolean holds(int axis, Profile profile) {
        int stress = profile.stresses().indexOf(regression.factors().get(axis).name());
        return IntStream.range(0, 2 * profile.steps())
                .allMatch(end -> profile.value(end / 2, stress, end % 2) <= axes[axis][axes[axis].length - 1]);
    }

    /** The top of every numeric range; categories and the site are as in the base. */
    double[] top(double @Nullable [] base) {
        double[] codes = new double[axes.length];
        Arrays.setAll(
                codes,
                a -> base == null
                                || (a < axes.length - 1
                                        && !regression.factors().get(a).isCategory())
                        ? axes[a][axes[a].length - 1]
                        : base[a]);
        return codes;
    }

    /** Every combination of set points, and of so many steps along each continuous axis; rising. */
    List<double[]> grid(int steps) {
        List<double[]> points = List.of(new double[0]);
        for (int a = 0; a < dimensions(); a++) {
            int count = isContinuous(a) ? steps + 1 : axes[a].length;
            if ((long) points.size() * count > MOST_POINTS) {
                throw Notice.of(
                                "too-large",
                                "'test.range' has more than " + Digits.whole(MOST_POINTS)
                                        + " combinations to search, which is the limit.")
                        .about("test.range")
                        .mend("Use fewer stresses or set points.")
                        .badInput();
            }
            List<double[]> longer = new ArrayList<>();
            for (double[] point : points) {
                for (int i = 0; i < count; i++) {
                    double[] extended = Arrays.copyOf(point, a + 1);
                    extended[a] = isContinuous(a) ? (double) i / steps : i;
                    longer.add(extended);
                }
            }
            points = longer;
        }
        return points;
    }

    /** As fine a grid as the number of continuous stresses allows. */
    List<double[]> fineGrid() {
        return grid(FINE_STEPS.get(Math.min(FINE_STEPS.size() - 1, continuous.length)));
    }
}
