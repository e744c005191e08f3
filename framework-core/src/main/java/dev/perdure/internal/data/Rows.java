package dev.perdure.internal.data;

import dev.perdure.api.Location;
import dev.perdure.data.Observations;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
        RETIRED(0);

        final double blank;

        Field(double blank) {
            this.blank = blank;
        }
    }

    /** The variable that names each row's profile; a row without one has an empty name. No stress can be called so. */
    public static final String PROFILE = "(profile)";

    /** The variable that names each row's group. */
    public static final String GROUP = "(group)";

    private static final Kind[] KINDS = Kind.values();

    private final String source;
    private final int[] lines;
    private final Column[] columns;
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
    // These change only in a fresh copy.
    private Counts counts;
    private Particulars particulars = Particulars.NONE;

    Rows(
            String source,
            int[] lines,
            Column[] columns,
            Map<String, Variable> variables,
            List<String> causes,
            List<String> units) {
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
        for (int row = 0; row < lines.length; row++) {
            byKind[(int) kinds.get(row)] += count(row);
        }
        long all = units.isEmpty() ? Arrays.stream(byKind).sum() : units.size();
        counts = new Counts(all, byKind[0], byKind[1], byKind[2], byKind[3], byKind[4]);
    }

    public static Rows of(Observations observations) {
        return (Rows) observations;
    }

    @SuppressWarnings("EnumOrdinal") // An array is the quickest map from a field to its column.
    private Column column(Field field) {
        return columns[field.ordinal()];
    }

    private double get(Field field, int row) {
        return column(field).get(row);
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
        return get(Field.START, row);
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
        return get(Field.AGE, row);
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
        return get(Field.CHANGE, row);
    }

    /** A repair's system, or an increment's place in {@link #units()}. A unit's increments are adjacent and in order of time. */
    public int unit(int row) {
        return (int) get(Field.UNIT, row);
    }

    public List<String> units() {
        return units;
    }

    public boolean isDegradation() {
        return !units.isEmpty();
    }

    /** In a log of repairs each system has one survivor's row, from its entry to the end of watching. Each repair is a failure that entered at its own time, so that its likelihood is the hazard. */
    public boolean isRepairs() {
        return !particulars.systems().isEmpty();
    }

    public boolean isRetired(int row) {
        return get(Field.RETIRED, row) > 0;
    }

    /** The same rows, as a log of these systems. */
    public Rows ofSystems(List<String> names) {
        return derived(lines, columns, variables, causes)
                .having(new Particulars(profiles(), Gauge.USUAL, List.of(), null, List.copyOf(names)));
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

    /** A row's stresses and its profile. */
    Condition condition(int row) {
        Condition condition = profile(row).map(Condition.NONE::under).orElse(Condition.NONE);
        for (Map.Entry<String, Variable> each : variables.entrySet()) {
            Object value = each.getValue().get(row);
            if (!List.of(PROFILE, GROUP).contains(each.getKey()) && !value.equals(Double.NaN)) {
                condition = value instanceof Double number
                        ? condition.and(each.getKey(), number)
                        : condition.and(each.getKey(), value.toString());
            }
        }
        return condition;
    }

    public Particulars particulars() {
        return particulars;
    }

    Rows having(Particulars known) {
        particulars = known;
        counts = isRepairs()
                ? new Counts(counts.rightCensored(), counts.exact(), counts.rightCensored(), 0, 0, 0)
                : counts;
        return this;
    }

    /** The same rows, as degradation data. */
    public Rows ofWear(Gauge gauge, List<Double> origins, @Nullable Supplier<Rows> readings) {
        return derived(lines, columns, variables, causes)
                .having(new Particulars(profiles(), gauge, origins, readings, List.of()));
    }

    private Rows derived(
            int[] newLines, Column[] newColumns, Map<String, Variable> newVariables, List<String> newCauses) {
        return new Rows(source, newLines, newColumns, newVariables, newCauses, units).having(particulars);
    }

    /** These rows alone. */
    public Rows select(int[] rows) {
        Column[] chosen =
                Arrays.stream(columns).map(column -> column.select(rows)).toArray(Column[]::new);
        Map<String, Variable> stresses = new LinkedHashMap<>();
        variables.forEach((name, variable) ->
                stresses.put(name, new Variable(variable.values().select(rows), variable.levels())));
        return derived(Arrays.stream(rows).map(row -> lines[row]).toArray(), chosen, stresses, causes);
    }

    /** The same rows with no survivor watched for longer than the horizon. */
    public Rows survivorsCappedAt(double horizon) {
        Column capped = new Column(0, 0);
        for (int row = 0; row < size(); row++) {
            capped.add(kind(row) == Kind.RIGHT ? Math.min(time(row), horizon) : time(row));
        }
        return with(Field.TIME, capped);
    }

    /** The same rows with other counts; those with none are left out. */
    public Rows withCounts(long[] newCounts) {
        Column column = new Column(0, 0);
        Arrays.stream(newCounts).forEach(count -> column.add((double) count));
        return with(Field.COUNT, column)
                .select(IntStream.range(0, size())
                        .filter(row -> newCounts[row] > 0)
                        .toArray());
    }

    private Rows with(Field field, Column column) {
        Column[] changed = columns.clone();
        changed[List.of(Field.values()).indexOf(field)] = column;
        return derived(lines, changed, variables, causes);
    }

    /** The same rows, with these names for the numbers of their causes. */
    public Rows withCauses(List<String> names) {
        return derived(lines, columns, variables, names);
    }

    /** The same rows with one more category. */
    public Rows withCategory(String name, List<String> levels, int[] levelOfRow) {
        Column column = new Column(0, 0);
        Arrays.stream(levelOfRow).forEach(column::add);
        Map<String, Variable> more = new LinkedHashMap<>(variables);
        more.put(name, new Variable(column, levels));
        return derived(lines, columns, more, causes);
    }
}
