package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Applies a study's corrections and its choice of rows to a table, and keeps an account of what they did. */
public final class Edits {
    /** Among so many of a column's values, the nearest to a mistyped one is sought. */
    private static final int MOST_SUGGESTED = 1000;

    private record Correction(Value stated, int column, String value) {}

    private final Study study;
    private final List<Edit> made = new ArrayList<>();

    public Edits(Study study) {
        this.study = study;
    }

    /** Lines and columns are those of the file, so this comes before any other change of the table. */
    public Table corrected(Table table) {
        checkLines(table);
        Map<Integer, List<Correction>> byLine = new TreeMap<>();
        for (Value stated : study.get(EditKeys.CORRECTIONS).items()) {
            Value column = stated.get("column").need();
            Correction correction = new Correction(
                    stated,
                    Columns.find(table, column.text(), column),
                    stated.get("value").need("For an empty cell, give \"\".").text());
            List<Correction> ofLine = byLine.computeIfAbsent(EditKeys.line(stated), line -> new ArrayList<>());
            if (ofLine.stream().anyMatch(other -> other.column == correction.column)) {
                throw stated.fault("corrects one cell twice.", "Keep one of the two.");
            }
            ofLine.add(correction);
        }
        if (byLine.isEmpty()) {
            return table;
        }
        describe(table, byLine);
        return table.mapped(
                (row, visitor) -> {
                    Line changed = row;
                    for (Correction each : byLine.getOrDefault(row.number(), List.of())) {
                        changed = changed.withValue(each.column, each.value);
                    }
                    return visitor.test(changed);
                },
                List.of());
    }

    private void describe(Table table, Map<Integer, List<Correction>> byLine) {
        NavigableMap<Integer, List<Correction>> left = new TreeMap<>(byLine);
        List<String> changes = new ArrayList<>();
        table.scan(row -> {
            for (Correction each : left.getOrDefault(row.number(), List.of())) {
                changes.add("line " + row.number() + ", " + table.label(each.column) + ", from "
                        + quoted(row.shown(each.column)) + " to " + quoted(each.value));
            }
            left.remove(row.number());
            return !left.isEmpty();
        });
        if (!left.isEmpty()) {
            throw noRow(left.firstEntry().getValue().get(0).stated, left.firstKey(), table);
        }
        made.add(Edit.of(
                "corrections",
                byLine.keySet().stream().mapToInt(line -> line),
                "Corrected: " + String.join("; ", changes) + "."));
    }

    private static String quoted(String cell) {
        return cell.isEmpty() ? "an empty cell" : "'" + Words.shorten(cell) + "'";
    }

    private static InputException noRow(Value stated, int line, Table table) {
        return stated.fault(
                "names line " + line + ", and no row of " + table.name() + " is read from there.",
                "Count the lines as an editor or a spreadsheet does: from 1, with titles, the header and empty lines.");
    }

    /** A line that is no row is a sign that the numbers are off, or were meant for another file. */
    private void checkLines(Table table) {
        LineSet excluded = EditKeys.lines(study, EditKeys.EXCLUDE);
        LineSet kept = EditKeys.lines(study, EditKeys.KEEP);
        if (excluded.isEmpty() && kept.isEmpty()) {
            return;
        }
        LineSet found = new LineSet();
        table.scan(row -> {
            if (kept.contains(row.number())) {
                found.add(row.number(), row.number());
            }
            return true;
        });
        excluded.firstWithout(table.excluded()).ifPresent(line -> {
            throw noRow(study.get(EditKeys.EXCLUDE), line, table);
        });
        kept.firstWithout(found).ifPresent(line -> {
            throw noRow(study.get(EditKeys.KEEP), line, table);
        });
        if (!excluded.isEmpty()) {
            made.add(Edit.of(
                    "exclude",
                    table.excluded().lines(),
                    "Left out as asked: " + table.excluded().inWords() + "."));
        }
        if (!kept.isEmpty()) {
            made.add(Edit.of("keep", found.lines(), "Kept as asked: " + found.inWords() + "."));
        }
    }

