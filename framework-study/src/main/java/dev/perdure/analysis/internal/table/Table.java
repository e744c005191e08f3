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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file's rows under its header. Titles, empty lines, repeated headers and totals are not among them. */
public final class Table {
    private static final int HEAD = 200;
    private static final int LONG = 50_000;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "sum",
            "sums",
            "grandtotal",
            "summe",
            "gesamt",
            "somme",
            "suma",
            "totale",
            "average",
            "mean",
            "avg",
            "median",
            "stdev",
            "stddev",
            "standarddeviation",
            "mittelwert",
            "durchschnitt",
            "standardabweichung",
            "moyenne",
            "promedio",
            "합계",
            "총계",
            "合计",
            "总计",
            "合計",
            "総計");

    private final String name;
    private final Grid grid;
    private final boolean turned;
    private final Header header;
    private final List<Line> sample = new ArrayList<>();
    private final List<Warning> warnings;
    private final DecimalMarks marks;
    private List<Line> lastTotals = List.of();

    private Table(String name, Grid written, Dialect dialect, Hints hints) {
        this.name = name;
        List<Line> head = written.head(HEAD);
        boolean isAll = head.size() < HEAD;
        head.removeIf(Table::isComment);
        this.grid =
                isAll && dialect.headerLine() == null ? TransposedGrid.ifAcross(written, name, head, hints) : written;
        this.turned = grid instanceof TransposedGrid;
        head = turned ? grid.head(HEAD) : head;
        if (head.isEmpty()) {
            throw Notice.of("no-units", name + " is empty.")
                    .mend("It needs a row for each unit, with its time.")
                    .badInput();
        }
        this.header = Header.find(head, hints, dialect.headerLine());
        this.warnings = new ArrayList<>(grid.warnings());
        head.stream()
                .filter(line -> line.number() > header.lastLine() && !isTotal(line) && !repeatsHeader(line))
                .forEach(sample::add);
        this.marks = new DecimalMarks(this, grid.delimiter(), dialect.decimal(), warnings);
    }

    public static Table read(InputFile source, Dialect dialect, Hints hints) {
        List<String> expected =
                Stream.concat(hints.named().stream(), hints.codes().stream()).toList();
        List<String> usual = Stream.concat(hints.headerWords().stream(), hints.valueWords().stream())
                .toList();
        Grid grid = OtherFormats.isZip(source)
                ? new SheetGrid(source, dialect.sheet())
                : TextGrid.open(source, Decoding.of(source, dialect.encoding(), expected, usual), dialect);
        if (dialect.sheet() != null && grid.sheet().isEmpty()) {
            throw Notice.of("bad-value", source.name() + " is text, so it has no sheet '" + dialect.sheet() + "'.")
                    .mend("Drop ", Setting.of("data.sheet"), ".")
                    .badInput();
        }
        return new Table(source.name(), grid, dialect, hints);
    }

    public static boolean isTotal(String cell) {
        return TOTALS.contains(Names.stem(cell));
    }

    private static boolean isTotal(Line line) {
        return !line.startsWithDigit(line.firstFilled()) && isTotal(line.text(line.firstFilled()));
    }

    /** "#1" may name a unit and "# failed" a column, so a comment has no numbers in cells of their own. */
    private static boolean isComment(Line line) {
        return !line.startsWithDigit(0)
                && line.text(0).matches("#+( .*)?")
                && line.text(0).length() > 1
                && IntStream.range(1, line.size()).allMatch(line::isBlank);
    }

    private boolean repeatsHeader(Line line) {
        int column = line.firstFilled();
        return column < header.names().size()
                && line.text(column).equals(header.names().get(column))
                && line.cells().equals(header.names());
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
        return new Location(name, line.origin(column).line(), label(column));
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

    /** The number that heads a column. */
    public double headerNumber(int column) {
        double byPoint = Numbers.parse(label(column), '.');
        double byComma = Numbers.parse(label(column), ',');
        if (byPoint < byComma || byComma < byPoint) {
            throw Notice.of(
                            "ambiguous-number",
                            name + ": the header '" + label(column) + "' may be " + Digits.exact(byPoint) + " or "
                                    + Digits.exact(byComma) + ".")
                    .mend("Write it without a thousands mark, or with another number of decimals.")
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
        return grid.delimiter() == ' ' && line.size() < headers().size()
                ? Optional.of(
                        "it has fewer cells than the header, and spaces do not show which are missing. Write * in an empty cell.")
                : Optional.empty();
    }

    /** Visits the rows until the visitor returns false. */
    public void scan(Predicate<Line> visitor) {
        grid.scan(rowsOnly(visitor));
    }

    /** The same, with a second thread where the table is long. */
    public void scanOnTwoThreads(Predicate<Line> visitor) {
        if (grid.roughSize() > LONG) {
            ReadAhead.scan(grid, name, rowsOnly(visitor));
        } else {
            scan(visitor);
        }
    }

    /** The lines at the end of the last scan that were left out as totals. */
    public List<Integer> totals() {
        return lastTotals.stream().map(Line::number).toList();
    }

    private Predicate<Line> rowsOnly(Predicate<Line> visitor) {
        // A row that starts with "Total" is data after all if other rows follow it.
        List<Line> totals = new ArrayList<>();
        lastTotals = totals;
        return line -> {
            if (line.number() <= header.lastLine() || line.isEmpty()) {
                return true;
            }
            if (!line.startsWithDigit(0)) {
                if (isTotal(line)) {
                    return totals.add(line.copy());
                }
                if (isComment(line) || repeatsHeader(line)) {
                    return true;
                }
            }
            while (!totals.isEmpty()) {
                if (!visitor.test(totals.remove(0))) {
                    return false;
                }
            }
            return visitor.test(line);
        };
    }
}
