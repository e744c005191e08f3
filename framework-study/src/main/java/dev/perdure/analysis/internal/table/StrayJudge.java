package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weighs the signs that a survey has found, and says how far each row is from being data. */
final class StrayJudge {
    /** A longer run of odd rows is data of another look. */
    private static final int LONGEST_FOOTER = 30;

    private static final String LABELLED = "has a label where the other rows have numbers";

    private static final String NOTE = "is a note";
    private static final String FOLLOWS = "follows the end of the table";

    private final List<Suspect> suspects;
    private final List<Block> blocks;
    private final int rows;
    private final int width;

    StrayJudge(List<Suspect> suspects, List<Block> blocks, int rows, int width) {
        this.suspects = suspects;
        this.blocks = blocks;
        this.rows = rows;
        this.width = width;
    }

    List<Stray> strays() {
        int footer = footerStart();
        int largest = 0;
        for (Block block : blocks) {
            largest = Math.max(largest, block.size);
        }
        List<Stray> found = new ArrayList<>();
        Stray above = null;
        for (int i = 0; i < suspects.size(); i++) {
            Suspect row = suspects.get(i);
            above = i > 0 && suspects.get(i - 1).row() == row.row() - 1 ? above : null;
            Stray stray = isName(i) && !isShort(row.block(), largest)
                    ? null
                    : judge(row, row.row() >= footer, isShort(row.block(), largest));
            above = above == null ? stray : following(above, row, stray, row.row() >= footer);
            if (above != null) {
                found.add(above);
            }
        }
        return withoutHeadings(found);
    }

    /** Text above rows that count may say something of them, so it is no mere note. */
    private List<Stray> withoutHeadings(List<Stray> found) {
        int lastCounted = 0;
        Set<Integer> out = new HashSet<>();
        for (Stray stray : found) {
            if (stray.isLeftOut()) {
                out.add(stray.line());
            }
        }
        for (Suspect row : suspects) {
            lastCounted = out.contains(row.line()) ? lastCounted : row.line();
        }
        List<Stray> kept = new ArrayList<>();
        for (Stray stray : found) {
            if (!stray.reason().equals(NOTE) || stray.line() > lastCounted) {
                kept.add(stray);
            }
        }
        return kept;
    }

    /** The first of the last rows that all have something odd about them. */
    private int footerStart() {
        int start = rows;
        for (int i = suspects.size() - 1; i >= 0 && suspects.get(i).row() == start - 1; i--) {
            Suspect row = suspects.get(i);
            boolean isApart =
                    row.has(RowSign.LABEL, RowSign.TOTAL, RowSign.FORMULAS_ONLY) || row.chance() < Suspect.AT_THE_END;
            boolean isOdd = row.isStatistic()
                    || row.has(
                            RowSign.NEW_WORD,
                            RowSign.HOLE,
                            RowSign.MISPLACED,
                            RowSign.NAMELESS,
                            RowSign.TEXT_ONLY,
                            RowSign.FORMULA)
                    || (blocks.size() > 1
                            && row.block().size <= StraySurvey.SHORT_BLOCK
                            && row.block().equals(blocks.get(blocks.size() - 1)));
            if ((!isApart && (!(isOdd || followsStatistic(i)) || row.has(RowSign.FAMILIAR)))
                    || (row.has(RowSign.OUTCOME) && !row.has(RowSign.TOTAL))) {
                break;
            }
            start--;
        }
        return rows - start > LONGEST_FOOTER ? rows : start;
    }

    /** Whether one of the very last rows has a sure statistic just above it. */
    private boolean followsStatistic(int i) {
        for (int above = i - 1; above >= 0 && suspects.get(above).row() >= rows - 1 - RowForm.FEWEST_ROWS; above--) {
            if (suspects.get(above).chance() < Suspect.BEYOND_DOUBT) {
                return true;
            }
        }
        return false;
    }

    private boolean isShort(Block block, int largest) {
        return !block.equals(blocks.get(0))
                && !block.isFamiliar
                && block.size <= StraySurvey.SHORT_BLOCK
                && (block.startsWithStatistic || (block.size < largest && 2 * block.size <= largest + 2));
    }

