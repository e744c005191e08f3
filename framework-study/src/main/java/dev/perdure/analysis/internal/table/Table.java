package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.workbook.OtherFormats;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's rows under its header. Titles, empty lines and {@link Stray strays} that are left out are not among them. */
public final class Table {
    private static final int HEAD = 200;
    private static final int LONG = 50_000;

    /** Passes what becomes of a row to a visitor, and returns whether to go on. */
    @FunctionalInterface
    public interface Mapping {
        boolean pass(Line row, Predicate<Line> visitor);
    }

    private final String name;
    private final Grid grid;
    private final boolean turned;
    private final Header header;
    private final StrayRows strays;
    /** Whether the grid's lines have been through {@link #strays} already. */
    private final boolean isView;

    private final @Nullable Character decimal;
    private final Set<Integer> shadows;
    private final Set<Integer> selecting = new HashSet<>();
    private final List<Line> sample = new ArrayList<>();
    private final List<Warning> warnings;
    private final List<String> notes = new ArrayList<>();
    private final DecimalMarks marks;
    private int firstMadeUp = Integer.MAX_VALUE;

    private Table(String name, Grid written, Dialect dialect, Hints hints, Verdicts verdicts) {
        this.name = name;
        List<Line> head = written.head(HEAD);
        boolean isAll = head.size() < HEAD;
        Grid upright = isAll && dialect.headerLine() == null
                ? TransposedGrid.ifAcross(
                        written,
                        name,
                        head.stream().filter(line -> !StrayRows.isComment(line)).toList(),
                        hints)
                : written;
        this.turned = upright instanceof TransposedGrid;
        head = turned ? upright.head(Line.MOST_COLUMNS) : head;
        Header found = header(head, dialect, hints, verdicts);
        List<Line> rows =
                head.stream().filter(line -> line.number() > found.lastLine()).toList();
        boolean isSheet = !upright.sheet().isEmpty();
        Set<Integer> merged = isSheet ? MergedFields.shadows(found.names(), rows) : Set.of();
        this.shadows = merged;
        this.header = isSheet ? found.withNames(MergedFields.names(found.names(), rows, merged)) : found;
        this.grid = merged.isEmpty()
                ? upright
                : new MappedGrid(
                        upright, upright::scan, (line, visitor) -> visitor.test(MergedFields.without(line, merged)));
        head = merged.isEmpty()
                ? head
                : head.stream().map(line -> MergedFields.without(line, merged)).toList();
        this.warnings = new ArrayList<>(grid.warnings());
        boolean isHeld = isAll || written.isShort();
        this.strays = new StrayRows(
                grid, header, hints, verdicts, isAll || !isHeld ? head : grid.head(Integer.MAX_VALUE), isHeld);
        this.isView = false;
        if (turned) {
            notes.add("The table runs across, and was read with its rows as columns.");
        }
        Grid.scan(head, strays.before(sample::add));
        this.decimal = dialect.decimal();
        this.marks = new DecimalMarks(this, grid.delimiter(), decimal, warnings);
    }

    private Header header(List<Line> head, Dialect dialect, Hints hints, Verdicts verdicts) {
        List<Line> lines = head.stream()
                .filter(line ->
                        !StrayRows.isComment(line) && !verdicts.excluded().contains(line.number()))
                .toList();
        if (lines.isEmpty()) {
            throw Notice.of(
                            "no-units",
                            name
                                    + (head.stream().allMatch(StrayRows::isComment)
                                            ? " is empty."
                                            : " starts with excluded lines alone."))
                    .mend("It needs a row for each unit, with its time.")
                    .badInput();
        }
        Header found = Header.find(lines, hints, dialect.headerLine());
        int headerLine = found.present() || verdicts.excluded().isEmpty()
                ? 0
                : Header.find(head, hints, dialect.headerLine()).lastLine();
        if (verdicts.excluded().contains(headerLine)) {
            throw Notice.of("bad-value", "'data.exclude' names line " + headerLine + ", which is the header.")
                    .about("data.exclude")
                    .mend(
                            "Count the lines as an editor or a spreadsheet does: from 1, with titles, the header and empty lines.")
                    .badInput();
        }
        return found;
    }

