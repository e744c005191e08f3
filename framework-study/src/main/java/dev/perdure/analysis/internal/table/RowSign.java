package dev.perdure.analysis.internal.table;

/** How a row differs from the others of its table, or shows that it is one of them. */
enum RowSign {
    /** Words where the others have numbers or serial numbers. */
    LABEL,
    /** A word that no row above has in that column. */
    NEW_WORD,
    /** A word in a column where every row has its own. */
    OWN_NAME,
    /** A blank where the others have something. */
    HOLE,
    /** A number where the others have words. */
    MISPLACED,
    /** No number at all. */
    TEXT_ONLY,
    /** A sentence. */
    PROSE,
    /** A formula over the cells above it. */
    FORMULA,
    /** No number but such formulas. */
    FORMULAS_ONLY,
    /** One of the usual words for a total. */
    TOTAL,
    /** An empty line above it. */
    GAP,
    /** No serial number, in a table that has them. */
    NAMELESS,
    /** The next serial number, or a code like that of a row above. */
    NEXT_NAME,
    /** Such a name where it goes on from the table, a date among dates, or a level that a row above has. */
    FAMILIAR,
    /** A word for an outcome in a column of words, or a mark of one on a number. */
    OUTCOME
}
