package dev.perdure.analysis.internal.chart;

import dev.perdure.analysis.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays a chart out. Names go in a legend below the axes and never among the marks, so no label can meet another. */
public final class ChartDrawing {
    // In pixels. The coarse cell keeps the values behind a crowded plot from swelling the page.
    private static final double FINE_CELL = 1.5;
    private static final double COARSE_CELL = 6;
    private static final int MANY_MARKS = 2000;

    private static final int WIDTH = 540;
    private static final int TOP = 38;
    private static final int LINE = 20;
    private static final String GRID = "stroke=\"#e3e7ec\" fill=\"none\"";

    private final Chart chart;
    private final Axis.View xs;
    private final Axis.View ys;
    private final List<Axis.Tick> yTicks;
    private final double height;
    private final double left;
    private final double right = WIDTH - 30;
    private final Svg svg = new Svg();

    private ChartDrawing(Chart chart) {
        this.chart = chart;
        this.xs = chart.x().new View(values(true));
        this.ys = chart.y().new View(values(false));
        this.height = chart.y().rows() > 0 ? 26.0 * chart.y().rows() + 20 : 290;
        this.yTicks = ys.ticks(height, label -> 24);
        this.left = (chart.y().title.isEmpty() ? 12 : 34)
                + yTicks.stream()
                        .mapToDouble(tick -> Svg.width(tick.label()))
                        .max()
                        .orElse(0);
    }

    public static String svg(Chart chart) {
        return new ChartDrawing(chart).draw();
    }

    public static List<Trace> traces(Chart chart) {
        ChartDrawing drawing = new ChartDrawing(chart);
        return chart.series().stream()
                .map(drawing::trace)
                .filter(trace -> !trace.x().isEmpty())
                .toList();
    }

    /** A mark with two ends can be pointed at by either. Marks that crowd into one small cell count once. */
    private Trace trace(Series series) {
        List<Double> across = new ArrayList<>();
        List<Double> down = new ArrayList<>();
        List<String> values = new ArrayList<>();
        Set<Long> taken = new HashSet<>();
        boolean level = series.mark.isLevel();
        double cell = series.x.length > MANY_MARKS ? COARSE_CELL : FINE_CELL;
        for (int k = 0; k < series.x.length + series.other.length; k++) {
            int i = k % series.x.length;
            double x = pixelX(chart.x().position(k > i && level ? series.other[i] : series.x[i]));
            double y = pixelY(chart.y().position(k > i && !level ? series.other[i] : series.y[i]));
            if (isInFrame(x, y) && taken.add(Math.round(x / cell) * 1000 + Math.round(y / cell))) {
                double other = series.other.length > 0 ? series.other[i] : Double.NaN;
                across.add(Math.rint(10 * x) / 10);
                down.add(Math.rint(10 * y) / 10);
                values.add(reading(chart.x(), series.x[i], level ? other : Double.NaN, series) + "\n"
                        + reading(chart.y(), series.y[i], level ? Double.NaN : other, series));
            }
        }
        return new Trace(
                series.label,
                series.mark != Series.Mark.POINTS && series.mark != Series.Mark.HOLLOW,
                across,
                down,
                values);
    }

    private boolean isInFrame(double x, double y) {
        return x >= left - 1 && x <= right + 1 && y >= TOP - 1 && y <= TOP + height + 1;
    }

    private static String reading(Axis axis, double value, double otherEnd, Series series) {
        String name = axis.title.isEmpty() ? "" : axis.title + ": ";
        if (Double.isNaN(otherEnd)) {
            return name + axis.reading(value);
        }
        boolean isBar = series.mark == Series.Mark.BARS || series.mark == Series.Mark.COLUMNS;
        return isBar && value * otherEnd == 0
                ? name + axis.reading(value + otherEnd)
                : name + axis.reading(Math.min(value, otherEnd)) + " to " + axis.reading(Math.max(value, otherEnd));
    }

