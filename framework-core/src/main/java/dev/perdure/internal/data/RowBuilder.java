package dev.perdure.internal.data;

import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks rows, merges identical ones and appends them to columns. */
@SuppressWarnings("EnumOrdinal") // Arrays are the quickest maps from a field to its column.
public final class RowBuilder {

    /** Where this many rows hardly merge, the rest will not either, and searching for twins only costs. */
    private static final int MERGE_TRIAL = 1 << 16;

    /** Where merging saves less than a tenth of the rows, it is not worth its search. */
    private static final double MOSTLY_APART = 0.9;

    private static final Rows.Field[] FIELDS = Rows.Field.values();
    private static final double[] BLANKS =
            Arrays.stream(FIELDS).mapToDouble(field -> field.blank).toArray();
    private static final int COUNT = Rows.Field.COUNT.ordinal();

    private final String source;
    private final List<String> stressNames = new ArrayList<>();
    private final List<Levels> stressLevels = new ArrayList<>();
    private final Map<String, Profile> profiles = new HashMap<>();
    private final Levels causes = new Levels("cause");
    // The fields, then the stresses.
    private Column[] columns = new Column[FIELDS.length];
    private double[] pending = new double[FIELDS.length];
    private int[] lines = new int[16];
    private int @Nullable [] slots = new int[64];
    private int size;
    private int offered;
    private long expected;
    private int line;
    private double units;

    public RowBuilder(String source) {
        this.source = source;
        Arrays.setAll(columns, i -> new Column(FIELDS[i].blank, 0));
        forgetDetails();
    }

    public void set(Rows.Field field, double value) {
        // Adding zero turns −0 into 0.
        pending[field.ordinal()] = value + 0.0;
    }

    public void expect(long rows) {
        expected = rows;
    }

    public void line(int number) {
        line = number;
    }

    public void cause(String cause) {
        set(Rows.Field.CAUSE, causes.code(cause));
    }

    public void stress(String name, double value) {
        int place = place(name);
        if (!Double.isFinite(value) || !stressLevels.get(place).isEmpty()) {
            throw fault("the stress '" + name + "' is " + value
                    + ". It must be a finite number in every row, or text in every row.");
        }
        pending[FIELDS.length + place] = value + 0.0;
    }

    public void stress(String name, String level) {
        int place = place(name);
        if (size > 0 && stressLevels.get(place).isEmpty()) {
            throw fault("the stress '" + name + "' is text here and a number in earlier rows. Use one or the other.");
        }
        pending[FIELDS.length + place] = stressLevels.get(place).code(level);
    }

    /** The rows that follow are under a profile, whose stresses they need no values of; with null, under none. */
    public void under(@Nullable Profile profile) {
        if (profile == null && profiles.isEmpty()) {
            return;
        }
        if (profile != null
                && !profiles.computeIfAbsent(profile.name(), name -> profile).equals(profile)) {
            throw fault("two different profiles are called '" + profile.name() + "'.");
        }
        label(Rows.PROFILE, profile == null ? "" : profile.name());
        for (String name : profile == null ? List.<String>of() : profile.stresses()) {
            int place = stressNames.contains(name) ? place(name) : append(name, Levels.MOST, Double.NaN);
            pending[FIELDS.length + place] = Double.NaN;
        }
    }

    /** Outermost first. */
    public void groups(List<String> names) {
        for (int depth = 0; depth < names.size(); depth++) {
            label(GroupColumns.name(depth), names.get(depth));
        }
    }

    /** Sets a name of which there may be any number. Earlier rows have an empty one. */
    private void label(String variable, String name) {
        if (!stressNames.contains(variable)) {
            stressLevels.get(append(variable, Integer.MAX_VALUE, 0)).code("");
        }
        stress(variable, name);
    }

    /** Sets every value of a condition, and its profile. */
    public void at(Condition condition) {
        under(condition.profile().orElse(null));
        condition.values().forEach((name, value) -> {
            if (condition.profile().isEmpty() || !name.equals("profile")) {
                at(name, value);
            }
        });
    }

