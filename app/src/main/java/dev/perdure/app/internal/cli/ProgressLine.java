package dev.perdure.app.internal.cli;

import dev.perdure.study.Progress;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar on a terminal, once the work has taken long enough to want one. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int WIDTH = 70;
    private static final long QUIET_NANOS = 500_000_000;

    private final Console console;
    private final long started = System.nanoTime();
    private @Nullable ProgressBar bar;
    private long lastHeard;
    private boolean closed;

    ProgressLine(Console console) {
        this.console = console;
        this.lastHeard = started;
        if (console.terminal()) {
            Thread watcher = new Thread(this::watch, "perdure-progress");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    /** A search has no steps to count, so between tasks that report theirs the line shows the time going by. */
    private synchronized void watch() {
        try {
            while (!closed) {
                boolean isMidTask = bar != null && bar.getCurrent() < bar.getMax() && !bar.isIndefinite();
                if (!isMidTask && System.nanoTime() - lastHeard > 2 * QUIET_NANOS) {
                    report("Working", 0, 0);
                }
                wait(QUIET_NANOS / 2_000_000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        lastHeard = System.nanoTime();
        if (!console.terminal() || closed || lastHeard - started < QUIET_NANOS) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(task)) {
            clear();
            bar = ProgressBar.builder()
                    .setTaskName(task)
                    .setInitialMax(total == 0 ? -1 : total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> console.err().print("\r" + line), WIDTH))
                    .build();
        }
        bar.stepTo(done);
    }

    @Override
    public synchronized void close() {
        closed = true;
        clear();
    }

    private void clear() {
        if (bar != null) {
            bar.close();
            bar = null;
            console.err().print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
