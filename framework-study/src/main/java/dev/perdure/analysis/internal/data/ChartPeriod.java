package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.Location;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A label of a Nevada chart's row or column.
 *
 * @param clock what it counts
 * @param index its place on that clock
 */
public record ChartPeriod(Clock clock, long index) {
    /** What a label counts. Months and quarters without a year repeat. */
    public enum Clock {
        NUMBER,
        DAY,
        MONTH,
        MONTH_OF_YEAR
    }

    private static final Set<String> PREFIXES = Set.of(
            "m", "month", "p", "period", "w", "wk", "week", "cw", "kw", "y", "year", "monat", "mis", "months", "lot",
            "q", "quarter");

    /** Any order of day and month will do to tell that a cell is a period. */
    public static boolean isOne(String label) {
        return !Dates.readings(label).isEmpty() || undated(label).isPresent();
    }

    /** The labels without words that stand beside several periods, such as "Returned" in "Returned 2021". */
    public static List<String> bare(List<String> labels) {
        List<String> words = labels.stream()
                .map(label -> isOne(label) || !isOne(withoutWords(label))
                        ? ""
                        : Names.key(label).replace(Names.key(withoutWords(label)), ""))
                .toList();
        return IntStream.range(0, labels.size())
                .mapToObj(i -> !words.get(i).isEmpty() && Collections.frequency(words, words.get(i)) > 1
                        ? withoutWords(labels.get(i))
                        : labels.get(i))
                .toList();
    }

    private static String withoutWords(String label) {
        List<String> parts = new ArrayList<>(List.of(label.split("[\\s_]+", -1)));
        Predicate<String> isWord = part -> part.matches("[\\p{L}:.()]+")
                && Dates.month(Names.key(part)) == 0
                && !PREFIXES.contains(Names.key(part));
        parts.removeIf(isWord);
        return String.join(" ", parts);
    }

    public static Optional<ChartPeriod> of(String label, DateOrder order, Supplier<Location> where) {
        return order.read(label, where)
                .map(date -> new ChartPeriod(Clock.DAY, date.toLocalDate().toEpochDay()))
                .or(() -> undated(label));
    }

    private static Optional<ChartPeriod> undated(String label) {
        List<String> parts = Dates.tokens(
                label.replaceFirst("^(\\d+)[.,]0$", "$1").replaceFirst("^((?:19|20)\\d{2})(0[1-9]|1[0-2])$", "$1-$2"));
        List<String> numbers =
                parts.stream().filter(part -> part.matches("\\d{1,6}")).toList();
        List<String> words =
                parts.stream().filter(part -> !numbers.contains(part)).toList();
        int month = words.size() == 1 ? Dates.month(words.get(0)) : 0;
        if (month > 0 && numbers.size() <= 1) {
            return Optional.of(
                    numbers.isEmpty()
                            ? new ChartPeriod(Clock.MONTH_OF_YEAR, month - 1L)
                            : month(numbers.get(0), month));
        }
        if (!PREFIXES.containsAll(words) || label.contains("%")) {
            return Optional.empty();
        }
        if (numbers.size() == 1) {
            long number = Long.parseLong(numbers.get(0));
            return Optional.of(
                    label.contains("월") || label.contains("月")
                            ? new ChartPeriod(Clock.MONTH_OF_YEAR, number - 1)
                            : new ChartPeriod(Clock.NUMBER, number));
        }
        return numbers.size() == 2 ? withinYear(label, numbers, words) : Optional.empty();
    }

    /** A year, and a week, month or quarter of it, in either order. */
    private static Optional<ChartPeriod> withinYear(String label, List<String> numbers, List<String> words) {
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        if (numbers.get(year).length() != 4 && !words.contains("q") && !label.contains("/")) {
            return Optional.empty();
        }
        int within = Integer.parseInt(numbers.get(1 - year));
        if (words.stream().anyMatch(word -> word.contains("w"))) {
            LocalDate firstWeek =
                    LocalDate.of(Dates.year(numbers.get(year)), 1, 4).with(DayOfWeek.MONDAY);
            return Optional.of(new ChartPeriod(Clock.DAY, firstWeek.toEpochDay() + 7L * (within - 1)));
        }
        int inYear = words.contains("q") ? 3 * within - 2 : within;
        return inYear >= 1 && inYear <= 12 ? Optional.of(month(numbers.get(year), inYear)) : Optional.empty();
    }

    private static ChartPeriod month(String year, int month) {
        return new ChartPeriod(Clock.MONTH, 12L * Dates.year(year) + month - 1);
    }

    /** A day's month; any other period as it is. */
    public ChartPeriod toMonth() {
        LocalDate date = LocalDate.ofEpochDay(clock == Clock.DAY ? index : 0);
        return clock == Clock.DAY
                ? new ChartPeriod(Clock.MONTH, 12L * date.getYear() + date.getMonthValue() - 1)
                : this;
    }

    /** A chart's header has periods and words, in any order; a row of data has one period, and numbers. */
    public static boolean isChartHeader(List<String> written) {
        List<String> cells = bare(written);
        long periods = cells.stream().skip(2).filter(ChartPeriod::isOne).count();
        if (periods >= Math.min(2, cells.size() - 2) && periods > 0 && !isOne(cells.get(0)) && !isOne(cells.get(1))) {
            return true;
        }
        List<String> all = cells.stream().filter(ChartPeriod::isOne).toList();
        boolean countUp =
                IntStream.range(0, all.size()).allMatch(i -> all.get(i).equals(Integer.toString(i + 1)));
        return all.size() > 1
                && (countUp || all.stream().noneMatch(Numbers::isNumber))
                && cells.stream()
                                .filter(cell -> !cell.isEmpty() && !isOne(cell))
                                .count()
                        > 1;
    }
}
