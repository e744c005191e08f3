package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rows of a table have in common, as its first rows show it. No word of any language is needed for that. */
final class RowForm {
    /** What a cell looks like. A code has letters before its digits, as SN-17 has. */
    enum Shape {
        BLANK,
        NUMBER,
        CODE,
        WORD
    }

    /**
     * How one row compares.
     *
     * @param labelColumn the first column with a label, or else with a new word; -1 if there is none
     */
    record Look(Set<RowSign> signs, int labelColumn) {}

    /** Fewer rows have no usual form. */
    static final int FEWEST_ROWS = 3;

    private static final int ENOUGH_ROWS = 100;
    private static final int MOST_COLUMNS = 64;
    /** A column with more words than this has no levels. */
    private static final int MOST_LEVELS = 200;
    /** In words, which a unit or a mark after a number never needs. */
    private static final int SHORTEST_SENTENCE = 3;

    /** Lives are never all within this factor. */
    private static final double NARROW = 1.02;

    private final Hints hints;
    private final List<Column> columns = new ArrayList<>();
    private final Column[] firm;
    private final int[] coded;
    /** That of the last row whose first characters alone showed it to be usual. */
    private long usualOutline;

    /** One column, and what it has held so far. */
    private static final class Column {
        private final int index;
        private final Set<String> seen = new HashSet<>();
        private @Nullable Shape shape;
        private boolean isFull;
        private boolean isEmpty;
        private boolean isRunning;
        private boolean hasLevels;
        private boolean isDated;
        private double last = Double.NaN;

        Column(int index) {
            this.index = index;
        }
    }

    /** Footers come last, so the first half of the rows sets the form. */
    RowForm(List<Line> rows, int width, Hints hints) {
        this.hints = hints;
        List<Line> first = firstHalf(rows);
        for (int c = 0; c < Math.min(width, MOST_COLUMNS) && first.size() >= FEWEST_ROWS; c++) {
            columns.add(survey(first, c));
        }
        this.firm = columns.stream()
                .filter(column -> column.shape != null && column.shape != Shape.BLANK)
                .toArray(Column[]::new);
        this.coded = Stream.of(firm)
                .filter(column -> column.shape == Shape.CODE)
                .mapToInt(column -> column.index)
                .toArray();
        // Where nothing else can be the times, ties among them make no levels.
        if (Arrays.stream(measured()).allMatch(c -> columns.get(c).hasLevels)) {
            Arrays.stream(measured()).forEach(c -> columns.get(c).hasLevels = false);
        }
    }

    static List<Line> firstHalf(List<Line> rows) {
        return rows.subList(0, Math.min(rows.size(), Math.max(FEWEST_ROWS, Math.min(ENOUGH_ROWS, rows.size() / 2))));
    }

    private static Column survey(List<Line> rows, int c) {
        Column column = new Column(c);
        Map<Shape, Integer> counts = new EnumMap<>(Shape.class);
        Set<String> distinct = new HashSet<>();
        int own = 0;
        for (Line row : rows) {
            counts.merge(shape(row, c), 1, Integer::sum);
            distinct.add(row.text(c));
            own += row.isFromAbove(c) ? 0 : 1;
        }
        counts.forEach((shape, count) -> column.shape = 3 * count >= 2 * rows.size() ? shape : column.shape);
        column.isFull = !counts.containsKey(Shape.BLANK);
        column.isEmpty = counts.getOrDefault(Shape.BLANK, 0) == rows.size();
        column.isRunning = isRunning(rows, c);
        column.hasLevels = 2 * distinct.size() <= own + 1;
        column.isDated = column.shape == Shape.NUMBER && isDate(rows.get(0), c);
        return column;
    }

    private static boolean isDate(Line line, int column) {
        return Double.isNaN(line.plainNumber(column, '.'))
                && !Numbers.isNumber(line.text(column))
                && Measure.of(line.text(column)).isEmpty();
    }

