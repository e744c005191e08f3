package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.table.Line;

/**
 * One row of a table of counts.
 *
 * @param condition a row with the same stresses and groups
 * @param from NaN where the table has ends alone
 * @param tested −1 where it is not given
 * @param leaving the systems that were watched no further
 * @param cause empty for none
 * @param cost of each repair, or NaN
 */
record CountedInterval(
        int line,
        String system,
        Line condition,
        double from,
        double to,
        long repairs,
        long tested,
        long leaving,
        String cause,
        double cost) {}
