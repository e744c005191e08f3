package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects the signs of a table's rows, for those that may be no data. */
final class StraySurvey {
    /** So many last rows, and first rows after a gap, are looked at even if they have the usual form. */
    static final int SHORT_BLOCK = 8;
    /** Each search for a statistic sorts the rows above. */
    private static final int MOST_SEARCHES = 300;

    private static final int MOST_SUSPECTS = 20_000;

    private final RowForm form;
    private final ColumnStatistics statistics;
    private final int width;
    private final int rowsIfFew;
    private final List<Suspect> suspects = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>(List.of(new Block()));
    private int rows;
    private int searches;
    private int strangers;
    private int lastApart = -SHORT_BLOCK;
    private int lastOdd = -SHORT_BLOCK;

    /** The number of rows is 0 unless it is known and small. */
    StraySurvey(RowForm form, char decimalMark, int width, int rowsIfFew) {
        this.form = form;
        this.statistics = new ColumnStatistics(form.measured(), decimalMark);
        this.width = width;
        this.rowsIfFew = rowsIfFew;
    }

    void see(Line line, boolean afterGap, boolean isVouched) {
        if (afterGap) {
            blocks.add(new Block());
            statistics.endBlock();
        }
        Block block = blocks.get(blocks.size() - 1);
        block.size++;
        double[] values = statistics.valuesOf(line);
        boolean isOdd = afterGap || !form.isUsual(line) || Totals.starts(line);
        lastOdd = isOdd ? rows : lastOdd;
        boolean isNear =
                rows < lastOdd + SHORT_BLOCK || isAmongTheLast() || (rowsIfFew > 0 && statistics.mayMatch(values));
        if (isNear && !isVouched && suspects.size() < MOST_SUSPECTS) {
            examine(line, values, afterGap, block);
        } else {
            block.isFamiliar |= isVouched;
            form.accept(line);
            statistics.add(values, false);
        }
        rows++;
    }

    private boolean isAmongTheLast() {
        return rowsIfFew > 0 && rows >= rowsIfFew - SHORT_BLOCK;
    }

    private void examine(Line line, double[] values, boolean afterGap, Block block) {
        RowForm.Look look = form.look(line);
        if (afterGap) {
            look.signs().add(RowSign.GAP);
        }
        if (Totals.starts(line)) {
            look.signs().add(RowSign.TOTAL);
        }
        weighName(look.signs(), block);
        boolean searched =
                (look.signs().contains(RowSign.LABEL) || !look.signs().contains(RowSign.OUTCOME))
                        && (searches++ < MOST_SEARCHES || isAmongTheLast());
        Suspect row = new Suspect(
                line.number(),
                rows,
                line.text(line.firstFilled()),
                look,
                searched ? statistics.match(values) : Optional.empty(),
                block);
        suspects.add(row);
        remember(row, line, values);
    }

    /** B50 under B10, or a 2 under the 1 of a second table, goes on from a stranger and not from the table. */
    private void weighName(Set<RowSign> signs, Block block) {
        Suspect above = suspects.isEmpty() ? null : suspects.get(suspects.size() - 1);
        boolean followsStranger = above != null
                && isStranger(above, block)
                && !signs.contains(RowSign.GAP)
                && strangers < RowForm.FEWEST_ROWS;
        strangers = signs.contains(RowSign.NEXT_NAME) && followsStranger ? strangers + 1 : 0;
        if (signs.contains(RowSign.NEXT_NAME) && strangers == 0) {
            signs.add(RowSign.FAMILIAR);
        } else if (strangers > 0 && above != null && above.has(RowSign.NEW_WORD)) {
            signs.add(RowSign.NEW_WORD);
        }
    }

    private boolean isStranger(Suspect above, Block block) {
        return above.row() == rows - 1
                && above.row() >= RowForm.FEWEST_ROWS
                && !above.has(RowSign.FAMILIAR, RowSign.TEXT_ONLY, RowSign.LABEL)
                && (above.has(RowSign.NEW_WORD) || (blocks.size() > 1 && !block.isFamiliar));
    }

    /** What is plainly no data must not count in the statistics, or in the form, of the rows above a later one. */
    private void remember(Suspect row, Line line, double[] values) {
        Block block = row.block();
        block.startsWithStatistic |= block.size == 1 && (row.isStatistic() || row.has(RowSign.FORMULA));
        if (row.has(RowSign.LABEL, RowSign.TOTAL, RowSign.TEXT_ONLY, RowSign.FORMULAS_ONLY)
                && !row.has(RowSign.OUTCOME)) {
            lastApart = rows;
            statistics.endBlock();
            return;
        }
        // Ties with the greatest value are common, so such a match needs another sign.
        boolean isMatched = row.isStatistic()
                && (row.chance() < Suspect.AT_THE_END
                        || (!row.has(RowSign.FAMILIAR) && (row.has(RowSign.GAP) || lastApart == rows - 1)));
        lastApart = isMatched ? rows : lastApart;
        block.hasStatistic |= row.chance() < Suspect.BESIDE_A_LABEL;
        statistics.add(values, isMatched);
        if (row.chance() < Suspect.BEYOND_DOUBT) {
            statistics.endBlock();
        } else {
            block.isFamiliar |= row.has(RowSign.FAMILIAR) && !isMatched;
            form.accept(line);
        }
    }

    /** Once every row has been seen. */
    List<Stray> strays() {
        return new StrayJudge(suspects, blocks, rows, width).strays();
    }
}
