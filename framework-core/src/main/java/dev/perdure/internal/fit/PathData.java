package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Gauge;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Readings as a path is fitted to them. */
final class PathData {
    private PathData() {}

    /** A row for each reading. Where the start is fixed, one at time 0 says nothing of the path, and is left out. */
    static Rows of(Regression regression, PathModel path, Rows data) {
        Supplier<Rows> view = data.particulars().readings();
        Rows all = view == null ? data : view.get();
        Rows rows = isStartFixed(regression, path)
                ? all.select(IntStream.range(0, all.size())
                        .filter(row -> all.time(row) > 0)
                        .toArray())
                : all;
        if (rows.size() == 0) {
            throw Notice.of("no-units", "Every reading is at time 0, so there is no wear to fit.")
                    .about("data.time")
                    .badInput();
        }
        for (int row = 0; row < rows.size(); row++) {
            if (!Double.isFinite(path.response(rows.change(row)))) {
                throw Notice.of(
                                "impossible-change",
                                "the reading is " + Digits.exact(rows.change(row)) + ", which has no logarithm.")
                        .at(rows.place(row))
                        .about("model")
                        .mend("Leave out the option 'response: log', or fit readings that are above 0.")
                        .badInput();
            }
        }
        return rows;
    }

    private static boolean isStartFixed(Regression regression, PathModel path) {
        return !Double.isNaN(regression.fixed()[regression.intercept(path.startPlace())])
                && regression.spreads().stream()
                        .flatMapToInt(
                                spreads -> IntStream.range(0, spreads.count()).map(spreads::affected))
                        .noneMatch(p -> p == path.startPlace());
    }

    /** From a straight line through all readings: the likeliest guess first. */
    static List<StartingGuess> guesses(Regression regression, PathModel path, Rows rows) {
        double[] fixed = regression.fixed();
        double start = fixed[regression.intercept(path.startPlace())];
        int power = regression.parameterNames().indexOf("power");
        double exponent = power < 0 || Double.isNaN(fixed[regression.intercept(power)])
                ? 1
                : Math.exp(fixed[regression.intercept(power)]);
        SimpleRegression line = new SimpleRegression(Double.isNaN(start));
        double end = Double.MIN_NORMAL;
        for (int row = 0; row < rows.size(); row++) {
            double time = Math.pow(rows.time(row), exponent);
            line.addData(time, path.response(rows.change(row)) - (Double.isNaN(start) ? 0 : start));
            end = Math.max(end, time);
        }
        double scatter = line.getMeanSquareError() > 0
                ? line.getMeanSquareError()
                : 1e-6 * Math.pow(path.response(rows.change(0)), 2) + 1e-100;
        double slope = Math.abs(line.getSlope()) > 0 ? Math.abs(line.getSlope()) : Math.sqrt(scatter) / end;
        double level = Double.isNaN(start)
                ? (Double.isNaN(line.getIntercept()) ? path.response(rows.change(0)) : line.getIntercept())
                : start;
        double last = end;
        return DoubleStream.of(1, 0.2, 5)
                .mapToObj(factor -> new StartingGuess(
                                last * factor, 1, 0.9, slope / Math.min(1, factor), scatter / last / factor)
                        .from(level))
                .toList();
    }

    /** Throws where the readings move away from failure, within their units or else within their conditions. */
    static void checkDirection(DesignMatrix design, PathModel path) {
        Rows rows = design.rows();
        Gauge gauge = rows.particulars().gauge();

        Map<Object, SimpleRegression> lines = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            lines.computeIfAbsent(
                            gauge.destructive() ? Arrays.toString(design.codes(row)) : rows.unit(row),
                            key -> new SimpleRegression())
                    .addData(rows.time(row), path.response(rows.change(row)));
        }
        double trend = lines.values().stream()
                .mapToDouble(SimpleRegression::getSumOfCrossProducts)
                .sum();
        if (trend * (gauge.falling() ? -1 : 1) < 0) {
            throw Notice.of("wrong-direction", "On the whole the readings move away from failure.")
                    .mend(
                            "Give ",
                            Setting.of("data.direction", gauge.falling() ? "up" : "down"),
                            " if wear makes them " + (gauge.falling() ? "rise." : "fall."))
                    .badInput();
        }
        checkLevel(design, path);
    }

    /** Readings that are all the same at time 0 are changes from there, and have no noise. */
    static Optional<Warning> knownStart(Rows rows, PathModel path) {
        double[] starts = IntStream.range(0, rows.size())
                .filter(row -> rows.time(row) == 0)
                .mapToDouble(rows::change)
                .toArray();
        return starts.length < 3 || Arrays.stream(starts).distinct().count() > 1
                ? Optional.empty()
                : Optional.of(Warning.of(Notice.of(
                                "known-start",
                                "Every unit reads exactly " + Digits.exact(starts[0])
                                        + " at time 0, which a noisy gauge would not do, so the noise is underrated.")
                        .mend(
                                "If the readings are changes from there, give ",
                                Setting.of("fixed", "start", Digits.exact(path.response(starts[0]))),
                                ".")));
    }

    /** A level that new units are past already is a mistaken direction or level. */
    private static void checkLevel(DesignMatrix design, PathModel path) {
        Regression regression = design.regression();
        Rows rows = design.rows();
        boolean falling = rows.particulars().gauge().falling();
        double start = path.reading(guesses(regression, path, rows).get(0).level());
        double first =
                IntStream.range(0, rows.size()).mapToDouble(rows::time).min().orElseThrow();
        double early = isStartFixed(regression, path)
                ? start
                : IntStream.range(0, rows.size())
                        .filter(row -> rows.time(row) == first)
                        .mapToDouble(rows::change)
                        .average()
                        .orElseThrow();
        double level = regression.study().failureLevel().orElse(Double.NaN);
        if (falling ? level >= Math.max(start, early) : level <= Math.min(start, early)) {
            throw Notice.of(
                            "bad-value",
                            "Readings " + (falling ? "fall" : "rise") + " from about " + Digits.of(early)
                                    + ", so new units are past the failure level of " + Digits.exact(level)
                                    + " already.")
                    .about("failureLevel")
                    .mend(
                            "Give the reading that counts as failure, or a change from the start with ",
                            Setting.of("threshold", "CHANGE"),
                            ".")
                    .badInput();
        }
    }
}
