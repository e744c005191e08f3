package dev.perdure.analysis.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.study.Warning;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Delimited text, or columns aligned with spaces. */
final class TextGrid implements Grid {
    /** A number may bring a unit, such as "hrs", and still be no prose. */
    private static final int LETTERS_OF_A_UNIT = 3;

    private static final int SAMPLE = 200;
    /** In bytes. */
    private static final int SHORT = 1 << 16;

    private static final int LONGEST_LINE = 1 << 22;
    private static final Pattern BY_WIDE_GAPS = Pattern.compile("\"([^\"]*)\"|\\S++(?: \\S++)*+");
    private static final Pattern BY_ANY_GAP = Pattern.compile("\"([^\"]*)\"|\\S+(?: [(\\[][^)\\]]*[)\\]])?");

    private final InputFile source;
    private final Decoding decoding;
    private final String start;
    private final char delimiter;
    /** For aligned columns: whether a single space is part of a cell, as in "Temp (C)". */
    private final boolean wideGaps;

    private TextGrid(InputFile source, Decoding decoding, String start, char delimiter, boolean wideGaps) {
        this.start = start;
        this.source = source;
        this.decoding = decoding;
        this.delimiter = delimiter;
        this.wideGaps = wideGaps;
    }

    static Grid open(InputFile source, Decoding decoding, Dialect dialect) {
        String start = start(source, decoding);
        TextGrid whole = new TextGrid(source, decoding, start, '\0', false);
        if (start.indexOf('\0') >= 0 && start.replaceAll("\0+$", "").indexOf('\0') >= 0) {
            throw Notice.of("not-a-table", source.name() + " is not a text file or an xlsx workbook.")
                    .mend("Save it as CSV or xlsx.")
                    .badInput();
        }
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .limit(SAMPLE)
                .toList();
        char delimiter = dialect.delimiter() != null ? dialect.delimiter() : whole.sniff(lines, dialect);
        List<String> body = lines.subList(lines.size() / 2, lines.size());
        boolean wideGaps = delimiter == ' '
                && body.stream().allMatch(line -> line.strip().contains("  ") && !line.matches(".*\\d [-\\d].*"));
        return new TextGrid(source, decoding, start, delimiter, wideGaps);
    }

    private static String start(InputFile source, Decoding decoding) {
        try (Reader reader = decoding.open(source)) {
            char[] buffer = new char[1 << 16];
            return new String(buffer, 0, Math.max(0, reader.read(buffer)));
        } catch (IOException e) {
            throw decoding.fault(source, e);
        }
    }

    private char sniff(List<String> lines, Dialect dialect) {
        if (lines.isEmpty()) {
            return '\0';
        }
        String first = lines.get(0).replace("\"", "");
        if (first.regionMatches(true, 0, "sep=", 0, 4) && first.length() > 4) {
            return first.charAt(4);
        }
        // Titles come first, so the later lines show the delimiter best.
        List<String> body = lines.subList(lines.size() / 2, lines.size());

        String header = lines.stream()
                .takeWhile(line -> !line.matches("\\s*[-+]?\\d.*"))
                .reduce((above, below) -> below)
                .orElse("");
        if (isOneColumn(header, body, dialect)) {
            return '\0';
        }
        for (char candidate : new char[] {'\t', ';', '|', ',', ' '}) {
            if (start.indexOf(candidate) >= 0 && splits(candidate, header)) {
                return candidate;
            }
        }
        return lines.stream().anyMatch(line -> line.contains(",")) ? ',' : '\0';
    }

