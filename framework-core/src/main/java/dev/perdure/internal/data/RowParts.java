package dev.perdure.internal.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows at some levels of a category, as a data set of its own: it names only the units, causes and levels that it has. */
public final class RowParts {
    private RowParts() {}

    public static Rows of(Rows all, String category, Set<String> levels) {
        Variable by = Objects.requireNonNull(all.variables().get(category));
        int[] rows = IntStream.range(0, all.size())
                .filter(row -> levels.contains(by.get(row).toString()))
                .toArray();
        Rows chosen = DerivedRows.select(all, rows);
        Column[] columns = chosen.columns.clone();
        Particulars known = all.particulars();
        int[] causes = renumber(columns, Rows.Field.CAUSE, rows.length);
        int[] subjects = renumber(columns, Rows.Field.UNIT, rows.length);
        Map<String, Variable> variables = new LinkedHashMap<>();
        chosen.variables().forEach((name, variable) -> {
            int[] used = variable.levels().isEmpty() ? new int[0] : used(variable.values(), rows.length);
            variables.put(
                    name,
                    used.length == 0
                            ? variable
                            : new Variable(renumbered(variable.values(), used), kept(variable.levels(), used)));
        });
        Supplier<Rows> readings = known.readings();
        return new Rows(
                all.source,
                chosen.lines,
                columns,
                variables,
                kept(all.causes(), causes),
                kept(all.units(), subjects),
                new Particulars(
                        known.profiles(),
                        known.gauge(),
                        kept(known.origins(), subjects),
                        readings == null ? null : () -> of(readings.get(), category, levels),
                        kept(known.systems(), subjects),
                        known.isGrouped()));
    }

    private static int[] used(Column column, int rows) {
        return IntStream.range(0, rows)
                .map(row -> (int) column.get(row))
                .filter(code -> code >= 0)
                .distinct()
                .sorted()
                .toArray();
    }

    private static Column renumbered(Column column, int[] used) {
        return column.map(code -> code < 0 ? code : Arrays.binarySearch(used, (int) code));
    }

    /** Returns the old numbers. */
    private static int[] renumber(Column[] columns, Rows.Field field, int rows) {
        int place = List.of(Rows.Field.values()).indexOf(field);
        int[] used = used(columns[place], rows);
        columns[place] = renumbered(columns[place], used);
        return used;
    }

    private static <T> List<T> kept(List<T> all, int[] used) {
        return all.isEmpty() ? all : Arrays.stream(used).mapToObj(all::get).toList();
    }

    /** The same rows, in which lots of one name at two levels of the category are two lots. */
    public static Rows withGroupsApart(Rows all, String category) {
        Variable lots = all.variables().get(GroupColumns.name(0));
        if (lots == null) {
            return all;
        }
        Variable by = Objects.requireNonNull(all.variables().get(category));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] ofRow = IntStream.range(0, all.size())
                .map(row -> numbers.computeIfAbsent(by.get(row) + ": " + lots.get(row), name -> numbers.size()))
                .toArray();
        Rows apart = DerivedRows.withCategory(all, GroupColumns.name(0), List.copyOf(numbers.keySet()), ofRow);
        Supplier<Rows> readings = all.particulars().readings();
        return readings == null
                ? apart
                : DerivedRows.ofWear(
                        apart,
                        all.particulars().gauge(),
                        all.particulars().origins(),
                        () -> withGroupsApart(readings.get(), category));
    }
}