    private Table(Table base, Header header, Mapping mapping) {
        this.name = base.name;
        this.grid = new MappedGrid(base.grid, base::scan, mapping);
        this.turned = base.turned;
        this.header = header;
        this.strays = base.strays;
        this.isView = true;
        this.decimal = base.decimal;
        this.shadows = header.equals(base.header) ? base.shadows : Set.of();
        this.warnings = new ArrayList<>(grid.warnings());
        sample.addAll(grid.head(HEAD));
        notes.addAll(base.notes);
        this.marks = new DecimalMarks(this, grid.delimiter(), decimal, warnings);
    }

    /** The same table with its rows changed or dropped, by what they hold in these columns. */
    public Table mapped(Mapping mapping, Collection<Integer> selectedBy) {
        Table view = new Table(this, header, mapping);
        view.selecting.addAll(selectedBy);
        view.firstMadeUp = firstMadeUp;
        return view;
    }

    /** A table that is made from this one's rows. It starts with so many of this one's columns, and the rest are new. */
    public Table reshaped(List<String> names, int ownColumns, Mapping mapping) {
        Table view = new Table(this, new Header(names, List.of(), header.titles(), header.lastLine(), true), mapping);
        view.firstMadeUp = ownColumns;
        IntStream.range(0, ownColumns)
                .filter(c -> selecting.contains(headers().indexOf(names.get(c))))
                .forEach(view.selecting::add);
        return view;
    }

    /** With a sentence on how it came from the file. */
    public Table noting(String sentence) {
        notes.add(sentence);
        return this;
    }

    public List<String> notes() {
        return notes;
    }

    /** Whether no header of the file names a column. */
    public boolean isMadeUp(int column) {
        return column >= firstMadeUp;
    }

    public static Table read(InputFile source, Dialect dialect, Hints hints, Verdicts verdicts) {
        List<String> expected =
                Stream.concat(hints.named().stream(), hints.codes().stream()).toList();
        List<String> usual = Stream.concat(hints.headerWords().stream(), hints.valueWords().stream())
                .toList();
        Grid grid = OtherFormats.isZip(source)
                ? new SheetGrid(source, dialect.sheet(), hints, verdicts)
                : TextGrid.open(source, Decoding.of(source, dialect.encoding(), expected, usual), dialect);
        if (dialect.sheet() != null && grid.sheet().isEmpty()) {
            throw Notice.of("bad-value", source.name() + " is text, so it has no sheet '" + dialect.sheet() + "'.")
                    .mend("Drop ", Setting.of("data.sheet"), ".")
                    .badInput();
        }
        return new Table(source.name(), grid, dialect, hints, verdicts);
    }

    public String name() {
        return name;
    }

    /** About the number of rows; 0 if that is not known. */
    public long roughSize() {
        return grid.roughSize();
    }

    public String sheet() {
        return grid.sheet();
    }

    /** Whether the file has a column for each record, and was read with rows for columns. */
    public boolean isTurned() {
        return turned;
    }

    public boolean hasHeader() {
        return header.present();
    }

    /** The header's cells; empty strings where there is none. */
    public List<String> headers() {
        return header.names();
    }

    /** A column's header, or its number if it has none. */
    public String label(int column) {
        return column < headers().size() && !headers().get(column).isEmpty()
                ? headers().get(column)
                : Integer.toString(column + 1);
    }

    public Location place(Line line, int column) {
        Line.Origin origin = line.origin(column);
        return new Location(name, origin.line(), origin.label().isEmpty() ? label(column) : origin.label());
    }

    /** The lines above the header. */
    public List<Line> titleLines() {
        return header.titles();
    }

    /** The text of each of those. */
    public List<String> titles() {
        return header.titles().stream()
                .map(line -> String.join(
                        ": ",
                        line.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .toList()))
                .toList();
    }

