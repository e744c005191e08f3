package dev.perdure.data;

import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.readings.ReadingRows;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Profile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Collects degradation readings, in any order and at any times. Not thread-safe.
 *
 * <pre>{@code
 * new Readings().at("celsius", 85).add("A", 250, 0.11).add("A", 500, 0.19).build()
 * }</pre>
 */
public final class Readings {

    private record Unit(Condition at, List<String> group, int firstLine, List<ReadingRows.Read> readings) {}

    private final String source;
    private final Map<String, Unit> units = new HashMap<>();
    private Condition at = Condition.NONE;
    private double initial;
    private boolean falling;
    private boolean destructive;
    private List<String> group = List.of();
    private int line;

    /** Starts with no readings. */
    public Readings() {
        this("");
    }

    /** Starts with no readings, and names the file they come from in error messages. */
    public Readings(String source) {
        this.source = source;
    }

    /** Says that wear makes the readings fall. */
    public Readings falling() {
        falling = true;
        return this;
    }

    /** Says that reading a unit destroys it, so that each has one reading. */
    public Readings destructive() {
        destructive = true;
        return this;
    }

    /** The readings that follow are of units in this group, such as a lot, for a model with random effects. */
    public Readings in(String name) {
        return in(name.isEmpty() ? List.of() : List.of(name));
    }

    /** The same for groups within groups, outermost first. An inner name need be unique only within its outer group. */
    public Readings in(List<String> names) {
        group = List.copyOf(names);
        return this;
    }

    /** Where a unit without a reading at time 0 starts; 0 unless set. */
    public Readings initial(double value) {
        initial = value;
        return this;
    }

    /** Sets a stress for the readings that follow. */
    public Readings at(String stress, double value) {
        at = at.and(stress, value);
        return this;
    }

    /** Sets a category for the readings that follow. */
    public Readings at(String stress, String level) {
        at = at.and(stress, level);
        return this;
    }

    /** The readings that follow were under a profile. Stresses that it leaves out must be set after this. */
    public Readings under(Profile profile) {
        at = Condition.NONE.under(profile);
        return this;
    }

    /** The readings that follow were under no profile, and need every stress set anew. */
    public Readings steady() {
        at = Condition.NONE;
        return this;
    }

    /** The next reading's line in its file, for error messages. */
    public Readings line(int number) {
        line = number - 1;
        return this;
    }

    /** Adds a reading. */
    public Readings add(String unit, double time, double value) {
        if (!Double.isFinite(value)) {
            throw fault(line + 1, "unit " + unit + " reads " + value + ".", "Leave a missed reading out.");
        }
        return add(unit, time, BigDecimal.valueOf(value));
    }

    /** Adds a reading with all its digits. Changes are exact, so even one far smaller than the readings is kept. */
    public Readings add(String unit, double time, BigDecimal value) {
        line++;
        if (!(time >= 0) || Double.isInfinite(time)) {
            throw fault(
                    line,
                    "unit " + unit + " has a reading at time " + time + ".",
                    "A time must be finite, and 0 or more.");
        }
        Unit known = units.computeIfAbsent(unit, name -> new Unit(at, group, line, new ArrayList<>()));
        if (!known.at.equals(at)) {
            throw fault(
                    line,
                    "unit " + unit + " is at " + at + " here, and at " + known.at + " on line " + known.firstLine + ".",
                    "If these are different units, give each its own name. If its stress changed, describe that with ",
                    Setting.of("profiles"),
                    ".");
        }
        if (!known.group.equals(group)) {
            throw fault(
                    line,
                    "unit " + unit + " is in the group '" + String.join("/", group) + "' here, and in '"
                            + String.join("/", known.group) + "' on line " + known.firstLine + ".",
                    "If these are different units, give each its own name.");
        }
        if (destructive && !known.readings.isEmpty()) {
            throw fault(
                    line,
                    "unit " + unit + " was read on line " + known.firstLine + " already, and the test is destructive.",
                    "Give each specimen its own name, or none.");
        }
        known.readings.add(new ReadingRows.Read(time, value, line));
        return this;
    }

    private InputException fault(int where, String cause, Object... mend) {
        return Notice.of("bad-reading", cause)
                .at(new Location(source, where))
                .mend(mend)
                .badInput();
    }

    /** The readings so far. */
    public Observations build() {
        List<ReadingRows.Specimen> all = new ArrayList<>();
        for (String name : Levels.sort(units.keySet())) {
            Unit unit = Objects.requireNonNull(units.get(name));
            List<ReadingRows.Read> sorted = unit.readings.stream()
                    .sorted(Comparator.comparingDouble(ReadingRows.Read::time))
                    .toList();
            for (int i = 1; i < sorted.size(); i++) {
                if (sorted.get(i).time() == sorted.get(i - 1).time()) {
                    throw fault(
                            sorted.get(i).line(),
                            "unit " + name + " has a second reading at time "
                                    + Digits.exact(sorted.get(i).time()) + "; the first is on line "
                                    + sorted.get(i - 1).line() + ".",
                            "Keep one of them, or their mean.");
                }
            }
            all.add(new ReadingRows.Specimen(name, unit.at, unit.group, sorted));
        }
        return ReadingRows.of(source, all, new Gauge(falling, destructive, initial));
    }
}
