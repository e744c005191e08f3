package dev.perdure.study;

/** Hears how long work is going, and can stop it. Its methods are called from several threads, and must be quick. */
public interface Progress {
    /** Hears nothing, and never cancels. */
    Progress NONE = new Progress() {};

    /**
     * One more step of a task is done. Tasks follow one another.
     *
     * @param task what is being done, in words
     * @param done its steps so far
     * @param total all its steps, or 0 if their number is not known
     */
    default void report(String task, long done, long total) {}

    /** Once this is true, the work soon ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
