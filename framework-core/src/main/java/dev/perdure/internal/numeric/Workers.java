package dev.perdure.internal.numeric;

import dev.perdure.study.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** The threads that work may use, and who watches it. */
public final class Workers {
    public static final Workers ONE = new Workers(1, Progress.NONE);

    private final int threads;
    private final Progress progress;
    private final boolean reports;

    public Workers(int threads, Progress progress) {
        this(threads, progress, true);
    }

    private Workers(int threads, Progress progress, boolean reports) {
        this.threads = threads;
        this.progress = progress;
        this.reports = reports;
    }

    /** For work inside one job: a single thread, which can be cancelled and reports nothing of its own. */
    public Workers inner() {
        return new Workers(1, progress, false);
    }

    public void stopIfCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException("The work was cancelled.");
        }
    }

    public void report(String task, long done, long total) {
        if (reports) {
            progress.report(task, done, total);
        }
    }

    public <T> List<T> map(int count, IntFunction<T> job) {
        return Parallel.map(count, threads, i -> {
            stopIfCancelled();
            return job.apply(i);
        });
    }

    /** The same, reporting each finished job as a step of that task. */
    public <T> List<T> map(String task, int count, IntFunction<T> job) {
        AtomicInteger done = new AtomicInteger();
        return map(count, i -> {
            T result = job.apply(i);
            synchronized (done) {
                report(task, done.incrementAndGet(), count);
            }
            return result;
        });
    }
}
