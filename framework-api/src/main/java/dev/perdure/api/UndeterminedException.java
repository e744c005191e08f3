package dev.perdure.api;

/** The data cannot determine the model. The message says why and what to do. The command line exits with 3. */
public final class UndeterminedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message for the user. */
    public UndeterminedException(String message) {
        super(message);
    }
}
