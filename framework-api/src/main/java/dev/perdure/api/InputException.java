package dev.perdure.api;

/** The study or the data is wrong. The message names the cause and the mend. The command line exits with 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes one with a message for the user and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
