package dev.perdure.analysis.internal.table;

/**
 * A row under the header that does not look like the others.
 *
 * @param label what it starts with
 * @param reason how it shows, as it follows "it"
 * @param labelColumn where the label is that shows it; -1 if something else does
 * @param isStatistic whether its numbers come from the rows above
 */
public record Stray(int line, String label, String reason, Doubt doubt, int labelColumn, boolean isStatistic) {
    /** How far it is from being data. */
    public enum Doubt {
        /** It counts, with a warning. */
        ODD,
        /** It is left out, with a warning. */
        UNLIKELY,
        /** It is left out, and named. */
        NO_DATA
    }

    public boolean isLeftOut() {
        return doubt != Doubt.ODD;
    }

    Stray as(Doubt other) {
        return new Stray(line, label, reason, other, labelColumn, isStatistic);
    }
}
