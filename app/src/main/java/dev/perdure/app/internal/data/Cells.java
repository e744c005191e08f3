package dev.perdure.app.internal.data;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.table.Line;
import dev.perdure.app.internal.table.Numbers;
import dev.perdure.app.internal.table.Table;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads cells as what their role needs, and collects the rows that cannot be used. */
final class Cells {
    private static final int MOST_REPORTED = 8;

    private final Table table;
    private final boolean skip;
    private final List<String> reported = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Integer, Map<String, String>> spellings = new HashMap<>();
    private final Set<Integer> checkedForPercent = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private long badRows;

    Cells(Table table, boolean skip) {
        this.table = table;
        this.skip = skip;
    }

    Table table() {
        return table;
    }

    BadRow bad(Line line, int column, String problem) {
        String value = line.isBlank(column) ? "the cell is empty" : "'" + Words.shorten(line.text(column)) + "'";
        return new BadRow(table.where(line, column) + ": " + value + (line.isBlank(column) ? ", and " : " ") + problem);
    }

    boolean isMissing(Line line, int column) {
        return column == Columns.NONE || (!line.startsWithDigit(column) && Numbers.isMissing(line.text(column)));
    }

    double number(Line line, int column) {
        double value = table.number(line, column);
        if (Double.isNaN(value)) {
            throw bad(
                    line,
                    column,
                    line.isBlank(column)
                            ? "a number is needed."
                            : line.text(column).matches(">.*|.*\\d\\+")
                                    ? "is not a number. If the unit still worked, give the time alone and mark it censored in a status column."
                                    : "is not a number. Write digits alone, without a unit or a remark.");
        }
        return value;
    }

    double time(Line line, int column) {
        double value = number(line, column);
        if (value < 0) {
            throw bad(line, column, "is negative. A time is 0 or more.");
        }
        return value;
    }

    double time(Line line, int column, double ifMissing) {
        return isMissing(line, column) ? ifMissing : time(line, column);
    }

    long count(Line line, int column) {
        double value = table.wholeNumber(line, column);
        if (!(value >= 0 && value <= Ceilings.COUNTED_UNITS && value == Math.rint(value))) {
            throw bad(
                    line,
                    column,
                    (line.isBlank(column) ? "a count is needed" : "is no count")
                            + ": a whole number of units, 0 or more.");
        }
        return (long) value;
    }

    /** A name; one that differs from an earlier one in case alone is the same name. */
    String name(Line line, int column) {
        String text = line.text(column);
        if (text.isEmpty()) {
            throw bad(line, column, "a name is needed.");
        }
        Map<String, String> seen = spellings.computeIfAbsent(column, key -> new HashMap<>());
        String known = seen.get(text);
        if (known == null) {
            String first = seen.computeIfAbsent(
                    "\0" + text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " "), key -> text);
            if (!first.equals(text)) {
                warn(
                        "same-name",
                        table.where(line, column) + ": '" + text + "' was taken to be '" + first
                                + "'. If they differ, rename one.");
            }
            seen.put(text, first);
            return first;
        }
        return known;
    }

    /** Says once how a column of percentages is read, because the use condition and threshold must match. */
    void notePercent(int column) {
        if (checkedForPercent.add(column) && table.sample(column).stream().anyMatch(cell -> cell.endsWith("%"))) {
            warn(
                    "percent",
                    "The column '" + table.label(column)
                            + "' holds percentages, and 50% was read as 0.5. Write the use condition and threshold the same way.");
        }
    }

    void warn(String code, String message) {
        if (warnings.stream().filter(warning -> warning.code().equals(code)).count() < 3) {
            warnings.add(new Warning(code, message));
        }
    }

    /** Reads every row. Bad ones end the run once all are counted, unless the user asked to skip them. */
    void forEachRow(Consumer<Line> reader) {
        table.scan(line -> {
            try {
                Optional<String> misfit = table.misfit(line);
                if (misfit.isPresent()) {
                    throw new BadRow(line.where() + ": " + misfit.get());
                }
                reader.accept(line);
            } catch (BadRow e) {
                if (badRows++ < MOST_REPORTED) {
                    reported.add(String.valueOf(e.getMessage()));
                }
            }
            return true;
        });
        if (badRows > 0 && !skip) {
            String more =
                    badRows > MOST_REPORTED ? "\n  ... and " + Digits.whole(badRows - MOST_REPORTED) + " more." : "";
            throw new InputException(Words.count(badRows, "row") + " of " + table.name() + " cannot be used:\n  "
                    + String.join("\n  ", reported) + more + "\nMend " + (badRows == 1 ? "it" : "them")
                    + ", or give --skip-bad-rows to go on without.");
        }
        if (badRows > 0) {
            warn(
                    "rows-skipped",
                    Words.count(badRows, "row") + " could not be used and " + (badRows == 1 ? "was" : "were")
                            + " left out, which can bias the fit. The first: " + reported.get(0));
        }
    }

    /** Adds a sentence to the summary's account of how the file was read. */
    void note(String sentence) {
        notes.add(sentence);
    }

    List<String> notes() {
        return notes;
    }

    long skipped() {
        return badRows;
    }

    List<Warning> warnings() {
        return Stream.concat(table.warnings().stream(), warnings.stream()).toList();
    }
}