    /** Whether a column numbers its rows, perhaps anew in each group, or holds long numbers that lie close together. */
    static boolean isRunning(List<Line> rows, int column) {
        int own = 0;
        int steps = 0;
        int rises = 0;
        double last = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Line row : rows) {
            double value = row.plainNumber(column, '\0');
            own += !row.isFromAbove(column) && row.startsWithDigit(column) ? 1 : 0;
            if (!row.isFromAbove(column) && !Double.isNaN(value)) {
                steps += value == last + 1 ? 1 : 0;
                rises += value > last ? 1 : 0;
                last = value;
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        return own >= FEWEST_ROWS && (2 * steps >= own || (rises == own - 1 && most < NARROW * least));
    }

    static Shape shape(Line line, int column) {
        if (line.isBlank(column) || line.isPlain(column)) {
            return line.hasDigit(column) ? Shape.NUMBER : Shape.BLANK;
        }
        String text = line.text(column);
        if (line.isError(column)) {
            return Shape.NUMBER;
        }
        if (!line.hasDigit(column)) {
            return Numbers.isMissing(text) || Numbers.isEndless(text) ? Shape.BLANK : Shape.WORD;
        }
        int start = 0;
        while (!Character.isLetterOrDigit(text.charAt(start))) {
            start++;
        }
        return Character.isDigit(text.charAt(start)) && !isProse(text) ? Shape.NUMBER : Shape.CODE;
    }

    private static boolean isProse(String text) {
        return text.indexOf(' ') > 0
                && Stream.of(text.split(" ", -1))
                                .filter(word -> word.chars().anyMatch(Character::isLetter))
                                .count()
                        >= SHORTEST_SENTENCE;
    }

    /** The columns of numbers that a footer could sum up. */
    int[] measured() {
        return Stream.of(firm)
                .filter(column -> column.shape == Shape.NUMBER && !column.isRunning && !column.isDated)
                .mapToInt(column -> column.index)
                .toArray();
    }

    /** Quick enough for every row of a long file. */
    boolean isUsual(Line line) {
        long outline = line.outline();
        if (outline != 0 && outline == usualOutline) {
            for (int column : coded) {
                if (!line.hasDigit(column)) {
                    return false;
                }
            }
            return true;
        }
        boolean isPlain = true;
        for (Column column : firm) {
            int c = column.index;
            boolean fits = column.shape == Shape.NUMBER
                    ? line.startsWithDigit(c) && !line.summarises(c)
                    : fitsText(column, line);
            if (!fits && differs(column, line)) {
                return false;
            }
            isPlain &= fits;
        }
        usualOutline = isPlain ? outline : usualOutline;
        return true;
    }

    private static boolean fitsText(Column column, Line line) {
        return column.shape == Shape.CODE
                ? line.hasDigit(column.index)
                : !line.isBlank(column.index) && !line.startsWithDigit(column.index);
    }

    private static boolean differs(Column column, Line line) {
        Shape shape = shape(line, column.index);
        return line.summarises(column.index) || (shape == Shape.BLANK ? column.isFull : shape != column.shape);
    }

    /** Compares a row with those that have been {@link #accept accepted}. */
    Look look(Line line) {
        Set<RowSign> signs = EnumSet.noneOf(RowSign.class);
        int label = -1;
        int newWord = -1;
        for (Column column : columns) {
            Set<RowSign> own = look(column, line);
            label = label < 0 && own.contains(RowSign.LABEL) ? column.index : label;
            newWord = newWord < 0 && (own.contains(RowSign.NEW_WORD) || own.contains(RowSign.OWN_NAME))
                    ? column.index
                    : newWord;
            signs.addAll(own);
        }
        addWholeRow(line, signs);
        return new Look(signs, label < 0 ? newWord : label);
    }

    private static void addWholeRow(Line line, Set<RowSign> signs) {
        int numbers = 0;
        int formulas = 0;
        for (int c = 0; c < line.size(); c++) {
            numbers += shape(line, c) == Shape.NUMBER ? 1 : 0;
            formulas += line.summarises(c) ? 1 : 0;
            if (isProse(line.text(c)) || line.text(c).contains(": ")) {
                signs.add(RowSign.PROSE);
            }
        }
        if (formulas > 0) {
            signs.addAll(
                    formulas >= numbers ? List.of(RowSign.FORMULA, RowSign.FORMULAS_ONLY) : List.of(RowSign.FORMULA));
        } else if (numbers == 0) {
            signs.add(RowSign.TEXT_ONLY);
        }
    }

    private Set<RowSign> look(Column column, Line line) {
        Shape shape = shape(line, column.index);
        if (line.isFromAbove(column.index)) {
            return Set.of(RowSign.FAMILIAR);
        }
        if (shape == Shape.BLANK) {
            boolean names = column.isRunning || column.shape == Shape.CODE;
            Set<RowSign> blank = names ? Set.of(RowSign.HOLE, RowSign.NAMELESS) : Set.of(RowSign.HOLE);
            return column.isFull ? blank : Set.of();
        }
        if (column.shape == Shape.NUMBER) {
            return amongNumbers(column, line, shape);
        }
        return column.shape == Shape.CODE
                ? amongCodes(column, line.text(column.index), shape)
                : amongWords(column, line.text(column.index), shape);
    }

    private Set<RowSign> amongNumbers(Column column, Line line, Shape shape) {
        String text = line.text(column.index);
        if (shape != Shape.NUMBER) {
            RowSign odd = column.isRunning && isSerialNumber(text) ? RowSign.NEW_WORD : RowSign.LABEL;
            return Set.of(isExpected(text) || column.seen.contains(text) ? RowSign.FAMILIAR : odd);
        }
        if (!line.isPlain(column.index)
                && !line.summarises(column.index)
                && Measure.of(line, column.index)
                        .filter(cell -> cell.mark().matches("[+<>≤≥*(].?|[SCF]"))
                        .isPresent()) {
            return Set.of(RowSign.FAMILIAR, RowSign.OUTCOME);
        }
        return column.isRunning ? amongSerials(column, line) : amongLevels(column, line);
    }

    private static Set<RowSign> amongSerials(Column column, Line line) {
        double whole = line.plainNumber(column.index, '\0');
        if (whole > column.last && whole <= Math.max(column.last + 1, NARROW * column.last)) {
            return Set.of(RowSign.NEXT_NAME);
        }
        return Double.isNaN(whole) && Numbers.isNumber(line.text(column.index)) ? Set.of(RowSign.NAMELESS) : Set.of();
    }

    private static Set<RowSign> amongLevels(Column column, Line line) {
        String text = line.text(column.index);
        boolean familiar = column.isDated ? isDate(line, column.index) : column.hasLevels && column.seen.contains(text);
        return familiar ? Set.of(RowSign.FAMILIAR) : Set.of();
    }

    private Set<RowSign> amongCodes(Column column, String text, Shape shape) {
        if (column.seen.contains(letters(text)) || isExpected(text)) {
            return Set.of(RowSign.NEXT_NAME);
        }
        if (shape == Shape.NUMBER) {
            return Set.of(RowSign.NAMELESS);
        }
        return Set.of(shape == Shape.WORD || isPercentile(text) ? RowSign.LABEL : RowSign.NEW_WORD);
    }

    /** Also for a column that is mostly blank, or has no one shape. */
    private Set<RowSign> amongWords(Column column, String text, Shape shape) {
        if (shape == Shape.NUMBER) {
            return column.shape == Shape.WORD ? Set.of(RowSign.MISPLACED) : Set.of();
        }
        if (hints.valueWords().contains(Names.key(text)) || hints.codes().contains(text)) {
            return Set.of(RowSign.FAMILIAR, RowSign.OUTCOME);
        }
        if (column.seen.contains(text) || isExpected(text)) {
            return Set.of(RowSign.FAMILIAR);
        }
        if (text.endsWith(":")) {
            return Set.of(RowSign.LABEL);
        }
        return Set.of(
                column.hasLevels && (column.shape == Shape.WORD || column.isEmpty)
                        ? RowSign.NEW_WORD
                        : RowSign.OWN_NAME);
    }

    /** R1 may be a second try, and B10 is a percentile. */
    private static boolean isSerialNumber(String text) {
        return text.matches("\\p{L}{1,2}-?\\d+") && !isPercentile(text);
    }

    private static boolean isPercentile(String text) {
        return text.matches("(?i)[blt]-?(5|10|50|63|90)");
    }

    /** A row of a wide table may be headed by a stress's name. */
    private boolean isExpected(String text) {
        return hints.named().stream()
                .anyMatch(name -> !Names.matches(name, List.of(text)).isEmpty());
    }

    /** A code without its number; a word differs from any. */
    private static String letters(String code) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < code.length(); i++) {
            if (!Character.isDigit(code.charAt(i))) {
                letters.append(code.charAt(i));
            } else if (i == 0 || !Character.isDigit(code.charAt(i - 1))) {
                letters.append('0');
            }
        }
        return letters.toString();
    }

    /** Takes a row to be data. */
    void accept(Line line) {
        for (Column column : columns) {
            column.last = column.isRunning ? line.plainNumber(column.index, '\0') : Double.NaN;
            if (column.seen.size() < MOST_LEVELS && (column.hasLevels || column.shape != Shape.NUMBER)) {
                column.seen.add(
                        column.shape == Shape.CODE ? letters(line.text(column.index)) : line.text(column.index));
            }
        }
    }
}
