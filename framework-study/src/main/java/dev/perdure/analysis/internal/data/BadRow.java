package dev.perdure.analysis.internal.data;

import dev.perdure.api.Notice;

/** One row cannot be used. Unlike a doubt about the whole file, it can be skipped. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Notice notice;

    /** Whether the row is plainly a unit, so that nobody should be advised to skip it. */
    boolean isOfARealUnit;

    BadRow(Notice notice) {
        super(null, null, false, false);
        this.notice = notice;
    }

    BadRow ofARealUnit() {
        isOfARealUnit = true;
        return this;
    }
}