    /** Sets all that a row of other data was under. */
    public void like(Rows other, int row) {
        under(other.profile(row).orElse(null));
        other.variables().forEach((name, variable) -> {
            if (GroupColumns.isOne(name)) {
                label(name, variable.get(row).toString());
            } else if (variable.levels().isEmpty()
                    ? !Double.isNaN(variable.values().get(row))
                    : !name.equals(Rows.PROFILE)) {
                at(name, variable.get(row));
            }
        });
    }

    private void at(String name, Object value) {
        if (value instanceof Double number) {
            stress(name, number.doubleValue());
        } else {
            stress(name, value.toString());
        }
    }

    private int place(String name) {
        int place = stressNames.indexOf(name);
        if (place >= 0) {
            return place;
        }
        if (size > 0) {
            throw fault("earlier rows have no value of '" + name + "'. Set every stress before the first row.");
        }
        return append(name, Levels.MOST, 0);
    }

    private int append(String name, int mostLevels, double inEarlierRows) {
        stressNames.add(name);
        stressLevels.add(new Levels(name, mostLevels));
        pending = Arrays.copyOf(pending, pending.length + 1);
        columns = Arrays.copyOf(columns, columns.length + 1);
        columns[columns.length - 1] = new Column(inEarlierRows, size);
        // Rows that are never merged, as readings are not, may have outgrown the table.
        slots = slots == null ? null : rehashed(Math.max(slots.length, 4 * Integer.highestOneBit(size)));
        return stressNames.size() - 1;
    }

    public void addLife(Sample.Kind kind, double from, double to) {
        double count = pending[COUNT];
        String fault =
                lifeFault(kind, from, to, pending[Rows.Field.ENTRY.ordinal()], pending[Rows.Field.LIMIT.ordinal()]);
        if (count < 0 || units + count > Ceilings.COUNTED_UNITS) {
            fault = "the count is " + Digits.exact(count)
                    + ". It must be 0 or more, and all counts together at most 1e15.";
        }
        if (fault != null && count != 0) {
            throw fault(fault);
        }
        if (kind == Sample.Kind.RIGHT) {
            set(Rows.Field.CAUSE, -1);
        }
        add(kind, from, to);
    }

    /** So many systems had so many repairs in (from, to]: an increment of their counting process. */
    public void addTally(double from, double to, long repairs, long systems) {
        if (repairs < 0 || repairs > Ceilings.COUNTED_UNITS || (repairs > 0 && systems == 0)) {
            throw fault("it counts " + Words.count(repairs, "repair") + " of " + Words.count(systems, "system") + ".");
        }
        if (from == to) {
            throw fault("the interval starts and ends at " + Digits.exact(to) + ", so it has no length.");
        }
        set(Rows.Field.COUNT, (double) systems);
        set(Rows.Field.CHANGE, (double) repairs);
        addLife(Sample.Kind.INCREMENT, from, to);
    }

    private static @Nullable String lifeFault(Sample.Kind kind, double from, double to, double entry, double limit) {
        if (!(from >= 0 && to >= 0) || Double.isInfinite(to)) {
            return "the time is " + Digits.exact(from >= 0 ? to : from) + ". A time must be finite, and 0 or more.";
        }
        if (to < from) {
            return "the interval ends at " + Digits.exact(to) + ", before its start at " + Digits.exact(from) + ".";
        }
        return truncationFault(kind, from, to, entry, limit);
    }

    private static @Nullable String truncationFault(
            Sample.Kind kind, double from, double to, double entry, double limit) {
        if (!(entry >= 0 && entry < limit)) {
            return "the entry is " + Digits.exact(entry) + " and the limit " + Digits.exact(limit)
                    + ". The entry must be 0 or more, and before the limit.";
        }
        boolean window = kind == Sample.Kind.LEFT || kind == Sample.Kind.INTERVAL;
        if (to < entry || (window && entry > 0 && to == entry)) {
            return "the time " + Digits.exact(to) + " is not after the entry at " + Digits.exact(entry)
                    + ". Count both from the start of the unit's life.";
        }
        double earliest = window ? from : to;
        if (earliest > limit || (kind != Sample.Kind.EXACT && earliest == limit)) {
            return "the unit still worked at " + Digits.exact(earliest) + ", yet its limit says that it failed by "
                    + Digits.exact(limit) + ".";
        }
        return null;
    }

