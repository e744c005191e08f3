package dev.perdure.analysis.internal.data;

import dev.perdure.api.Notice;

/** One row cannot be used. Unlike a doubt about the whole file, it can be skipped. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Notice notice;

    BadRow(Notice notice) {
        super(null, null, false, false);
        this.notice = notice;
    }
}