    /** A label that heads several rows in turn names a unit, as "control" may among numbers. */
    private boolean isName(int i) {
        Suspect row = suspects.get(i);
        for (int other = Math.max(0, i - 1); other <= Math.min(suspects.size() - 1, i + 1); other++) {
            if (Math.abs(suspects.get(other).row() - row.row()) == 1
                    && suspects.get(other).label().equals(row.label())
                    && row.has(RowSign.LABEL)
                    && !row.has(RowSign.HOLE, RowSign.FORMULA)
                    && row.chance() >= Suspect.BESIDE_A_LABEL
                    && row.look().labelColumn() == 0) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Stray judge(Suspect row, boolean inFooter, boolean inShortBlock) {
        if (row.has(RowSign.TOTAL) && inFooter && !row.isStatistic()) {
            return row.as(Stray.Doubt.NO_DATA, "is a summary");
        }
        if (row.has(RowSign.TEXT_ONLY)) {
            return inFooter && isNote(row) ? row.as(Stray.Doubt.NO_DATA, NOTE) : null;
        }
        Stray found = byFormula(row);
        found = found == null ? byStatistic(row, inFooter, inShortBlock) : found;
        return found == null ? byPlace(row, inFooter, inShortBlock) : found;
    }

    /** A lone word may be a unit whose time is missing, or stand in place of a time. */
    private boolean isNote(Suspect row) {
        return !row.has(RowSign.FAMILIAR)
                && (row.has(RowSign.PROSE, RowSign.GAP)
                        || (width > 1 && row.has(RowSign.LABEL) && row.has(RowSign.HOLE)))
                && row.has(RowSign.LABEL, RowSign.HOLE);
    }

    /** A unit may have one too, as where the survivors are the units on test less the failures above. */
    private static @Nullable Stray byFormula(Suspect row) {
        if (!row.has(RowSign.FORMULA) || (row.has(RowSign.OUTCOME) && !row.has(RowSign.LABEL))) {
            return null;
        }
        boolean isSure = row.has(RowSign.LABEL, RowSign.TOTAL)
                || (!row.has(RowSign.FAMILIAR)
                        && row.has(
                                RowSign.FORMULAS_ONLY,
                                RowSign.HOLE,
                                RowSign.NEW_WORD,
                                RowSign.OWN_NAME,
                                RowSign.MISPLACED));
        if (!isSure && !row.isStatistic()) {
            return null;
        }
        return new Stray(
                row.line(),
                row.label(),
                "is a formula over the rows above",
                isSure ? Stray.Doubt.NO_DATA : Stray.Doubt.ODD,
                -1,
                true);
    }

    private @Nullable Stray byStatistic(Suspect row, boolean inFooter, boolean inShortBlock) {
        double chance = row.chance();
        if (row.has(RowSign.LABEL, RowSign.TOTAL, RowSign.MISPLACED)) {
            return chance < Suspect.BESIDE_A_LABEL || (row.has(RowSign.TOTAL) && inFooter)
                    ? row.asStatistic(Stray.Doubt.NO_DATA)
                    : null;
        }
        if (row.has(RowSign.NAMELESS) || inShortBlock || (inFooter && row.has(RowSign.HOLE, RowSign.GAP))) {
            Stray.Doubt doubt = chance < Suspect.BEYOND_DOUBT ? Stray.Doubt.NO_DATA : Stray.Doubt.UNLIKELY;
            double bar = row.has(RowSign.NAMELESS) && inFooter ? 1 : Suspect.BESIDE_A_LABEL;
            return chance < bar ? row.asStatistic(doubt) : null;
        }
        return unlabelled(row, chance, inFooter);
    }

    private @Nullable Stray unlabelled(Suspect row, double chance, boolean inFooter) {
        if (inFooter && row.has(RowSign.NEW_WORD) && chance < Suspect.BESIDE_A_LABEL) {
            return row.asStatistic(Stray.Doubt.UNLIKELY);
        }
        if (chance < (inFooter ? Suspect.BEYOND_DOUBT : Suspect.ANYWHERE)) {
            return row.asStatistic(row.isStatistic() ? Stray.Doubt.UNLIKELY : Stray.Doubt.ODD);
        }
        if (inFooter && rows - row.row() >= RowForm.FEWEST_ROWS && chance < Suspect.BESIDE_A_LABEL) {
            return row.asStatistic(Stray.Doubt.ODD);
        }
        int tried = inFooter ? 1 : rows;
        return chance * tried < Suspect.AT_THE_END ? row.asStatistic(Stray.Doubt.ODD) : null;
    }

    private static @Nullable Stray byPlace(Suspect row, boolean inFooter, boolean inShortBlock) {
        if (row.has(RowSign.OUTCOME)) {
            return null;
        }
        if (row.has(RowSign.LABEL)) {
            boolean isApart = row.has(RowSign.HOLE, RowSign.MISPLACED)
                    || (!row.has(RowSign.FAMILIAR) && (inFooter || inShortBlock));
            return row.as(isApart ? Stray.Doubt.UNLIKELY : Stray.Doubt.ODD, LABELLED);
        }
        if (inShortBlock) {
            return row.as(
                    isLabelled(row) && inFooter ? Stray.Doubt.UNLIKELY : Stray.Doubt.ODD, "stands apart, below a gap");
        }
        return unfamiliar(row, inFooter);
    }

    /** Below a gap. Codes of another kind, or many names, are as likely a second batch. */
    private static boolean isLabelled(Suspect row) {
        boolean startsWithWords = row.look().labelColumn() == 0 && !row.label().matches("\\S*\\d\\S*");
        return row.has(RowSign.MISPLACED, RowSign.NAMELESS)
                || (row.has(RowSign.HOLE) && row.look().labelColumn() >= 0)
                || (startsWithWords && (row.block().size <= RowForm.FEWEST_ROWS || row.block().hasStatistic));
    }

    private static @Nullable Stray unfamiliar(Suspect row, boolean inFooter) {
        if (row.has(RowSign.FAMILIAR)) {
            return null;
        }
        if (row.has(RowSign.NEW_WORD, RowSign.OWN_NAME) && row.has(RowSign.HOLE, RowSign.MISPLACED) && inFooter) {
            return row.as(Stray.Doubt.UNLIKELY, "has a label, and lacks what the other rows have");
        }
        if (row.has(RowSign.NEW_WORD) && inFooter && row.row() >= RowForm.FEWEST_ROWS) {
            return row.as(Stray.Doubt.ODD, "is at the end, and has a word that the rows above do not");
        }
        return row.has(RowSign.NAMELESS) && inFooter
                ? row.as(Stray.Doubt.ODD, "has no name or number, as the other rows have")
                : null;
    }

    /** Without a label it may be a unit that ties with the longest life. */
    private static Stray statisticBelow(Stray above, Suspect row, boolean inFooter) {
        Stray same = row.asStatistic(above.doubt());
        if (row.has(RowSign.LABEL, RowSign.NAMELESS) || row.chance() < Suspect.BESIDE_A_LABEL) {
            return same;
        }
        return same.as(
                inFooter && above.isLeftOut() && !same.reason().equals(above.reason())
                        ? Stray.Doubt.UNLIKELY
                        : Stray.Doubt.ODD);
    }

    /** A row right under a stray one needs less to show that it is one too. */
    private static @Nullable Stray following(Stray above, Suspect row, @Nullable Stray alone, boolean inFooter) {
        Stray found = null;
        if (row.isStatistic()
                && (above.isStatistic() || row.has(RowSign.LABEL))
                && (!row.has(RowSign.FAMILIAR) || row.has(RowSign.LABEL))) {
            found = statisticBelow(above, row, inFooter);
        } else if (inFooter && (above.isLeftOut() || above.reason().equals(FOLLOWS)) && !row.has(RowSign.FAMILIAR)) {
            boolean isLabelled = row.has(RowSign.NAMELESS, RowSign.NEW_WORD, RowSign.MISPLACED, RowSign.LABEL);
            Stray.Doubt doubt = isLabelled ? Stray.Doubt.UNLIKELY : Stray.Doubt.ODD;
            found = row.has(RowSign.TEXT_ONLY) ? row.as(Stray.Doubt.NO_DATA, NOTE) : row.as(doubt, FOLLOWS);
        }
        return found == null || (alone != null && alone.doubt().compareTo(found.doubt()) >= 0) ? alone : found;
    }
}
