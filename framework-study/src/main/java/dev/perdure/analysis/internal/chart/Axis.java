package dev.perdure.analysis.internal.chart;

import dev.perdure.api.StandardDistribution;
import dev.perdure.curve.StressScale;
import dev.perdure.internal.shared.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale with a title, and its round ticks. */
public final class Axis {
    record Tick(double position, String label) {}

    private enum Kind {
        ROUND,
        WHOLE,
        LOG,
        PAPER,
        NAMES
    }

    /** In order of preference. */
    private static final double[] SHARES = {
        0.1, 0.5, 0.9, 0.01, 0.99, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 0.999, 0.02, 0.05, 0.2, 0.7, 0.3, 0.002,
        0.005, 2e-4, 5e-4, 0.95, 0.98, 0.8, 0.4, 0.6
    };

    /** Larger labels get an exponent, or they would crowd the axis. */
    private static final double LONG_NUMBER = 1e7;

    /** Values that span less than this factor read better on a linear axis. */
    private static final double WIDE_RATIO = 8;

    /** A share above this needs more digits, or it would read as 1. */
    private static final double NEARLY_ALL = 0.999;

    /** A relative difference this small is rounding. */
    private static final double ROUNDING = 1e-9;

    /** In decades. A shorter logarithmic axis would hold too few of 1, 2 and 5. */
    private static final double SHORTEST_LOG_SPAN = 0.9;

    // Enough ticks to show a scale, and few enough to read; an uneven scale needs more.
    private static final int FEWEST_TICKS = 3;
    private static final int MOST_ROUND_TICKS = 9;
    private static final int MOST_TICKS = 12;

    final String title;

    private final Kind kind;
    private final DoubleUnaryOperator scale;
    private final DoubleFunction<String> format;
    private final List<String> names;
    private final double[] held;

    private Axis(
            String title,
            Kind kind,
            DoubleUnaryOperator scale,
            DoubleFunction<String> format,
            List<String> names,
            double... held) {
        this.title = title;
        this.kind = kind;
        this.scale = scale;
        this.format = format;
        this.names = names;
        this.held = held;
    }

    private static String number(double value) {
        return Math.abs(value) >= LONG_NUMBER
                ? String.format(Locale.ROOT, "%.5e", value).replaceFirst("\\.?0*e\\+0?", "e")
                : Digits.of(value, 8);
    }

    private static String percent(double share) {
        return Digits.of(100 * share, 8) + "%";
    }

    public static Axis linear(String title) {
        return scaled(title, value -> value);
    }

    /** With ticks at whole numbers only. */
    public static Axis counting(String title) {
        return new Axis(title, Kind.WHOLE, value -> value, Axis::number, List.of());
    }

    public static Axis shares(String title) {
        return new Axis(title, Kind.ROUND, value -> value, Axis::percent, List.of());
    }

    /** Labelled in the data's units, on a rising function of them. */
    private static Axis scaled(String title, DoubleUnaryOperator scale) {
        return new Axis(title, Kind.ROUND, scale, Axis::number, List.of());
    }

    public static Axis log(String title) {
        return new Axis(title, Kind.LOG, Math::log10, Axis::number, List.of());
    }

    public static Axis of(StressScale scale) {
        return scaled(scale.stress() + " (" + scale.relation() + " scale)", scale.position());
    }

    /** Logarithmic where that helps and can be. */
    public static Axis fitting(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDE_RATIO * range.getMin()
                ? Axis.log(title)
                : Axis.linear(title);
    }

    public static Axis paper(String title, StandardDistribution paper) {
        return new Axis(title, Kind.PAPER, paper::quantile, Axis::percent, List.of());
    }

    /** Names at 0, 1, 2 and so on, from the top down. */
    public static Axis names(List<String> names) {
        return new Axis("", Kind.NAMES, value -> -value, Axis::number, names, -0.6, names.size() - 0.4);
    }

    /** With room for these values too; the axis may end exactly on them. */
    public Axis holding(double... values) {
        return new Axis(title, kind, scale, format, names, values);
    }