    private DoubleStream values(boolean across) {
        return chart.series().stream()
                .filter(series -> series.frames)
                .flatMapToDouble(series -> DoubleStream.concat(
                        IntStream.range(0, series.x.length)
                                .filter(i -> Double.isFinite(chart.x().position(series.x[i])
                                        + chart.y().position(series.y[i])))
                                .mapToDouble(i -> across ? series.x[i] : series.y[i]),
                        Arrays.stream(series.mark.isLevel() == across ? series.other : new double[0])));
    }

    private double pixelX(double position) {
        return left + (position - xs.low) / (xs.high - xs.low) * (right - left);
    }

    private double pixelY(double position) {
        return TOP + (ys.high - position) / (ys.high - ys.low) * height;
    }

    private String draw() {
        svg.text(0, 20, Svg.shorten(chart.title(), WIDTH / 1.3), "font-size=\"15\" font-weight=\"600\"");
        axes();
        String frame = "M" + Svg.at(left, TOP) + "H" + Svg.number(right) + "v" + Svg.number(height) + "H"
                + Svg.number(left) + "z";
        svg.path(frame, "stroke=\"#9aa4b2\" fill=\"none\"");
        svg.raw("<clipPath id=\"clip-" + chart.id() + "\"><path d=\"" + frame
                + "\"/></clipPath><g clip-path=\"url(#clip-" + chart.id() + ")\">\n");
        for (Series series : chart.series()) {
            new Marks(
                            series,
                            value -> pixelX(chart.x().position(value)),
                            value -> pixelY(chart.y().position(value)))
                    .draw(svg);
        }
        String size = Svg.at(WIDTH, legend(svg.raw("</g>\n")));
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + size + "\" width=\"" + WIDTH
                + "\" role=\"img\" font-family=\"system-ui, Helvetica, Arial, sans-serif\" font-size=\"" + Svg.FONT
                + "\" fill=\"#1c2430\">\n<title>" + Svg.escape(chart.title()) + "</title><desc>"
                + Svg.escape(chart.caption()) + "</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + svg
                + "</svg>\n";
    }

    private void axes() {
        double bottom = TOP + height;
        for (Axis.Tick tick : xs.ticks(right - left, label -> Svg.width(label) + 14)) {
            double x = pixelX(tick.position());
            svg.path("M" + Svg.at(x, TOP) + "V" + Svg.number(bottom), GRID);
            if (x + Svg.width(tick.label()) / 2 <= WIDTH + 4) {
                svg.text(
                        Math.min(x, WIDTH - Svg.width(tick.label()) / 2),
                        bottom + 21,
                        tick.label(),
                        "text-anchor=\"middle\"");
            }
        }
        for (Axis.Tick tick : yTicks) {
            svg.path("M" + Svg.at(left, pixelY(tick.position())) + "H" + Svg.number(right), GRID);
            svg.text(left - 7, pixelY(tick.position()) + 4, tick.label(), "text-anchor=\"end\"");
        }
        svg.text(
                (left + right) / 2,
                bottom + 42,
                Svg.shorten(chart.x().title, right - left + 24),
                "text-anchor=\"middle\"");
        if (!chart.y().title.isEmpty()) {
            svg.text(
                    -(TOP + height / 2),
                    14,
                    Svg.shorten(chart.y().title, height),
                    "text-anchor=\"middle\" transform=\"rotate(-90)\"");
        }
    }

    /** Returns the picture's height. */
    private double legend(Svg out) {
        Map<String, List<Series>> entries = new LinkedHashMap<>();
        chart.series().stream()
                .filter(series -> !series.label.isEmpty() && series.x.length > 0)
                .forEach(series -> entries.computeIfAbsent(series.label, label -> new ArrayList<>())
                        .add(series));
        double x = 0;
        double y = TOP + height + (entries.isEmpty() ? 44 : 66);
        for (Map.Entry<String, List<Series>> entry : entries.entrySet()) {
            String label = Svg.shorten(entry.getKey(), WIDTH - 40);
            if (x + 30 + Svg.width(label) > WIDTH) {
                x = 0;
                y += LINE;
            }
            for (Series series : entry.getValue()) {
                Marks.key(series, x + 12, y - 4, out);
            }
            out.text(x + 28, y, label, "fill=\"#374151\"");
            x += 38 + Svg.width(label);
        }
        return y + 10;
    }
}
