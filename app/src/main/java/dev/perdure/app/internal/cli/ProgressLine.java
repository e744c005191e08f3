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

    ProgressLine(Console console) {
        this.console = console;
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (!console.terminal() || System.nanoTime() - started < QUIET_NANOS) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(task)) {
            close();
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
        if (bar != null) {
            bar.close();
            bar = null;
            console.err().print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
