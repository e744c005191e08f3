package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cells such as 2/77, which hold the failures and the units that were looked at. */
public final class Fractions {
    private static final Pattern FORM = Pattern.compile("(\\d{1,12}) ?(?:/|of |out of ) ?(\\d{1,12})");

    /** One cell. */
    public record Fraction(long failures, long tested) {}

    private Fractions() {}

    private static Optional<Fraction> of(String cell) {
        Matcher parts = FORM.matcher(cell);
        return parts.matches()
                ? Optional.of(new Fraction(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    /** Whether a column has some, and little else but the dates that a spreadsheet makes of them. */
    public static boolean fill(Table table, int column) {
        if (table.sample().stream()
                .noneMatch(row -> row.startsWithDigit(column)
                        && (row.text(column).contains("/") || row.text(column).contains(" of ")))) {
            return false;
        }
        List<String> cells = table.sample(column).stream()
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return cells.stream().anyMatch(cell -> of(cell).isPresent())
                && 2
                                * cells.stream()
                                        .filter(cell -> of(cell).isPresent()
                                                || !Dates.readings(cell).isEmpty())
                                        .count()
                        > cells.size();
    }

    public static Fraction read(Cells cells, Line line, int column) {
        return of(line.text(column))
                .orElseThrow(() -> cells.bad(
                                line,
                                column,
                                line.isBlank(column)
                                        ? "the failures and the units are needed, as in 2/77."
                                        : "is not of the form 2/77.",
                                Dates.readings(line.text(column)).isEmpty()
                                        ? ""
                                        : "A spreadsheet may have made a date of it: format the cell as text, and type it again.")
                        .ofARealUnit());
    }

    /** Read as lives, a table of such cells would have one failure at each inspection. */
    static void doubt(Columns columns, Cells cells) {
        Table table = cells.table();
        for (int column : columns.isSettled(Role.TESTED) ? List.<Integer>of() : columns.free()) {
            if (fill(table, column) && mayCountFailures(table.sample(column))) {
                Notice doubt = Notice.of(
                                "ambiguous-layout",
                                "'" + table.label(column)
                                        + "' seems to hold failures and the units that were looked at, as in "
                                        + table.sample(column).get(0) + ".")
                        .mend(InspectionHints.WHICH_LAYOUT);
                if (!columns.has(Role.STATUS)
                        && columns.free().stream().noneMatch(c -> Status.areWords(table.sample(c)))) {
                    throw doubt.badInput();
                }
                cells.warn(doubt);
            }
        }
    }

    /** As opposed to months, and to specimens that are numbered 1/8, 2/8 and so on. */
    private static boolean mayCountFailures(List<String> cells) {
        List<Fraction> all = cells.stream().flatMap(cell -> of(cell).stream()).toList();
        boolean numbered = all.size() > 2
                && IntStream.range(0, all.size())
                        .allMatch(i -> all.get(i).failures == i + 1 && all.get(i).tested == all.size());
        return !numbered
                && all.stream().allMatch(each -> each.failures <= each.tested)
                && !all.stream()
                        .allMatch(each -> Dates.isYear(each.tested) && each.failures >= 1 && each.failures <= 12);
    }
}
