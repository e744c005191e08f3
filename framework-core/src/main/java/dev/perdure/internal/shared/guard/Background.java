package dev.perdure.internal.shared.guard;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs one job beside the caller. */
public final class Background {
    private Background() {}

    /** The supplier waits for the job, and throws what it threw. */
    public static <T> Supplier<T> start(Supplier<T> job) {
        FutureTask<T> task = new FutureTask<>(job::get);
        Thread thread = new Thread(task, "perdure-background");
        thread.setDaemon(true);
        thread.start();
        return () -> {
            try {
                return task.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("Interrupted", e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        };
    }
}
