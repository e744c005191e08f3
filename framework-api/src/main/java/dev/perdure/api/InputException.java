package dev.perdure.api;

import org.jspecify.annotations.Nullable;

/**
 * The study or the data is wrong. The message names the cause and the mend. The command line exits with 2.
 *
 * @since 1.0
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Notice notice;

    /** Makes one with a message for the user. {@link Notice#badInput()} makes one with a code, a place and a key. */
    public InputException(String message) {
        this(Notice.of("bad-input", String.valueOf(message)), null);
    }

    /** Makes one with a message for the user and the fault behind it. */
    public InputException(String message, Throwable cause) {
        this(Notice.of("bad-input", String.valueOf(message)), cause);
    }

    InputException(Notice notice, @Nullable Throwable cause) {
        super(notice.toString());
        this.notice = notice;
        if (cause != null) {
            initCause(cause);
        }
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
