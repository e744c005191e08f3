package dev.perdure.analysis.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a series, given how values become pixels. Marks that would land on one pixel are drawn once. */
final class Marks {
    /** Okabe and Ito's colours, which readers with any kind of colour vision can tell apart; their yellow is too pale. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6d1f", "#777777");

    /** A shape for each colour, so that a grey print still reads. */
    private static final List<String> SHAPES = List.of(
            "m-3.3 0a3.3 3.3 0 1 0 6.6 0a3.3 3.3 0 1 0-6.6 0",
            "m-3-3h6v6h-6z",
            "m0-4l4 7h-8z",
            "m0-4l4 4l-4 4l-4-4z",
            "m0 4l4-7h-8z",
            "m4 0l-7 4v-8z",
            "m-4 0l7 4v-8z",
            "m-4-2h8v4h-8z");

    private static final int MOST_POINTS = 1500;

    private final Series series;
    private final DoubleUnaryOperator toX;
    private final DoubleUnaryOperator toY;

    Marks(Series series, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
        this.series = series;
        this.toX = toX;
        this.toY = toY;
    }

    /** A short sample for the legend, centred on a point. */
    static void key(Series of, double x, double y, Svg svg) {
        DoubleUnaryOperator same = value -> value;
        Series sample =
                switch (of.mark) {
                    case POINTS, HOLLOW -> Series.of(of.mark, "", of.colour, new double[] {x}, new double[] {y});
                    case BAND, COLUMNS, BARS ->
                        Series.between(
                                Series.Mark.BAND,
                                "",
                                of.colour,
                                new double[] {x - 11, x + 11},
                                new double[] {y - 6, y - 6},
                                new double[] {y + 6, y + 6});
                    case SPANS ->
                        Series.between(
                                of.mark, "", of.colour, new double[] {x}, new double[] {y - 6}, new double[] {y + 6});
                    default ->
                        Series.of(
                                of.mark == Series.Mark.RANGES ? Series.Mark.LINE : of.mark,
                                "",
                                of.colour,
                                new double[] {x - 11, x + 11},
                                new double[] {y, y});
                };
        Marks marks = new Marks(sample, same, same);
        svg.path(marks.path(), style(of));
    }

    private static String style(Series of) {
        String colour = of.colour == Series.INK ? "#1c2430" : COLOURS.get(of.colour % COLOURS.size());
        String stroke = "fill=\"none\" stroke=\"" + colour + "\" stroke-linejoin=\"round\" ";
        return switch (of.mark) {
            case LINE -> stroke + "stroke-width=\"2\"";
            case DASHED -> stroke + "stroke-width=\"1.6\" stroke-dasharray=\"6 4\"";
            case THIN -> stroke + "stroke-opacity=\".5\"";
            case SPANS, RANGES, HOLLOW -> stroke + "stroke-width=\"1.4\"";
            case POINTS -> "fill=\"" + colour + "\"";
            case BAND -> "fill=\"" + colour + "\" fill-opacity=\".13\"";
            case COLUMNS, BARS -> "fill=\"" + colour + "\" fill-opacity=\".55\"";
        };
    }

    void draw(Svg svg) {
        svg.path(path(), style(series));
    }

    private double x(int i) {
        return toX.applyAsDouble(series.x[i]);
    }

    private double y(int i) {
        return toY.applyAsDouble(series.y[i]);
    }

    private CharSequence path() {
        return switch (series.mark) {
            case LINE, DASHED, THIN -> line();
            case POINTS, HOLLOW -> points();
            case BAND -> band();
            default -> spans();
        };
    }

    private CharSequence line() {
        StringBuilder path = new StringBuilder();
        // A long noisy path is thinned, or a page could grow without limit.
        int stride = series.mark == Series.Mark.THIN ? 1 + series.x.length / 250 : 1;
        boolean open = false;
        for (int k = 0; k < series.x.length + stride - 1; k += stride) {
            int i = Math.min(k, series.x.length - 1);
            boolean finite = Double.isFinite(x(i) + y(i));
            if (finite) {
                path.append(open ? "L" : "M").append(Svg.at(x(i), y(i)));
            }
            open = finite;
        }
        return path;
    }

    private CharSequence points() {
        for (double cell = 1; ; cell *= 2) {
            Map<Long, Integer> taken = new LinkedHashMap<>();
            for (int i = 0; i < series.x.length && taken.size() <= MOST_POINTS; i++) {
                if (Double.isFinite(x(i) + y(i))) {
                    taken.putIfAbsent(Math.round(x(i) / cell) * 1_000_003 + Math.round(y(i) / cell), i);
                }
            }
            if (taken.size() <= MOST_POINTS) {
                return taken.values().stream()
                        .map(i -> "M" + Svg.at(x(i), y(i)) + SHAPES.get(Math.max(0, series.colour) % SHAPES.size()))
                        .collect(Collectors.joining());
            }
        }
    }

    private CharSequence band() {
        int[] kept = IntStream.range(0, series.x.length)
                .filter(i -> Double.isFinite(x(i))
                        && !Double.isNaN(y(i))
                        && !Double.isNaN(toY.applyAsDouble(series.other[i])))
                .toArray();
        StringBuilder path = new StringBuilder();
        for (int k = 0; k < 2 * kept.length; k++) {
            int i = kept[k < kept.length ? k : 2 * kept.length - 1 - k];
            path.append(k == 0 ? "M" : "L")
                    .append(Svg.at(x(i), k < kept.length ? y(i) : toY.applyAsDouble(series.other[i])));
        }
        return path;
    }

    private CharSequence spans() {
        boolean level = series.mark.isLevel();
        double half =
                switch (series.mark) {
                    case BARS -> 7;
                    case COLUMNS -> Math.min(16, 0.36 * Math.abs(toX.applyAsDouble(2) - toX.applyAsDouble(1)));
                    default -> 0;
                };
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < series.x.length; i++) {
            double end = (level ? toX : toY).applyAsDouble(series.other[i]);
            if (!Double.isNaN(x(i) + y(i) + end)) {
                path.append('M')
                        .append(level ? Svg.at(x(i), y(i) - half) + "H" : Svg.at(x(i) - half, y(i)) + "V")
                        .append(Svg.number(end));
                if (half != 0) {
                    path.append(level ? "v" : "h")
                            .append(Svg.number(2 * half))
                            .append(level ? "H" + Svg.number(x(i)) : "V" + Svg.number(y(i)))
                            .append('z');
                }
            }
        }
        return path;
    }
}
