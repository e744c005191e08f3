package dev.perdure.internal.shared.guard;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs one job beside the caller. */
public final class Background {
    private Background() {}

    /** The supplier waits for the job, and throws what it threw. */
    public static <T> Supplier<T> start(Supplier<T> job) {
        FutureTask<T> task = started(new FutureTask<>(job::get));
        return () -> await(task);
    }

    /** The same for a job without a result. */
    public static Runnable run(Runnable job) {
        FutureTask<Boolean> task = started(new FutureTask<>(job, true));
        return () -> await(task);
    }

    private static <T> FutureTask<T> started(FutureTask<T> task) {
        Thread thread = new Thread(task, "perdure-background");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static <T> T await(FutureTask<T> task) {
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
    }
}
