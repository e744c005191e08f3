package dev.perdure.analysis.internal.table;

import dev.perdure.api.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table's column names and where its data starts.
 *
 * @param names one for each column; empty where the header is blank there
 * @param written the header's own line, as a long sheet may repeat it
 * @param titles the lines above it
 * @param lastLine the last line that is not data; 0 if there is none
 * @param present whether the file has a header at all
 */
record Header(List<String> names, List<String> written, List<Line> titles, int lastLine, boolean present) {
    /** The rank of a line with three known names, or the like. */
    private static final int CLEAR_RANK = 12;

    // A block of settings above the table may pass for data, but is seldom longer than this.
    private static final int DATA_SEARCHED = 30;
    private static final int DATA_UNDER_A_CLEAR_HEADER = 3;

    private static final Set<String> UNITS = Set.of(
            "h", "hr", "hrs", "hours", "min", "s", "sec", "d", "days", "months", "years", "cycles", "km", "miles", "c",
            "degc", "k", "f", "degf", "v", "kv", "volts", "a", "ma", "mpa", "bar", "mm", "μm", "ohm", "rpm", "pcs", "");

    static Header find(List<Line> lines, Hints hints, @Nullable Integer stated) {
        List<Line> head = Runs.bared(lines);
        int at = stated == null
                ? IntStream.range(0, head.size())
                        .filter(i -> hints.isHeader().test(head.get(i).cells()))
                        .findFirst()
                        .orElseGet(() -> groupRow(head, hints).orElseGet(() -> locate(head, hints)))
                : IntStream.range(0, head.size())
                        .filter(i -> head.get(i).number() == stated)
                        .findFirst()
                        .orElse(-1);
        if (at < 0) {
            return absent(head, stated);
        }
        List<String> written = lines.get(at).cells();
        List<String> own = written;
        int top = at;
        // The line that was found may be either of two. A stated line is the last of the header.
        for (int upper = Math.max(0, at - 1);
                upper <= (stated == null ? at : at - 1) && upper + 2 < head.size();
                upper++) {
            Optional<List<String>> joined =
                    head.get(upper + 1).number() == head.get(upper).number() + 1 && !isUnits(head.get(upper + 1), hints)
                            ? TwoLineHeader.join(head.get(upper), head.get(upper + 1), head.get(upper + 2), hints)
                            : Optional.empty();
            if (joined.isPresent()) {
                written = joined.get();
                top = upper;
                at = upper + 1;
                break;
            }
        }
        List<String> names = new ArrayList<>(written.stream()
                .map(name -> name.replaceAll("[\\s\\p{Z}]+", " "))
                .toList());
        if (at + 1 < head.size() && isUnits(head.get(at + 1), hints)) {
            addUnits(names, head.get(++at));
        }
        return new Header(names, own, lines.subList(0, top), head.get(at).number(), true);
    }

    /** For a file with no header, whose first lines of text are titles. */
    private static Header absent(List<Line> head, @Nullable Integer stated) {
        if (stated != null && stated != 0) {
            throw Notice.of("bad-value", "'data.header' is " + stated + ", and that line is empty or too far down.")
                    .about("data.header")
                    .mend("Give the header's line number, or 0 for none.")
                    .badInput();
        }
        int width = head.stream().mapToInt(Line::size).max().orElse(0);
        int titles = (int) head.stream()
                .takeWhile(line -> stated == null && numbers(line) == 0)
                .count();
        return new Header(
                Collections.nCopies(width, ""),
                List.of(),
                head.subList(0, titles),
                titles == 0 ? 0 : head.get(titles - 1).number(),
                false);
    }

    Header withNames(List<String> others) {
        return new Header(others, written, titles, lastLine, present);
    }

    private static void addUnits(List<String> names, Line units) {
        for (int column = 0; column < names.size(); column++) {
            String unit = units.text(column).replaceAll("[()\\[\\]]", "");
            names.set(
                    column,
                    names.get(column) + (Names.key(unit).isEmpty() && !unit.equals("%") ? "" : " (" + unit + ")"));
        }
    }

    /** The upper of two header lines. Its gaps hide it from {@link #locate}, and the lower one may look like data. */
    private static OptionalInt groupRow(List<Line> head, Hints hints) {
        int text = (int) head.stream().takeWhile(line -> numbers(line) == 0).count();
        return IntStream.range(Math.max(0, text - 1), Math.min(text, head.size() - 2))
                .filter(i -> score(head.get(i), hints) > 0
                        && TwoLineHeader.join(head.get(i), head.get(i + 1), head.get(i + 2), hints)
                                .isPresent()
                        && !isUnits(head.get(i + 1), hints)
                        && filled(head.get(i)) < filled(head.get(i + 2)) - 1)
                .findFirst();
    }

