package dev.perdure.internal.paths;

import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.GroupColumns;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.readings.ReadingKind;
import dev.perdure.internal.readings.ReadingResponse;
import dev.perdure.internal.readings.WearView;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Each row is one reading. */
public final class PathKind extends ReadingKind implements ObservationKind.Paths {
    /** A path that bends looks slower or faster than the straight line, so that is tried at these multiples of its time too. */
    private static final double[] STRETCHES = {1, 0.2, 5};

    /** Readings that lie exactly on a line are guessed to scatter by a thousandth of their size, or by next to nothing at 0. */
    private static final double LEAST_SCATTER = 1e-6;

    private static final double SCATTER_AT_ZERO = 1e-100;

    /** So many equal readings at time 0 are no chance. */
    private static final int ENOUGH_EQUAL = 3;

    private static final String UNIT = "unit";

    private static PathResponse response(Regression regression) {
        return (PathResponse) regression.response();
    }

    @Override
    public Response response(LifeModel plain, Model study, List<String> causes) {
        return new PathResponse((PathModel) plain, study);
    }

    /** Units that are read again and again each have a path of their own, inside whatever groups they are in. */
    @Override
    public Model study(Model stated, Rows data) {
        Model study = super.study(stated, data);
        RandomEffects random = study.random().orElse(null);
        if (random == null
                || study.gauge().destructive()
                || GroupColumns.of(data).size() != 1 + random.within().size()) {
            return study;
        }
        long groups = Arrays.stream(firstRows(data))
                .filter(row -> row < data.size())
                .mapToObj(row -> GroupColumns.of(data, row))
                .distinct()
                .count();
        String noun = random.by().equals(UNIT) || random.within().contains(UNIT) ? "specimen" : UNIT;
        return groups == data.units().size()
                ? study
                : study.withRandom(new RandomEffects(
                        random.by(),
                        random.affects(),
                        Stream.concat(random.within().stream(), Stream.of(noun)).toList()));
    }

    /** Where the start is fixed, a reading at time 0 says nothing of the path, and is left out. */
    @Override
    public Rows rows(Regression regression, Rows data, Estimator estimator) {
        PathModel path = response(regression).model();
        Supplier<Rows> view = data.particulars().readings();
        Rows all = view == null ? data : view.get();
        Rows rows = isStartFixed(regression, path)
                ? DerivedRows.select(
                        all,
                        IntStream.range(0, all.size())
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
                && !regression.population().varies(path.startPlace());
    }

    /** From a straight line through all readings. */
    @Override
    public List<StartingGuess> guesses(DesignMatrix design) {
        Regression regression = design.regression();
        PathModel path = response(regression).model();
        Rows rows = design.rows();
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
                : LEAST_SCATTER * Math.pow(path.response(rows.change(0)), 2) + SCATTER_AT_ZERO;
        double slope = Math.abs(line.getSlope()) > 0 ? Math.abs(line.getSlope()) : Math.sqrt(scatter) / end;
        double fitted = Double.isNaN(line.getIntercept()) ? path.response(rows.change(0)) : line.getIntercept();
        double level = Double.isNaN(start) ? fitted : start;
        double last = end;
        return DoubleStream.of(STRETCHES)
                .mapToObj(factor -> new StartingGuess(
                                last * factor,
                                1,
                                StartingGuess.MOST,
                                slope / Math.min(1, factor),
                                scatter / last / factor)
                        .from(level))
                .toList();
    }

    @Override
    public List<Warning> examine(DesignMatrix design) {
        PathModel path = response(design.regression()).model();
        double start = guesses(design).get(0).level();
        if (!path.requirement(start).isEmpty()) {
            throw Notice.of(
                            "bad-value",
                            "Readings start at about " + Digits.of(path.reading(start)) + ", and '"
                                    + design.regression().name() + "' needs " + path.requirement(start) + ".")
                    .mend(
                            "Give the readings themselves, and not their changes. If their start is known, give ",
                            Setting.of("fixed", "start", "VALUE"),
                            ".")
                    .badInput();
        }
        checkDirection(design, path);
        checkLevel(design, path);
        return knownStart(design.rows(), path).stream().toList();
    }

    /** Throws where the readings move away from failure, within their units or else within their conditions. */
    private static void checkDirection(DesignMatrix design, PathModel path) {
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
    }

    /** A level that new units are past already is a mistaken direction or level. */
    private void checkLevel(DesignMatrix design, PathModel path) {
        Regression regression = design.regression();
        Rows rows = design.rows();
        boolean falling = rows.particulars().gauge().falling();
        double start = path.reading(guesses(design).get(0).level());
        double first =
                IntStream.range(0, rows.size()).mapToDouble(rows::time).min().orElseThrow();
        double early = isStartFixed(regression, path)
                ? start
                : IntStream.range(0, rows.size())
                        .filter(row -> rows.time(row) == first)
                        .mapToDouble(rows::change)
                        .average()
                        .orElseThrow();
        ReadingResponse.checkStart(regression.study(), Math.min(start, early));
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

    /** Readings that are all the same at time 0 are changes from there, and have no noise. */
    private static Optional<Warning> knownStart(Rows rows, PathModel path) {
        double[] starts = IntStream.range(0, rows.size())
                .filter(row -> rows.time(row) == 0)
                .mapToDouble(rows::change)
                .toArray();
        return starts.length < ENOUGH_EQUAL || Arrays.stream(starts).distinct().count() > 1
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

    /** All conditions share the start. */
    @Override
    public boolean levelsStandApart() {
        return false;
    }

    @Override
    protected WearView view(Regression regression, Rows rows) {
        return new PathView(regression, response(regression), rows);
    }
}