    /** The rows that hold one of the values that are asked for, in each of the columns. */
    public Table selected(Table table) {
        List<Wanted> all = new ArrayList<>();
        study.get(EditKeys.WHERE)
                .entries()
                .forEach((name, values) -> all.add(new Wanted(table, Columns.find(table, name, values), values)));
        if (all.isEmpty()) {
            return table;
        }
        long[] rows = new long[2];
        table.scan(row -> {
            all.forEach(wanted -> wanted.see(row));
            if (isWanted(all, row)) {
                rows[0]++;
            } else {
                rows[1]++;
                table.passOver(row);
            }
            return true;
        });
        all.forEach(Wanted::checkFound);
        String condition = all.stream().map(Wanted::toString).collect(Collectors.joining(" and "));
        if (rows[0] == 0) {
            throw study.get(EditKeys.WHERE).fault("leaves no row: in none " + condition + ".", "Ask for less.");
        }
        made.add(new Edit(
                "where",
                rows[1],
                List.of(),
                "Only the rows where " + condition + ": " + Digits.whole(rows[0]) + " of "
                        + Digits.whole(rows[0] + rows[1]) + "."));
        return table.mapped(
                (row, visitor) -> !isWanted(all, row) || visitor.test(row),
                all.stream().map(wanted -> wanted.column).toList());
    }

    private static boolean isWanted(List<Wanted> all, Line row) {
        for (Wanted wanted : all) {
            if (wanted.match(row).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The values that one column may hold. Case plays no part, nor how a number is written. */
    private static final class Wanted {
        private final Table table;
        private final int column;
        private final Value stated;
        private final List<String> values;
        private final Set<String> unseen;
        private final Map<String, Optional<String>> matches = new LinkedHashMap<>();

        Wanted(Table table, int column, Value stated) {
            this.table = table;
            this.column = column;
            this.stated = stated;
            boolean isList = !stated.need().isList() && !table.sample(column).contains(stated.text());
            this.values = isList
                    ? Stream.of(stated.text().split(",", -1)).map(String::strip).toList()
                    : stated.texts();
            this.unseen = new LinkedHashSet<>(values);
        }

        Optional<String> match(Line row) {
            return matches.computeIfAbsent(
                    row.text(column),
                    cell -> values.stream()
                            .filter(value -> Names.folded(value).equals(Names.folded(cell))
                                    || (Numbers.isNumber(value)
                                            && Numbers.isNumber(cell)
                                            && Numbers.parse(value, '.') == table.number(row, column)))
                            .findFirst());
        }

        void see(Line row) {
            match(row)
                    .ifPresent(found ->
                            unseen.removeIf(value -> Names.folded(value).equals(Names.folded(found))));
        }

        void checkFound() {
            if (!unseen.isEmpty()) {
                String value = unseen.iterator().next();
                throw stated.fault(
                        "is '" + Words.shorten(value) + "', which no row has under '" + table.label(column) + "'.",
                        Words.suggest(
                                value,
                                matches.keySet().stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .limit(MOST_SUGGESTED)
                                        .toList()));
            }
        }

        @Override
        public String toString() {
            return table.label(column) + " is " + String.join(" or ", values);
        }
    }

    /** Choosing units by how they ended leaves out the time that the others lasted. */
    public static Optional<Notice> bias(Table table, Columns columns) {
        return Stream.of(Role.STATUS, Role.CAUSE, Role.FAILURES, Role.END_DATE)
                .filter(role -> columns.has(role) && table.selectsBy(columns.get(role)))
                .findFirst()
                .map(role -> Notice.of(
                                "chosen-by-outcome",
                                "The rows were chosen by '" + table.label(columns.get(role))
                                        + "', which tells how they ended. That leaves out how long the other units lasted, and biases the answer.")
                        .about(EditKeys.WHERE.name())
                        .mend(
                                "Keep all units. For one way of failing, count the others as still working with ",
                                DataKeys.CENSORED.setting(),
                                "."));
    }

    public List<Edit> made() {
        return made;
    }
}