    private static boolean isUnits(Line line, Hints hints) {
        List<String> cells =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.stream().allMatch(cell -> UNITS.contains(Names.key(cell)) || cell.matches("[(\\[].*[)\\]]"))
                && cells.stream()
                        .anyMatch(cell ->
                                !hints.valueWords().contains(cell.toLowerCase(Locale.ROOT)) && !cell.equals("*"));
    }

    /** The line with the most known names; failing that, the last line of text above the numbers. */
    private static int locate(List<Line> head, Hints hints) {
        long width = head.subList(head.size() / 2, head.size()).stream()
                .mapToLong(Header::filled)
                .sorted()
                .skip(head.size() / 4)
                .findFirst()
                .orElse(1);
        int best = -1;
        long bestScore = 0;
        int dataLines = 0;
        // A line with several known names, and data below it, ends the search early.
        for (int i = 0;
                i < head.size() && dataLines < (bestScore >= CLEAR_RANK ? DATA_UNDER_A_CLEAR_HEADER : DATA_SEARCHED);
                i++) {
            Line line = head.get(i);
            long score = rank(line, width, hints);
            if (score > bestScore && !(best == i - 1 && best >= 0 && isUnits(line, hints))) {
                best = i;
                bestScore = score;
            }
            dataLines += isData(line, width) ? 1 : 0;
        }
        return best >= 0 ? best : byPlace(head, width);
    }

    /** Known names count most. Among equals, a line without numbers beats a caption such as "Hours, 5000". */
    private static long rank(Line line, long width, Hints hints) {
        long score = isWideEnough(line, width) ? score(line, hints) : 0;
        if (score == 0) {
            return 0;
        }
        return 4 * score + (numbers(line) == 0 ? 2 : 0) + (filled(line) >= width ? 1 : 0);
    }

    /** A header may leave one column unnamed. */
    private static boolean isWideEnough(Line line, long width) {
        return filled(line) + 1 >= width && filled(line) >= Math.min(2, width);
    }

    private static boolean isData(Line line, long width) {
        return numbers(line) > 0 && filled(line) >= width;
    }

    /** The header by its place alone; -1 if the data has none. */
    private static int byPlace(List<Line> head, long width) {
        int start = Runs.start(head, line -> numbers(line) > 0);
        if (start <= 0) {
            return aboveNumbers(head, width);
        }
        Line above = head.get(start - 1);
        Line first = head.get(start);
        if (filled(above) >= Math.min(2, width)
                && IntStream.range(0, first.size()).allMatch(c -> !above.isBlank(c) || !isNumeric(first.text(c)))) {
            return start - 1;
        }
        int found = aboveNumbers(head.subList(start - 1, head.size()), width);
        return found < 0 ? found : start - 1 + found;
    }

    private static int aboveNumbers(List<Line> head, long width) {
        for (int i = 0; i < head.size(); i++) {
            Line line = head.get(i);
            if (isData(line, width)) {
                if (i > 0 && numbers(head.get(i - 1)) == 0 && isWideEnough(head.get(i - 1), width)) {
                    return i - 1;
                }
                int next = Math.min(i + 1, head.size() - 1);
                // Numbers can be names too, of units or periods; then the first cell is text above a column of numbers.
                boolean namesNumbers = !isNumeric(line.text(line.firstFilled()))
                        && isNumeric(head.get(next).text(line.firstFilled()));
                return namesNumbers ? i : -1;
            }
        }
        return 0;
    }

    private static long score(Line line, Hints hints) {
        List<String> cells = line.cells().stream()
                .filter(cell -> !cell.isEmpty() && !Numbers.isNumber(cell))
                .toList();
        boolean hasNumbers = numbers(line) > 0;
        return (hasNumbers ? 1 : 2)
                        * hints.named().stream()
                                .filter(name -> !Names.matches(name, cells).isEmpty())
                                .count()
                + cells.stream()
                        .map(Names::stem)
                        .filter(key -> hints.headerWords().contains(key)
                                && !(hasNumbers && (hints.valueWords().contains(key) || key.length() == 1)))
                        .count();
    }

    private static long filled(Line line) {
        long filled = 0;
        for (int column = 0; column < line.size(); column++) {
            filled += line.isBlank(column) ? 0 : 1;
        }
        return filled;
    }

    private static boolean isNumeric(String cell) {
        return !cell.isEmpty()
                && (Numbers.isNumber(cell)
                        || (Character.isDigit(cell.charAt(0)) && cell.chars().noneMatch(Character::isLetter)));
    }

    private static long numbers(Line line) {
        return line.cells().stream().filter(Header::isNumeric).count();
    }
}
