package dev.perdure.analysis.internal.data;

import dev.perdure.Perdure;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Progress;
import dev.perdure.study.Warning;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads cells as what their role needs, and collects the rows that cannot be used. */
public final class Cells {
    /** More warnings of one code would only bury the others. */
    private static final int MOST_OF_A_CODE = 3;

    private static final int ROWS_IN_A_STEP = 1 << 14;

    /**
     * A cell that its neighbours make very unlikely.
     *
     * @param finding a sentence on it, as it follows its place
     * @param isWholeRow whether its row is nothing without it
     */
    public record Slip(int line, int column, String finding, boolean isWholeRow) {}

    private final Table table;
    private final boolean skip;
    private final int threads;
    private final Progress progress;
    private final BadRows badRows;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Integer, Map<String, String>> spellings = new HashMap<>();
    private final Set<Integer> checkedForPercent = new HashSet<>();
    private final Set<Integer> scaled = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private final @Nullable TimeCells[] times;
    private final Study study;
    private final Map<String, Status> statuses = new HashMap<>();
    private String timeUnit = "";
    private @Nullable Columns columns;
    private @Nullable MergedRows merged;
    private @Nullable Slip slip;
    private long rows;

    public Cells(Table table, boolean skip, Study study) {
        Perdure engine = RunKeys.engine(study);
        this.study = study;
        this.times = new TimeCells[table.headers().size()];
        this.progress = engine.progress();
        this.threads = engine.threads();
        this.table = table;
        this.skip = skip;
        this.badRows = new BadRows(table);
    }

    /** For a table none of whose rows may be skipped. */
    Cells ofRealUnits() {
        badRows.areAllUnits();
        return this;
    }

    /** For a table of data, in which it matters which columns are read. */
    public Cells of(Columns given) {
        columns = given;
        return this;
    }

    public Table table() {
        return table;
    }

    /** The problem follows the cell's value: "is negative." */
    public BadRow bad(Line line, int column, String problem, Object... mend) {
        String value =
                line.isBlank(column) ? "the cell is empty, and " : "'" + Words.shorten(line.shown(column)) + "' ";
        return new BadRow(Notice.of("bad-cell", value + problem)
                .at(table.place(line, column))
                .mend(mend));
    }

    /** A spreadsheet's error is never a gap: the formula may have stood for any value. */
    public boolean isMissing(Line line, int column) {
        return column == Columns.NONE || (!line.startsWithDigit(column) && Numbers.isMissing(line.text(column)));
    }

    public void refuseError(Line line, int column) {
        if (line.isUncomputed(column)) {
            throw bad(
                            line,
                            column,
                            "is a formula that was saved without its value.",
                            "Open the workbook in a spreadsheet program, and save it again.")
                    .ofARealUnit();
        }
        if (line.isError(column)) {
            throw bad(line, column, "is a formula's error.", "Mend the formula, or write the value.")
                    .ofARealUnit();
        }
    }

    public double number(Line line, int column) {
        double quick = table.quickNumber(line, column);
        return Double.isNaN(quick) ? anyNumber(line, column) : quick;
    }

    private double anyNumber(Line line, int column) {
        double value = table.number(line, column);
        if (Double.isNaN(value)) {
            refuseError(line, column);

            throw line.isBlank(column)
                    ? bad(line, column, "a number is needed.")
                    : bad(line, column, "is not a number.", "Write digits alone, without a unit or a remark.");
        }
        if (line.isScaled(column) && scaled.add(column)) {
            noteScale(line, column);
        }
        return value;
    }

    private void noteScale(Line line, int column) {
        Notice scale = Notice.of(
                        "scaled-numbers",
                        "the cell's format divides its number by a thousand or more, and shows "
                                + Digits.exact(table.number(line, column)) + ".")
                .at(table.place(line, column));
        if (table.sample().stream().anyMatch(row -> !row.isScaled(column) && table.number(row, column) > 0)) {
            throw scale.mend("Other cells of the column are shown in full. Give them all one format.")
                    .badInput();
        }
        warn(scale.mend("The column was read as it is shown. For the stored numbers, give it the format General."));
    }

    public double time(Line line, int column) {
        return times(column).unmarked(line);
    }

    public TimeCells times(int column) {
        TimeCells known = times[column];
        if (known == null) {
            known = new TimeCells(this, column, study);
            times[column] = known;
        }
        return known;
    }

    /** Sets the unit of time, where the cells or the layout show it and not a header. */
    public void countIn(String unit) {
        if (TimeUnits.differ(timeUnit, unit)) {
            throw Notice.of("contradiction", table.name() + " has times in " + timeUnit + " and in " + unit + ".")
                    .mend("Write all in one unit.")
                    .badInput();
        }
        timeUnit = unit;
    }

