package dev.perdure.app.internal.data;

/** One row cannot be used. Unlike a doubt about the whole file, it can be skipped. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadRow(String message) {
        super(message, null, false, false);
    }
}
