package dev.perdure.analysis.internal.table;

import java.util.Set;

/** The usual words for a row or a column that sums others up. Any other word shows by the form of its row. */
public final class Totals {
    private static final Set<String> WORDS = Set.of(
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

    private Totals() {}

    public static boolean isOne(String cell) {
        return WORDS.contains(Names.stem(cell));
    }

    static boolean starts(Line line) {
        if (line.startsWithDigit(0)) {
            return false;
        }
        int first = line.firstFilled();
        return !line.startsWithDigit(first) && !line.endsWithDigit(first) && isOne(line.text(first));
    }
}