    /** A value as a reader who points at it should see it. */
    String reading(double value) {
        if (kind == Kind.NAMES) {
            return names.get((int) Math.max(0, Math.min(names.size() - 1, Math.round(value))));
        }
        if (!Double.isFinite(value)) {
            return "no bound";
        }
        int digits = value > NEARLY_ALL && value < 1 ? 7 : 4;
        return format.apply(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    double position(double value) {
        return scale.applyAsDouble(value);
    }

    int rows() {
        return names.size();
    }

    /** The part of the axis that shows some values. */
    final class View {
        final double low;
        final double high;
        private final double least;
        private final double most;

        View(DoubleStream data) {
            DoubleSummaryStatistics values = DoubleStream.concat(data, Arrays.stream(held))
                    .filter(value -> Double.isFinite(position(value)))
                    .summaryStatistics();
            least = values.getCount() == 0 ? 0.1 : values.getMin();
            most = values.getCount() == 0 ? 0.9 : values.getMax();
            double from = Math.min(position(least), position(most));
            double to = Math.max(position(least), position(most));
            double pad = to - from > ROUNDING * Math.abs(to) ? 0.04 * (to - from) : Math.max(0.5, 0.05 * Math.abs(to));
            low = from < to && Arrays.stream(held).anyMatch(value -> position(value) == from) ? from : from - pad;
            high = from < to && Arrays.stream(held).anyMatch(value -> position(value) == to) ? to : to + pad;
        }

        /** As many round ticks as fit in that many pixels, given the room that a label needs. */
        List<Tick> ticks(double pixels, ToDoubleFunction<String> room) {
            if (kind == Kind.NAMES) {
                return IntStream.range(0, names.size())
                        .mapToObj(i -> new Tick(-i, Svg.shorten(names.get(i), 250)))
                        .toList();
            }
            List<Tick> best = List.of();
            for (double[] values : candidates()) {
                List<Tick> kept = new ArrayList<>();
                List<Tick> inside = Arrays.stream(values)
                        .filter(value -> position(value) >= low - ROUNDING * (high - low)
                                && position(value) <= high + ROUNDING * (high - low))
                        .mapToObj(value -> new Tick(position(value), format.apply(value)))
                        .toList();
                for (Tick tick : inside) {
                    if (kept.stream()
                            .allMatch(near -> Math.abs(near.position - tick.position) / (high - low) * pixels
                                    >= (room.applyAsDouble(near.label) + room.applyAsDouble(tick.label)) / 2)) {
                        kept.add(tick);
                    }
                }
                if (kept.size() == inside.size()
                        && kept.size() >= FEWEST_TICKS
                        && kept.size() <= (kind == Kind.ROUND ? MOST_ROUND_TICKS : MOST_TICKS)) {
                    return kept;
                }
                best = best.size() < 2
                                || (kept.size() == inside.size()
                                        && kept.size() == 2
                                        && kind != Kind.PAPER
                                        && best.size() <= 2)
                        ? kept
                        : best;
            }
            return best;
        }

        /** Sets of ticks, the densest first. */
        private List<double[]> candidates() {
            List<double[]> sets = new ArrayList<>();
            if (kind == Kind.PAPER) {
                return List.of(SHARES);
            }
            if (kind == Kind.LOG && high - low > SHORTEST_LOG_SPAN) {
                for (double[] leads : new double[][] {{1, 2, 5}, {1, 3}}) {
                    sets.add(IntStream.rangeClosed((int) Math.floor(low), (int) high + 1)
                            .boxed()
                            .flatMapToDouble(power -> Arrays.stream(leads).map(lead -> lead * Math.pow(10, power)))
                            .toArray());
                }
                for (int stride : new int[] {1, 2, 3, 5, 10, 20, 50, 100}) {
                    sets.add(IntStream.rangeClosed((int) Math.floor(low), (int) high + 1)
                            .filter(power -> power % stride == 0)
                            .mapToDouble(power -> Math.pow(10, power))
                            .toArray());
                }
                return sets;
            }
            double span = most > least ? most - least : Math.max(1, Math.abs(most) / 5);
            double unit = Math.pow(10, Math.floor(Math.log10(span)) - 1);
            for (double lead : new double[] {1, 2, 5, 10, 20, 50}) {
                double step = kind == Kind.WHOLE ? Math.max(1, lead * unit) : lead * unit;
                double first = Math.floor((least - span / 2) / step);
                sets.add(IntStream.rangeClosed(0, (int) (2 * span / step) + 2)
                        .mapToDouble(i -> (first + i) * step)
                        .toArray());
            }
            // A relation such as the power law can crowd even steps; round values of falling rank still fit.
            sets.add(IntStream.range(0, 30)
                    .mapToDouble(i -> new double[] {1, 5, 2}[i / 10]
                            * Math.pow(10, Math.ceil(Math.log10(Math.abs(most) + 1e-300)) - i % 10))
                    .toArray());
            return sets;
        }
    }
}
