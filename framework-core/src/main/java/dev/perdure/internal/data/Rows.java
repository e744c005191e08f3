package dev.perdure.internal.data;

import dev.perdure.api.Location;
import dev.perdure.data.Observations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one implementation of {@link Observations}. */
public final class Rows implements Observations {
    /** A column that every data set has, with the value that means "not given". */
    public enum Field {
        KIND(0),
        TIME(0),
        START(0),
        COUNT(1),
        CAUSE(-1),
        ENTRY(0),
        LIMIT(Double.POSITIVE_INFINITY),
        AGE(Double.NaN),
        CHANGE(0),
        UNIT(-1),
        WATCH(0),
        COST(Double.NaN);

        final double blank;

        Field(double blank) {
            this.blank = blank;
        }
    }

    /** The variable that names each row's profile; a row without one has an empty name. No stress can be called so. */
    public static final String PROFILE = "(profile)";

    private static final Kind[] KINDS = Kind.values();

    final String source;
    final int[] lines;
    final Column[] columns;
    // Those that every pass over the data reads.
    private final Column kinds;
    private final Column times;
    private final Column unitCounts;
    private final Column causeNumbers;
    private final Column entries;
    private final Column limits;
    private final Map<String, Variable> variables;
    private final List<String> causes;
    private final List<String> units;
    private final Counts counts;
    private final Particulars particulars;

    Rows(
            String source,
            int[] lines,
            Column[] columns,
            Map<String, Variable> variables,
            List<String> causes,
            List<String> units,
            Particulars particulars) {
        this.particulars = particulars;
        this.source = source;
        this.lines = lines;
        this.columns = columns;
        this.kinds = column(Field.KIND);
        this.times = column(Field.TIME);
        this.unitCounts = column(Field.COUNT);
        this.causeNumbers = column(Field.CAUSE);
        this.entries = column(Field.ENTRY);
        this.limits = column(Field.LIMIT);
        this.variables = variables;
        this.causes = causes;
        this.units = units;
        long[] byKind = new long[KINDS.length];
        boolean isLog = !particulars.systems().isEmpty();
        for (int row = 0; row < lines.length; row++) {
            byKind[(int) kinds.get(row)] += isLog && watch(row) == Watch.PAUSED ? 0 : count(row);
        }
        // A system's repairs are no further units.
        long subjects = isLog ? byKind[1] : Arrays.stream(byKind).sum();
        counts = new Counts(
                units.isEmpty() ? subjects : units.size(), byKind[0], byKind[1], byKind[2], byKind[3], byKind[4]);
    }

    public static Rows of(Observations observations) {
        return (Rows) observations;
    }

    @SuppressWarnings("EnumOrdinal") // An array is the quickest map from a field to its column.
    private Column column(Field field) {
        return columns[field.ordinal()];
    }

    @Override
    public int size() {
        return lines.length;
    }

    @Override
    public Kind kind(int row) {
        return KINDS[(int) kinds.get(row)];
    }

    @Override
    public double time(int row) {
        return times.get(row);
    }

    @Override
    public double start(int row) {
        return column(Field.START).get(row);
    }

    @Override
    public long count(int row) {
        return (long) unitCounts.get(row);
    }

    @Override
    public int cause(int row) {
        return (int) causeNumbers.get(row);
    }

    @Override
    public double entry(int row) {
        return entries.get(row);
    }

    @Override
    public double limit(int row) {
        return limits.get(row);
    }

    @Override
    public double age(int row) {
        return column(Field.AGE).get(row);
    }

    @Override
    public String origin(int row) {
        return place(row).toString();
    }

    @Override
    public Location place(int row) {
        return new Location(source, lines[row]);
    }

    @Override
    public Counts counts() {
        return counts;
    }

    @Override
    public List<String> causes() {
        return causes;
    }

    /** An increment's change, positive towards failure. */
    public double change(int row) {
        return column(Field.CHANGE).get(row);
    }

    /** A repair's system, or an increment's place in {@link #units()}. A unit's increments are adjacent and in order of time. */
    public int unit(int row) {
        return (int) column(Field.UNIT).get(row);
    }

    public List<String> units() {
        return units;
    }

    /** {@link Feature#FAILURE_TIMES}, {@link Feature#READINGS} or {@link Feature#REPAIRS}. */
    public Feature form() {
        if (!units.isEmpty()) {
            return Feature.READINGS;
        }
        return particulars.systems().isEmpty() ? Feature.FAILURE_TIMES : Feature.REPAIRS;
    }

    /** The greatest time of any row. */
    public double lastTime() {
        return times.range()[1];
    }

    public Watch watch(int row) {
        return Watch.of(column(Field.WATCH).get(row));
    }

    /** Of each of a row's repairs; NaN if none was given. */
    public double cost(int row) {
        return column(Field.COST).get(row);
    }

    public boolean isFailure(int row) {
        Kind kind = kind(row);
        return kind != Kind.RIGHT && kind != Kind.INCREMENT;
    }

    /** The failures of each of {@link #causes()}. */
    public long[] failuresByCause() {
        long[] failures = new long[causes.size()];
        for (int row = 0; row < size() && failures.length > 0; row++) {
            if (cause(row) >= 0) {
                failures[cause(row)] += count(row);
            }
        }
        return failures;
    }

    public boolean isTruncated() {
        return !entries.isConstant() || !limits.isConstant() || entry(0) > 0 || Double.isFinite(limit(0));
    }

    public Map<String, Variable> variables() {
        return variables;
    }

    /** The profiles that the rows may name. */
    public Map<String, Profile> profiles() {
        return particulars.profiles();
    }

    public Optional<Profile> profile(int row) {
        return Optional.ofNullable(variables.get(PROFILE))
                .map(names -> profiles().get(names.get(row).toString()));
    }

    public Particulars particulars() {
        return particulars;
    }
}
