package dev.perdure.analysis.internal.data;

import dev.perdure.api.Notice;

/** One row cannot be used. Unlike a doubt about the whole file, it can be skipped. */
public final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final Notice notice;

    /** Whether the row is plainly a unit, so that nobody should be advised to skip it. */
    boolean isOfARealUnit;

    public BadRow(Notice notice) {
        super(null, null, false, false);
        this.notice = notice;
    }

    public BadRow ofARealUnit() {
        isOfARealUnit = true;
        return this;
    }
}
