package dev.perdure.api;

/**
 * The data cannot determine the model. The message says why and what to do. The command line exits with 3.
 *
 * @since 1.0
 */
public final class UndeterminedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Notice notice;

    /** Makes one with a message for the user. {@link Notice#undetermined()} makes one with a code and a key. */
    public UndeterminedException(String message) {
        this(Notice.of("undetermined", String.valueOf(message)));
    }

    UndeterminedException(Notice notice) {
        super(notice.toString());
        this.notice = notice;
    }

    /**
     * The same as data.
     *
     * @since 1.1
     */
    public Notice notice() {
        return notice;
    }
}
