package dev.perdure.internal.data;

import dev.perdure.api.Sample;
import dev.perdure.study.Gauge;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data sets that are made from another, and share its columns where they can. */
public final class DerivedRows {
    private DerivedRows() {}

    /** These rows alone. */
    public static Rows select(Rows all, int[] rows) {
        Column[] chosen =
                Arrays.stream(all.columns).map(column -> column.select(rows)).toArray(Column[]::new);
        return select(all, rows, chosen);
    }

    /** With other values of their fields. */
    static Rows select(Rows all, int[] rows, Column[] chosen) {
        Map<String, Variable> stresses = new LinkedHashMap<>();
        all.variables()
                .forEach((name, variable) ->
                        stresses.put(name, new Variable(variable.values().select(rows), variable.levels())));
        return new Rows(
                all.source,
                Arrays.stream(rows).map(row -> all.lines[row]).toArray(),
                chosen,
                stresses,
                all.causes(),
                all.units(),
                all.particulars());
    }

    /** The same rows with no survivor watched for longer than the horizon. */
    public static Rows survivorsCappedAt(Rows all, double horizon) {
        Column capped = new Column(0, 0);
        for (int row = 0; row < all.size(); row++) {
            capped.add(all.kind(row) == Sample.Kind.RIGHT ? Math.min(all.time(row), horizon) : all.time(row));
        }
        return with(all, Rows.Field.TIME, capped);
    }

    /** The same rows with other counts; those with none are left out. */
    public static Rows withCounts(Rows all, long[] counts) {
        Column column = new Column(0, 0);
        Arrays.stream(counts).forEach(count -> column.add((double) count));
        return select(
                with(all, Rows.Field.COUNT, column),
                IntStream.range(0, all.size()).filter(row -> counts[row] > 0).toArray());
    }

    private static Rows with(Rows all, Rows.Field field, Column column) {
        Column[] changed = all.columns.clone();
        changed[List.of(Rows.Field.values()).indexOf(field)] = column;
        return new Rows(all.source, all.lines, changed, all.variables(), all.causes(), all.units(), all.particulars());
    }

    /** The same rows, with these names for the numbers of their causes. */
    public static Rows withCauses(Rows all, List<String> names) {
        return new Rows(all.source, all.lines, all.columns, all.variables(), names, all.units(), all.particulars());
    }

    /** The same rows with one more category. */
    public static Rows withCategory(Rows all, String name, List<String> levels, int[] levelOfRow) {
        Column column = new Column(0, 0);
        Arrays.stream(levelOfRow).forEach(column::add);
        Map<String, Variable> more = new LinkedHashMap<>(all.variables());
        more.put(name, new Variable(column, levels));
        return new Rows(all.source, all.lines, all.columns, more, all.causes(), all.units(), all.particulars());
    }

    /** The same rows, as a log of these systems. */
    public static Rows ofSystems(Rows all, List<String> names, boolean isGrouped) {
        return having(
                all, new Particulars(all.profiles(), Gauge.USUAL, List.of(), null, List.copyOf(names), isGrouped));
    }

    /** The same rows, as degradation data. */
    public static Rows ofWear(Rows all, Gauge gauge, List<Double> origins, @Nullable Supplier<Rows> readings) {
        return having(all, new Particulars(all.profiles(), gauge, origins, readings, List.of(), false));
    }

    private static Rows having(Rows all, Particulars known) {
        return new Rows(all.source, all.lines, all.columns, all.variables(), all.causes(), all.units(), known);
    }

    /** The same rows, with one known only to have failed before its time, or after it. */
    public static Rows censoring(Rows all, int row, Sample.Kind side) {
        Column kinds = new Column(0, 0);
        Column causes = new Column(0, 0);
        List<Sample.Kind> numbered = List.of(Sample.Kind.values());
        for (int each = 0; each < all.size(); each++) {
            kinds.add(numbered.indexOf(each == row ? side : all.kind(each)));
            causes.add(each == row && side == Sample.Kind.RIGHT ? -1 : all.cause(each));
        }
        return with(with(all, Rows.Field.KIND, kinds), Rows.Field.CAUSE, causes);
    }

    /** All rows but one. */
    public static Rows without(Rows all, int row) {
        return select(
                all, IntStream.range(0, all.size()).filter(each -> each != row).toArray());
    }
}