    /** Whether the rows were chosen by what they hold in a column. */
    public boolean selectsBy(int column) {
        return selecting.contains(column);
    }

    /** Whether a column numbers its rows. */
    public boolean isRunningNumber(int column) {
        return RowForm.isRunning(sample, column);
    }

    /** The first rows, for telling what a column holds. */
    public List<Line> sample() {
        return sample;
    }

    /** The distinct filled cells of a column among the first rows. */
    public List<String> sample(int column) {
        Set<String> cells = new LinkedHashSet<>();
        for (Line line : column < 0 ? List.<Line>of() : sample) {
            cells.add(line.text(column));
        }
        cells.remove("");
        return List.copyOf(cells);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** A cell's number, or NaN. */
    public double number(Line line, int column) {
        return marks.read(line, column, false);
    }

    /** The same for nearly every cell of a long file, and NaN for any other. */
    public double quickNumber(Line line, int column) {
        return marks.quick(line, column);
    }

    /** The number that these digits of a column's header stand for. */
    public double headerNumber(int column, String digits) {
        double byPoint = Numbers.parse(digits, decimal == null ? '.' : decimal);
        double byComma = Numbers.parse(digits, decimal == null ? ',' : decimal);
        if (byPoint < byComma || byComma < byPoint) {
            throw Notice.of(
                            "ambiguous-number",
                            name + ": the header '" + label(column) + "' may be " + Digits.exact(byPoint) + " or "
                                    + Digits.exact(byComma) + ".")
                    .mend(
                            "Give ",
                            Setting.of("data.decimal", "point"),
                            " or ",
                            Setting.of("data.decimal", "comma"),
                            ".")
                    .badInput();
        }
        return Double.isNaN(byPoint) ? byComma : byPoint;
    }

    /** The same where only a whole number makes sense, which settles a doubtful 1.234. */
    public double wholeNumber(Line line, int column) {
        return marks.read(line, column, true);
    }

    /** Why a row does not fit under the header; empty if it does. */
    public Optional<String> misfit(Line line) {
        for (int column = headers().size(); column < line.size(); column++) {
            if (!line.isBlank(column) && header.present()) {
                return Optional.of(
                        "it has more cells than the header's " + headers().size() + " ('"
                                + Words.shorten(line.text(column))
                                + "' is left over). Put quotation marks round cells that hold the delimiter, or name the column.");
            }
        }
        for (int column = 0; !shadows.isEmpty() && column < line.size(); column++) {
            if (shadows.contains(column) && !line.isBlank(column)) {
                return Optional.of("it has '" + Words.shorten(line.text(column))
                        + "' in a column that in other rows is merged with its neighbour.");
            }
        }
        return grid.delimiter() == ' ' && line.size() < headers().size()
                ? Optional.of(
                        "it has fewer cells than the header, and spaces do not show which are missing. Write * in an empty cell.")
                : Optional.empty();
    }

    /** Visits the rows until the visitor returns false. */
    public void scan(Predicate<Line> visitor) {
        grid.scan(isView ? visitor : strays.before(visitor));
    }

    /** The same, with a second thread where the table is long. */
    public void scanOnTwoThreads(Predicate<Line> visitor) {
        if (grid.roughSize() > LONG) {
            ReadAhead.scan(grid, name, strays.before(visitor));
        } else {
            scan(visitor);
        }
    }

    /** Says which columns are read, before the rows are. */
    public void claim(IntPredicate isRead) {
        strays.claim(isRead);
    }

    /** Ends any doubt about a row that is not asked for. A row that was split may still be asked for in part. */
    public void passOver(Line row) {
        if (!isMadeUp(0)) {
            strays.forget(row.number());
        }
    }

    /** The rows that do not look like data, once all have been scanned. */
    public List<Stray> strays() {
        return strays.all();
    }

    /** The rows that scans have left out at the user's word. */
    public LineSet excluded() {
        return strays.excluded();
    }
}