    /** That unit, or an empty string. */
    public String timeUnit() {
        return timeUnit;
    }

    public double time(Line line, int column, double ifMissing) {
        return isMissing(line, column) ? ifMissing : time(line, column);
    }

    public long count(Line line, int column) {
        double value = table.wholeNumber(line, column);
        if (Double.isNaN(value)) {
            refuseError(line, column);
            // A word for pieces may follow, but no multiplier.
            value = Measure.of(line.text(column))
                    .filter(cell ->
                            cell.mark().isEmpty() && cell.unit().matches("(?i)(?!k$|m$|tsd|mi[lo]|thou|[千万천만]).+"))
                    .map(cell -> table.wholeNumber(line.with(column, cell.digits()), column))
                    .orElse(value);
        }
        if (line.isRepeated(column) && value != 0) {
            throw bad(
                            line,
                            column,
                            "is in merged cells, so it may count each of their rows or all together.",
                            "Give each row its own count.")
                    .ofARealUnit();
        }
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
    public String name(Line line, int column) {
        String text = line.text(column);
        if (text.isEmpty()) {
            throw bad(line, column, "a name is needed.");
        }
        Map<String, String> seen = spellings.computeIfAbsent(column, key -> new HashMap<>());
        String known = seen.get(text);
        if (known == null) {
            refuseError(line, column);
            // An accent may be a character of its own or part of its letter, and looks the same.
            String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
            String first = seen.computeIfAbsent("\0" + Names.folded(text), key -> composed);
            if (!first.equals(composed)) {
                warn(Notice.of("same-name", "'" + text + "' was taken to be '" + first + "'.")
                        .at(table.place(line, column))
                        .mend("If they differ, rename one."));
            }
            seen.put(text, first);
            return first;
        }
        return known;
    }

    /** Says once how a column of percentages is read, because the use condition and threshold must match. */
    public void notePercent(int column) {
        if (checkedForPercent.add(column) && table.sample(column).stream().anyMatch(cell -> cell.endsWith("%"))) {
            warn(Notice.of(
                            "percent",
                            "The column '" + table.label(column) + "' holds percentages, and 50% was read as 0.5.")
                    .mend("Write the use condition and threshold the same way."));
        }
    }

    public void warn(Notice doubt) {
        if (warnings.stream()
                        .filter(warning -> warning.code().equals(doubt.code()))
                        .count()
                < MOST_OF_A_CODE) {
            warnings.add(Warning.of(doubt));
        }
    }

    /** Reads every row. Bad ones end the run once all are counted, unless the user asked to skip them. */
    public void forEachRow(Consumer<Line> reader) {
        Columns roles = columns;
        // No key keeps a row of another table than the data, and no summary names one, so none is dropped on a guess.
        table.claim(column -> roles == null || (column != Columns.NONE && roles.isRead(column)));
        MergedRows joiner = roles == null || table.sheet().isEmpty() ? null : new MergedRows(this, roles);
        merged = joiner;
        Predicate<Line> visitor = line -> {
            if (rows++ % ROWS_IN_A_STEP == 0) {
                watch();
            }
            try {
                Optional<String> misfit = table.misfit(line);
                if (misfit.isPresent()) {
                    throw new BadRow(Notice.of("bad-row", misfit.get()).at(line.place()));
                }
                if (joiner == null || !joiner.continues(line)) {
                    reader.accept(line);
                }
            } catch (BadRow e) {
                badRows.add(line, e);
            }
            return true;
        };
        if (threads > 1) {
            table.scanOnTwoThreads(visitor);
        } else {
            table.scan(visitor);
        }
        if (badRows.count() > 0 && !skip) {
            throw badRows.refusal();
        }
        if (badRows.count() > 0) {
            warn(badRows.skipped());
        }
    }

    /** The rows that it has left out. */
    public List<Edit> edits() {
        return Stream.concat(merged == null ? Stream.empty() : merged.edit().stream(), badRows.edit().stream())
                .toList();
    }

    public void suspect(Slip found) {
        slip = found;
    }

    public Optional<Slip> slip() {
        return Optional.ofNullable(slip);
    }

    private void watch() {
        if (progress.isCancelled()) {
            throw new CancellationException("The reading was cancelled.");
        }
        progress.report("Reading rows", rows - 1, 0);
    }

    /** Adds a sentence to the summary's account of how the file was read. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return notes;
    }

    /** Why the first bad rows cannot be used. */
    public List<Notice> badRows() {
        return badRows.reported();
    }

    /** The meaning of each status code that has been read. */
    public Map<String, Status> statuses() {
        return statuses;
    }

    public long skipped() {
        return badRows.count();
    }

    public List<Warning> warnings() {
        return Stream.concat(table.warnings().stream(), warnings.stream()).toList();
    }
}
