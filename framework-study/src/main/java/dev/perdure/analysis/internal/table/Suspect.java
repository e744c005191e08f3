package dev.perdure.analysis.internal.table;

import java.util.Optional;

/**
 * A row that has been looked at closely.
 *
 * @param row its place among the rows, from 0
 */
record Suspect(
        int line, int row, String label, RowForm.Look look, Optional<ColumnStatistics.Match> match, Block block) {
    // How seldom a unit's own value may pass for a statistic. The less else shows it, and the more rows are tried, the
    // smaller.
    static final double BESIDE_A_LABEL = 0.02;
    static final double AT_THE_END = 0.002;
    static final double BEYOND_DOUBT = 1e-4;
    static final double ANYWHERE = 1e-6;

    boolean has(RowSign... any) {
        for (RowSign sign : any) {
            if (look.signs().contains(sign)) {
                return true;
            }
        }
        return false;
    }

    /** Beside an outcome, or other numbers that are no statistic, only an exact one counts. */
    double chance() {
        double chance = match.isPresent() ? match.get().chance() : 1;
        boolean stands = match.isPresent()
                && (match.get().isWholeRow() || has(RowSign.LABEL, RowSign.TOTAL))
                && !has(RowSign.OUTCOME);
        double bar = has(RowSign.OUTCOME) ? ANYWHERE : BEYOND_DOUBT;
        return stands || chance < bar ? chance : 1;
    }

    boolean isStatistic() {
        return match.isPresent() && match.get().isWholeRow() && !has(RowSign.OUTCOME);
    }

    Stray as(Stray.Doubt doubt, String reason) {
        return new Stray(line, label, reason, doubt, look.labelColumn(), false);
    }

    Stray asStatistic(Stray.Doubt doubt) {
        return new Stray(line, label, "is the " + match.orElseThrow().name() + " of the rows above", doubt, -1, true);
    }
}
