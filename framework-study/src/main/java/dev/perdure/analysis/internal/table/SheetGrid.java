package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. A formula gives the value that was stored with it, and is never run. */
final class SheetGrid implements Grid {
    private static final long LARGEST_UNPACKED = 1L << 29;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+])[^]]*]");

    private final InputFile source;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, Character> kindOfFormat = new HashMap<>();
    private final String sheet;

    SheetGrid(InputFile source, @Nullable String wanted) {
        this.source = source;
        checkSize();
        this.sheet = withBook(book -> wanted == null ? firstWithData(book) : named(book, wanted));
    }

    static boolean isWorkbook(InputFile source) {
        String start = HexFormat.of().formatHex(source.head(4));
        if (start.equals("d0cf11e0")) {
            throw Notice.of("bad-workbook", source.name() + " is an old (xls) or a password-protected workbook.")
                    .mend("Save it as xlsx without a password, or as CSV.")
                    .badInput();
        }
        return start.equals("504b0304");
    }

    /** Counts what really unpacks, since a zip file can misstate its sizes. */
    private void checkSize() {
        try (ZipFile zip = zip()) {
            long declared = Collections.list(zip.getEntries()).stream()
                    .mapToLong(entry -> Math.max(0, entry.getSize()))
                    .sum();
            long left = declared > LARGEST_UNPACKED ? -1 : LARGEST_UNPACKED;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        left -= read;
                    }
                }
            }
            if (left < 0) {
                throw Notice.of(
                                "too-large",
                                source.name() + " unpacks to more than " + (LARGEST_UNPACKED >> 20)
                                        + " MB, which is the limit.")
                        .mend("Save the sheet as CSV.")
                        .badInput();
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private ZipFile zip() throws IOException {
        ZipFile.Builder builder = ZipFile.builder();
        return (source.path().isPresent()
                        ? builder.setPath(source.path().get())
                        : builder.setByteArray(source.head(Integer.MAX_VALUE)))
                .get();
    }

    private InputException damaged(Exception cause) {
        return Notice.of("bad-workbook", source.name() + " is damaged, or is not an xlsx workbook.")
                .mend("Save it again as xlsx or CSV.")
                .badInput(cause);
    }

    private <T> T withBook(Function<ReadableWorkbook, T> work) {
        ReadingOptions options = new ReadingOptions(true, true);
        try (InputStream in = source.open();
                ReadableWorkbook book = source.path().isPresent()
                        ? new ReadableWorkbook(source.path().get().toFile(), options)
                        : new ReadableWorkbook(in, options)) {
            return work.apply(book);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a broken workbook by many kinds of unchecked exception.
            throw damaged(e);
        }
    }

    private String named(ReadableWorkbook book, String wanted) {
        List<String> names = book.getSheets().map(Sheet::getName).toList();
        List<Integer> found = Names.matches(wanted, names);
        if (found.isEmpty() && wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
            return names.get(Integer.parseInt(wanted) - 1);
        }
        if (found.size() != 1) {
            throw Notice.of("unknown-name", source.name() + " has no sheet '" + wanted + "'.")
                    .about("data.sheet")
                    .mend(Words.suggest(wanted, names))
                    .badInput();
        }
        return names.get(found.get(0));
    }

    private String firstWithData(ReadableWorkbook book) {
        List<String> names = book.getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE && hasData(book, each))
                .map(Sheet::getName)
                .toList();
        if (names.size() > 1) {
            warnings.add(Warning.of(
                    Notice.of("several-sheets", source.name() + " has data on the sheets " + Words.list(names) + ".")
                            .mend("The first was read; ", Setting.of("data.sheet"), " picks another.")));
        }
        return names.isEmpty() ? book.getFirstSheet().getName() : names.get(0);
    }

    private boolean hasData(ReadableWorkbook book, Sheet candidate) {
        int[] numericRows = {0};
        scan(book, candidate, line -> {
            numericRows[0] += IntStream.range(0, line.size()).anyMatch(line::startsWithDigit) ? 1 : 0;
            return numericRows[0] < 2;
        });
        return numericRows[0] >= 2;
    }

    @Override
    public char delimiter() {
        return '\0';
    }

    @Override
    public String sheet() {
        return sheet;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        withBook(book -> scan(book, book.findSheet(sheet).orElseThrow(), visitor));
    }

    /** Returns whether it reached the end. */
    private boolean scan(ReadableWorkbook book, Sheet which, Predicate<Line> visitor) {
        Line line = new Line(source.name());
        try (Stream<Row> rows = which.openStream()) {
            return rows.allMatch(row -> {
                line.begin(row.getRowNum());
                row.forEach(cell -> line.add(cell == null ? "" : text(cell, book.isDate1904())));
                return visitor.test(line);
            });
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private String text(Cell cell, boolean from1904) {
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        if (value == null) {
            return cell.getFormula() == null ? "" : "=" + cell.getFormula() + " (a formula saved without its value)";
        }
        if (!(value instanceof BigDecimal exact)) {
            return value.toString();
        }
        double number = exact.doubleValue();
        char kind = kindOfFormat.computeIfAbsent(
                cell.getDataFormatId() + " " + cell.getDataFormatString(), key -> kind(cell));
        if (kind != 'n' && number >= 0 && number < 3e6) {
            long seconds = Math.round(number * 86_400);
            // A duration is stored in days and shown in hours, so it is passed on as shown, and is no number.
            return kind == 'd'
                    ? Dates.fromSerial(number + (from1904 ? 1462 : 0))
                            .toString()
                            .replace("T00:00", "")
                    : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        String plain = Double.isFinite(number) && Math.abs(exact.scale()) < 400
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : exact.toString();
        // A fourth decimal keeps 1.234 from being doubted as a thousand.
        return plain.indexOf('.') == plain.length() - 4 && plain.contains(".") ? plain + "0" : plain;
    }

    /** 'd' for a date, 't' for a time of day or a duration, and 'n' for a number. */
    private static char kind(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("general", "");
        // The ranges are those of the built-in date formats, the East Asian ones included.
        if ((id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 31)
                || id == 36
                || (id >= 50 && id <= 58)
                || format.contains("y")
                || format.contains("d")
                || format.contains("mmm")) {
            return 'd';
        }
        return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || format.contains("h") || format.contains("s")
                ? 't'
                : 'n';
    }
}
