package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.Notice;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what repairs cost. */
final class RepairCosts {
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    private final Cells cells;
    private final int column;
    private final boolean isTotal;
    private final boolean headerSays;
    private String currency = "";
    private boolean hasSeveral;

    /** Unless its header says otherwise, the cost of a period is that of all its repairs, and that of a row at one age is each one's. */
    RepairCosts(Cells cells, Columns columns, boolean ofPeriods) {
        this.cells = cells;
        this.column = columns.get(Role.REPAIR_COST);
        String header = column == Columns.NONE ? "" : cells.table().label(column);
        boolean saysTotal = header.matches("(?i).*(total|(?<![a-z])sum).*");
        boolean saysEach = header.matches("(?i).*(each|average|avg|mean|unit.?cost|(per|/).?(repair|failure|event)).*");
        this.headerSays = saysTotal != saysEach;
        this.isTotal = headerSays ? saysTotal : ofPeriods;
    }

    /** Of each of a row's repairs; NaN without a column, or without repairs. */
    double each(Line line, long repairs) {
        if (column == Columns.NONE || (repairs == 0 && cells.isMissing(line, column))) {
            return Double.NaN;
        }
        if (cells.isMissing(line, column)) {
            throw cells.bad(line, column, "a repair needs its cost.", "Write 0 if it cost nothing.")
                    .ofARealUnit();
        }
        double cost = cells.number(withoutCurrency(line), column);
        if (cost < 0) {
            throw cells.bad(line, column, "is a negative cost.", "Take a refund off the cost of its repair.")
                    .ofARealUnit();
        }
        if (repairs == 0 && cost > 0 && !(headerSays && !isTotal)) {
            throw cells.bad(
                            line,
                            column,
                            "is a cost in a row without a repair.",
                            "Give that repair a row of its own, or leave the cell empty.")
                    .ofARealUnit();
        }
        hasSeveral |= repairs > 1;
        double each = isTotal ? cost / (double) repairs : cost;
        return repairs == 0 ? Double.NaN : each;
    }

    private Line withoutCurrency(Line line) {
        Matcher sign = line.isPlain(column) ? null : CURRENCY.matcher(line.text(column));
        if (sign == null || !sign.find()) {
            return line;
        }
        if (!currency.isEmpty() && !currency.equals(sign.group())) {
            throw cells.bad(line, column, "is in another currency than the costs before it.", "Write all in one.")
                    .ofARealUnit();
        }
        currency = sign.group();
        return line.with(column, sign.replaceFirst("").strip());
    }

    /** Once every row has been read. */
    void explain() {
        if (hasSeveral && !headerSays) {
            String label = cells.table().label(column);
            cells.warn(Notice.of(
                            "cost-of-several",
                            "Where a row counts several repairs, '" + label + "' was read as the cost of "
                                    + (isTotal ? "all together." : "each."))
                    .about(Role.REPAIR_COST.key().name())
                    .mend("Say which it is in the header: 'total " + label + "' or '" + label + " each'."));
        }
    }
}