    /** Whether each line is one number, whose comma or space is then no delimiter. */
    private static boolean isOneColumn(String header, List<String> body, Dialect dialect) {
        // A note may stand under the numbers.
        List<String> numeric = body.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !Character.isLetter(line.charAt(0)))
                .toList();
        boolean numbersAlone = 2 * numeric.size() > body.size()
                && numeric.stream()
                        .allMatch(line -> Numbers.isNumber(line)
                                || (!header.isEmpty() && Measure.of(line).isPresent()));
        return numbersAlone
                && (header.isEmpty() ? Objects.equals(dialect.decimal(), ',') : !header.contains(","))
                && numeric.stream()
                        .noneMatch(line -> line.contains(" ") && header.strip().contains(" ") && !header.contains("("));
    }

    /** Whether a character divides the header, and most of the later lines. */
    private boolean splits(char candidate, String header) {
        List<Line> parsed = new TextGrid(source, decoding, start, candidate, false).sample();
        List<Line> later = parsed.subList(parsed.size() / 2, parsed.size());
        boolean splitsHeader = header.isEmpty()
                || candidate == ' '
                || parsed.stream()
                        .limit(parsed.size() / 2 + 1L)
                        .anyMatch(line -> line.size() > 1 && !line.startsWithDigit(0))
                || !header.strip().contains("  ");
        return splitsHeader
                && 2 * later.stream().filter(line -> line.size() > 1).count() > later.size();
    }

    /** A wrong delimiter may break the quoting; that only rules it out. */
    private List<Line> sample() {
        List<Line> lines = new ArrayList<>();
        try {
            scan(line -> line.isEmpty() || (lines.add(line.copy()) && lines.size() < SAMPLE));
        } catch (InputException e) {
            return lines;
        }
        return lines;
    }

    @Override
    public long roughSize() {
        long bytes = source.path().map(path -> path.toFile().length()).orElse(0L);
        return bytes <= start.length() || !decoding.charset().canEncode()
                ? 0
                : bytes * start.lines().count() / Math.max(1, start.getBytes(decoding.charset()).length);
    }

    @Override
    public boolean isShort() {
        return source.head(SHORT + 1).length <= SHORT;
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public List<Warning> warnings() {
        return decoding.guessed()
                ? List.of(Warning.of(Notice.of(
                                "encoding-guessed",
                                source.name() + " is not UTF-8, and was read as " + decoding.charset() + ".")
                        .mend("If names look wrong, give ", Setting.of("data.encoding"), ".")))
                : List.of();
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        LineFiller filler = new LineFiller();
        // The parser that forgives spaces round quotation marks is the slower one, so only files that need it get it.
        boolean padded = delimiter != '\t'
                && delimiter != ' '
                && (start.contains(delimiter + " \"") || start.contains("\" " + delimiter));
        try (Reader reader = decoding.open(source);
                CsvReader<Line> lines = CsvReader.builder()
                        .fieldSeparator(delimiter == ' ' ? '\0' : delimiter)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(!padded)
                        .trimWhitespacesAroundQuotes(padded)
                        .maxBufferSize(LONGEST_LINE)
                        .quoteCharacter(delimiter == ' ' ? '\u0001' : '"')
                        .build(filler, reader)) {
            for (Line line : lines) {
                if (!(line.number() == 1 && line.text(0).regionMatches(true, 0, "sep=", 0, 4)) && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw decoding.fault(source, e);
        } catch (CsvParseException e) {
            throw e.getCause() instanceof InputException fault
                    ? fault
                    : Notice.of(
                                    "malformed",
                                    "this row cannot be split into cells: it is"
                                            + " too long, or has a quotation mark that is never closed.")
                            .at(filler.line.place())
                            .badInput(e);
        }
    }

    /** Fills one reused line. */
    private final class LineFiller extends AbstractBaseCsvCallbackHandler<Line> {
        private final Line line = new Line(source.name());
        private final Pattern aligned = wideGaps ? BY_WIDE_GAPS : BY_ANY_GAP;
        private int previousWidth;

        @Override
        protected void handleBegin(long number) {
            previousWidth = line.size();
            line.begin((int) number);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (delimiter == ' ') {
                for (Matcher cell = aligned.matcher(CharBuffer.wrap(buffer, offset, length)); cell.find(); ) {
                    line.add(cell.group(1) == null ? cell.group() : cell.group(1));
                }
                return;
            }
            line.add(buffer, offset, length);
            for (int i = offset; quoted && i < offset + length; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    refuseSwallowedRows(new String(buffer, i, offset + length - i));
                    break;
                }
            }
        }

        /**
         * A stray quotation mark makes one cell of the rows that follow it, and they would vanish in silence. Unlike a
         * note's later lines, such a row has as many cells as the others, with numbers where they have them.
         */
        private void refuseSwallowedRows(String rest) {
            int[] numeric = IntStream.range(0, line.size() - 1)
                    .filter(line::startsWithDigit)
                    .toArray();
            for (String part : rest.lines().toList()) {
                List<String> cells = Arrays.stream(part.split(Pattern.quote(String.valueOf(delimiter)), -1))
                        .map(cell -> cell.replace("\"", "").strip())
                        .toList();
                IntPredicate alike = c -> c < cells.size()
                        && (cells.get(c).isEmpty()
                                || cells.get(c)
                                                .chars()
                                                .filter(Character::isLetter)
                                                .count()
                                        <= LETTERS_OF_A_UNIT);
                if (previousWidth > 1
                        && cells.size() == previousWidth
                        && cells.stream().anyMatch(cell -> cell.matches("[-+]?\\d.*"))
                        && Arrays.stream(numeric).allMatch(alike)) {
                    throw Notice.of(
                                    "malformed",
                                    "this row opens a quotation mark that is not closed before the next rows.")
                            .at(line.place())
                            .mend("Close it, or remove it.")
                            .badInput();
                }
            }
        }

        @Override
        protected Line buildRecord() {
            return line;
        }
    }
}