    public void add(Sample.Kind kind, double from, double to) {
        set(Rows.Field.KIND, kind.ordinal());
        set(Rows.Field.START, from);
        set(Rows.Field.TIME, to);
        units += pending[COUNT];
        if (pending[COUNT] > 0 && (kind == Sample.Kind.INCREMENT || !merge())) {
            if (size == lines.length) {
                grow();
            }
            lines[size++] = number();
            for (int i = 0; i < columns.length; i++) {
                columns[i].add(pending[i]);
            }
        }
        offered++;
        forgetDetails();
    }

    /** Once many rows have stayed apart, about as many of the expected ones will, and one copy saves a dozen. */
    private void grow() {
        double likely = size < MERGE_TRIAL / 8 ? 0 : 1.02 * (double) expected * size / offered;
        lines = Arrays.copyOf(lines, (int) Math.max(1.5 * size, Math.min(likely, 200.0 * size)));
        for (Column column : columns) {
            column.reserve(lines.length);
        }
    }

    /** Adds the pending row's count to its twin, or else notes the row for later twins. */
    private boolean merge() {
        if (size >= MERGE_TRIAL && size > MOSTLY_APART * offered) {
            slots = null;
        }
        if (slots == null) {
            return false;
        }
        if (2 * size >= slots.length) {
            slots = rehashed(4 * slots.length);
        }
        int slot = hash(pending) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int row = slots[slot] - 1;
            if (isTwin(row)) {
                columns[COUNT].set(row, columns[COUNT].get(row) + pending[COUNT]);
                return true;
            }
        }
        slots[slot] = size + 1;
        return false;
    }

    private int[] rehashed(int capacity) {
        int[] table = new int[capacity];
        double[] values = new double[columns.length];
        for (int row = 0; row < size; row++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = columns[i].get(row);
            }
            int slot = hash(values) & (capacity - 1);
            while (table[slot] != 0) {
                slot = (slot + 1) & (capacity - 1);
            }
            table[slot] = row + 1;
        }
        return table;
    }

    private static int hash(double[] values) {
        long hash = 0;
        for (int i = 0; i < values.length; i++) {
            if (i != COUNT) {
                hash = (hash ^ (hash >>> 29) ^ Double.doubleToLongBits(values[i])) * 0x9E3779B97F4A7C15L;
            }
        }
        return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    private boolean isTwin(int row) {
        for (int i = 0; i < columns.length; i++) {
            if (i != COUNT && Double.compare(columns[i].get(row), pending[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    private int number() {
        return line > 0 ? line : offered + 1;
    }

    private void forgetDetails() {
        line = 0;
        System.arraycopy(BLANKS, 0, pending, 0, BLANKS.length);
    }

    /** Drops the pending row, so that the caller may go on with the next. */
    private InputException fault(String message) {
        Location where = new Location(source, number());
        forgetDetails();
        return Notice.of("bad-row", message).at(where).badInput();
    }

    public Rows build(List<String> unitNames) {
        if (size == 0) {
            throw Notice.of("no-units", (source.isEmpty() ? "The data" : source) + " holds no units.")
                    .about("data.file")
                    .mend("It needs at least one row with a time.")
                    .badInput();
        }
        Column[] fields = new Column[FIELDS.length];
        // Merging changes earlier counts, so that column alone is copied.
        Arrays.setAll(fields, i -> i == COUNT ? columns[i].map(count -> count) : columns[i].snapshot());
        Variable byCause = causes.sorted(columns[Rows.Field.CAUSE.ordinal()], size);
        fields[Rows.Field.CAUSE.ordinal()] = byCause.values();
        Map<String, Variable> variables = new LinkedHashMap<>();
        for (int i = 0; i < stressNames.size(); i++) {
            variables.put(stressNames.get(i), stressLevels.get(i).sorted(columns[FIELDS.length + i], size));
        }
        return new Rows(
                source,
                Arrays.copyOf(lines, size),
                fields,
                variables,
                byCause.levels(),
                List.copyOf(unitNames),
                new Particulars(Map.copyOf(profiles), Gauge.USUAL, List.of(), null, List.of(), false));
    }
}
