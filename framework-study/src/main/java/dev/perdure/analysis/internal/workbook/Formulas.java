package dev.perdure.analysis.internal.workbook;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one sheet's formulas show of their cells. They are never run. */
final class Formulas {
    private static final Pattern RANGE =
            Pattern.compile("(?<![!\\w$])\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    /** As in the row of totals under a named table. */
    private static final Pattern OF_A_TABLE =
            Pattern.compile("(SUBTOTAL\\(\\d+,|SUM\\(|AVERAGE\\()\\w*\\[[^@#\\[\\]]+]\\)");

    /** A copied formula is stored once, under a number. */
    private final Set<String> sharedSummaries = new HashSet<>();

    private final boolean recalculated;
    private int firstZero;
    private boolean anyComputed;

    /** A workbook that asks to be recalculated on opening may come from a program that cannot calculate, and stores 0. */
    Formulas(boolean recalculated) {
        this.recalculated = recalculated;
    }

    void seeStored(int row, String value) {
        anyComputed |= !isZero(value) && !value.isEmpty();
        firstZero = firstZero == 0 && isZero(value) ? row : firstZero;
    }

    private static boolean isZero(String value) {
        return value.equals("0") || value.equals("0.0");
    }

    /** Once every stored value has been seen. */
    boolean isPlaceholder(String value) {
        return value.isEmpty() || (recalculated && !anyComputed && isZero(value));
    }

    /** The first row with a stored 0 that may or may not be its formula's value; 0 if there is none. */
    int firstInDoubt() {
        return recalculated && anyComputed ? firstZero : 0;
    }

    /** Whether a formula takes in a stretch of its own column, above it. */
    boolean summarises(String formula, String sharedAs, int row, int column) {
        if (formula.isEmpty()) {
            return sharedSummaries.contains(sharedAs);
        }
        boolean found = formula.contains("[") && OF_A_TABLE.matcher(formula).matches();
        for (Matcher range = RANGE.matcher(formula.contains(":") ? formula : ""); !found && range.find(); ) {
            found = Worksheet.columnOf(range.group(1)) <= column
                    && column <= Worksheet.columnOf(range.group(3))
                    && Integer.parseInt(range.group(2)) < Integer.parseInt(range.group(4))
                    && Integer.parseInt(range.group(4)) < row;
        }
        if (found && !sharedAs.isEmpty()) {
            sharedSummaries.add(sharedAs);
        }
        return found;
    }
}
