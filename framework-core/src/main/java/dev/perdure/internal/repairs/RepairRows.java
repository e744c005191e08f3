package dev.perdure.internal.repairs;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a log as it was written to its rows as {@link RepairKind} describes them. */
public final class RepairRows {
    private final Rows log;
    private final RowBuilder rows;

    private RepairRows(Rows log) {
        this.log = log;
        this.rows = new RowBuilder(log.place(0).file());
    }

    /** Each row's unit is its system's place among the names. Some systems have an end for the case that no row gives one. */
    public static Rows of(Rows log, List<String> names, Map<Integer, Double> ends) {
        RepairRows made = new RepairRows(log);
        for (int[] system : bySystem(log)) {
            int number = Math.max(0, log.unit(system[0]));
            made.add(
                    number,
                    names.get(number).isEmpty() ? "the system" : "system " + names.get(number),
                    system,
                    ends.getOrDefault(number, 0.0));
        }
        return DerivedRows.ofSystems(DerivedRows.withCauses(made.rows.build(List.of()), log.causes()), names);
    }

    /** Each system's rows in order of time, with its survivor's row last. */
    static List<int[]> bySystem(Rows rows) {
        TreeMap<Integer, List<Integer>> found = new TreeMap<>();
        IntStream.range(0, rows.size())
                .forEach(row -> found.computeIfAbsent(rows.unit(row), key -> new ArrayList<>())
                        .add(row));
        Comparator<Integer> order =
                Comparator.<Integer>comparingDouble(rows::time).thenComparing(row -> !rows.isFailure(row));
        return found.values().stream()
                .map(system ->
                        system.stream().sorted(order).mapToInt(row -> row).toArray())
                .toList();
    }

    private InputException fault(int row, String cause, Object... mend) {
        return Notice.of("bad-row", cause).at(log.place(row)).mend(mend).badInput();
    }

    private void add(int number, String name, int[] system, double usualEnd) {
        int last = system[system.length - 1];
        double entry = entry(name, system);
        for (int row : system) {
            check(name, row, system, entry);
            if (log.isFailure(row)) {
                begin(number, row, log.time(row), log.count(row));
                rows.set(Rows.Field.CAUSE, log.cause(row));
                rows.add(Sample.Kind.EXACT, 0, log.time(row));
            }
        }
        begin(number, last, entry, log.isFailure(last) ? 1 : log.count(last));
        rows.set(Rows.Field.RETIRED, log.isRetired(last) ? 1 : 0);
        rows.add(Sample.Kind.RIGHT, 0, log.isFailure(last) ? Math.max(usualEnd, log.time(last)) : log.time(last));
    }

    private void begin(int number, int row, double entry, long count) {
        rows.like(log, row);
        rows.line(log.place(row).line());
        rows.set(Rows.Field.UNIT, number);
        rows.set(Rows.Field.ENTRY, entry);
        rows.set(Rows.Field.COUNT, (double) count);
    }

    /** A row may also start where an earlier one ended, as in R's counting form. */
    private double entry(String name, int[] system) {
        Set<Double> times = Arrays.stream(system).mapToObj(log::time).collect(Collectors.toSet());
        double entry = 0;
        for (int row : system) {
            if (log.entry(row) > 0 && (row == system[0] || !times.contains(log.entry(row)))) {
                if (entry > 0 && entry != log.entry(row)) {
                    throw fault(
                            row,
                            name + " comes under watch at " + Digits.exact(log.entry(row)) + " here, and at "
                                    + Digits.exact(entry) + " in another row.",
                            "After a gap in its record, give it another name.");
                }
                entry = log.entry(row);
            }
        }
        return entry;
    }

    private void check(String name, int row, int[] system, double entry) {
        int last = system[system.length - 1];
        if (Double.isFinite(log.limit(row)) || (log.isFailure(row) && log.kind(row) != Sample.Kind.EXACT)) {
            throw fault(
                    row,
                    "a repair needs its own time, and this one has an interval or a limit.",
                    "Give the time at which it was found.");
        }
        if (!log.isFailure(row) && row != last) {
            throw fault(
                    row,
                    "watching " + name + " ends here, at " + Digits.exact(log.time(row)) + ", yet it has "
                            + (log.isFailure(last) ? "a repair" : "another end") + " at " + Digits.exact(log.time(last))
                            + ", on line " + log.place(last).line() + ".",
                    "Times are a system's ages, not the spans between its repairs. If these are different systems, name their column with ",
                    Setting.of("data.unit"),
                    ".");
        }
        if (log.isFailure(row) && log.time(row) <= entry) {
            throw fault(
                    row,
                    name + " has a repair at " + Digits.exact(log.time(row)) + ", and is watched only after "
                            + Digits.exact(entry) + ".",
                    "Leave out what came before that, or at that very time.");
        }
        if (!log.isFailure(row) && log.count(row) > 1 && system.length > 1) {
            throw fault(
                    row,
                    "watching " + name + " ends " + Digits.whole(log.count(row)) + " times.",
                    "Give it one such row, with a count of 0 or 1. Only systems without repairs can share a row.");
        }
        for (Map.Entry<String, Variable> variable : log.variables().entrySet()) {
            if (!variable.getValue().get(row).equals(variable.getValue().get(last))) {
                throw fault(
                        row,
                        name + " has another value of '" + variable.getKey() + "' here than on line "
                                + log.place(last).line() + ".",
                        "If its stress changed, describe that with ",
                        Setting.of("profiles"),
                        ".");
            }
        }
    }
}
