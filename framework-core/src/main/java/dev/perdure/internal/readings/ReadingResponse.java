package dev.perdure.internal.readings;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The part of a {@link Response} that is the same for all readings. */
public abstract class ReadingResponse implements Response {
    protected final Gauge gauge;

    protected ReadingResponse(Gauge gauge) {
        this.gauge = gauge;
    }

    /** Whether a row holds a reading, and not the change since the one before. */
    protected abstract boolean holdsReadings();

    /** The value of a row, at random. */
    protected abstract double sample(Law law, double from, double to, RandomGenerator random);

    /** The threshold, the level or the share. Throws {@link InputException} unless the study has one of them. */
    public static double failure(Model study) {
        if (study.failureShare().isPresent()) {
            return share(study);
        }
        if (study.threshold().isPresent() && study.failureLevel().isPresent()) {
            throw Notice.of(
                            "contradiction",
                            "Failure is given both as a change, 'threshold', and as a reading, 'failureLevel'.")
                    .about("failureLevel")
                    .mend("Keep one of the two.")
                    .badInput();
        }
        if (study.failureLevel().isPresent()) {
            return study.failureLevel().getAsDouble();
        }
        double threshold = study.threshold()
                .orElseThrow(() -> Notice.of(
                                "missing-key",
                                "The model '" + study.choice().name()
                                        + "' needs a threshold: the change from a unit's start that counts as failure.")
                        .mend(
                                "Give ",
                                Setting.of("threshold", "CHANGE"),
                                ", or the reading that does with ",
                                Setting.of("failureLevel", "VALUE"),
                                ", or the share of the start with ",
                                Setting.of("failureShare", "SHARE"),
                                ".")
                        .badInput());
        if (!(threshold > 0) || Double.isInfinite(threshold)) {
            throw Notice.of("bad-value", "'threshold' is " + Digits.exact(threshold) + ".")
                    .about("threshold")
                    .mend(
                            "It is the size of the change that counts as failure, so it must be above 0. For readings that fall, use ",
                            Setting.of("data.direction", "down"),
                            ".")
                    .badInput();
        }
        return threshold;
    }

    @Override
    public final Feature data() {
        return Feature.READINGS;
    }

    @Override
    public final boolean needsFailures() {
        return false;
    }

    @Override
    public final String clockWords() {
        return "rate of wear";
    }

    @Override
    public final void checkInspections(int inspections) {
        if (isRepeated() && inspections == 0) {
            throw Notice.of("missing-key", "'test.inspections' is missing.")
                    .about("test.inspections")
                    .mend("A degradation test needs the number of equally spaced readings of each unit.")
                    .mend(
                            holdsReadings()
                                    ? List.of(
                                            " If each is read once, give ",
                                            Setting.of("data.layout", "destructive"),
                                            ".")
                                    : List.of())
                    .badInput();
        }
    }

    @Override
    public final int rowsOfUnit(int inspections) {
        return inspections;
    }

    @Override
    public final boolean draw(
            Law law, List<String> causes, Schedule schedule, int unit, RandomGenerator random, RowBuilder rows) {
        int looks = isRepeated() ? schedule.inspections() : 1;
        boolean isDefined = true;
        for (int k = 0; k < looks && isDefined; k++) {
            double from = holdsReadings() ? 0 : schedule.duration() * k / looks;
            double to = schedule.duration() * (k + 1) / looks;
            isDefined = !Double.isNaN(drawRow(law, unit, from, to, value -> false, random, rows));
        }
        return isDefined;
    }

    /** Whether a unit has failed by then, on a path that goes on to infinity. Nobody reads such a unit for long. */
    protected boolean hasRunAway(Law law, double time) {
        return false;
    }

    /**
     * Adds a row, and returns its value. A unit that has run away is broken, and gives no reading.
     *
     * @param isReadable whether a value is known to be one that a test would still read
     */
    final double drawRow(
            Law law,
            int unit,
            double from,
            double to,
            DoublePredicate isReadable,
            RandomGenerator random,
            RowBuilder rows) {
        double value = sample(law, from, to, random);
        if (holdsReadings() && (Double.isInfinite(value) || (!isReadable.test(value) && hasRunAway(law, to)))) {
            return value;
        }
        rows.set(Rows.Field.UNIT, unit);
        rows.set(Rows.Field.CHANGE, value);
        rows.add(Sample.Kind.INCREMENT, from, to);
        return value;
    }

    @Override
    public final Rows drawn(RowBuilder rows, int units) {
        return ReadingRows.drawn(
                rows.build(IntStream.rangeClosed(1, units)
                        .mapToObj(Integer::toString)
                        .toList()),
                gauge,
                holdsReadings());
    }

    @Override
    public final boolean isRepeated() {
        return !gauge.destructive();
    }

    @Override
    public final String groupNoun() {
        return "unit";
    }

    private static double share(Model study) {
        double share = study.failureShare().orElseThrow();
        boolean falling = study.gauge().falling();
        if (study.threshold().isPresent() || study.failureLevel().isPresent()) {
            throw Notice.of(
                            "contradiction",
                            "Failure is given as a share of the start, 'failureShare', and in another way too.")
                    .about("failureShare")
                    .mend("Keep one of 'failureShare', 'threshold' and 'failureLevel'.")
                    .badInput();
        }
        if (!(falling ? share > 0 && share < 1 : share > 1 && Double.isFinite(share))) {
            throw Notice.of(
                            "bad-value",
                            "'failureShare' is " + Digits.exact(share) + ", and readings that "
                                    + (falling ? "fall" : "rise") + " never get to that share of their start.")
                    .about("failureShare")
                    .mend(
                            "Give 0.7 for 70% of the start where they fall, with ",
                            Setting.of("data.direction", "down"), ", or 1.2 for 20% more where they rise.")
                    .badInput();
        }
        return share;
    }

    /** Throws {@link InputException} where failure is a share of a start that is not above 0. */
    public static void checkStart(Model study, double start) {
        if (study.failureShare().isPresent() && !(start > 0)) {
            throw Notice.of(
                            "bad-value",
                            "'failureShare' is a share of the start, and readings start at " + Digits.of(start) + ".")
                    .about("failureShare")
                    .mend(
                            "If the readings are changes, use ",
                            Setting.of("threshold", "CHANGE"),
                            ". If they have none at time 0, give ",
                            Setting.of("data.initial", "VALUE"),
                            ".")
                    .badInput();
        }
    }
}
