package dev.perdure.bench.answers;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.FileAccess;
import dev.perdure.study.Progress;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** The product as a program meets it: a study's text in, JSON out, within a time limit. */
final class Library {
    private final Workbench bench;
    private final Duration limit;

    /** With the plugins on the class path and in these folders, and the outside model, whose jar goes under the first. */
    Library(Duration limit, Path scratch, Path... pluginFolders) throws IOException {
        this.limit = limit;
        bench = Workbench.load(Stream.concat(Stream.of(OutsidePlugin.install(scratch)), Stream.of(pluginFolders))
                .toArray(Path[]::new));
    }

    /** Runs {@code study.json} among these files. What the analysis throws is the exception's cause. */
    String run(String command, Map<String, String> files) throws ExecutionException, TimeoutException {
        Map<String, byte[]> contents = new HashMap<>();
        files.forEach((name, text) -> contents.put(name, text.getBytes(StandardCharsets.UTF_8)));
        Workbench limited = bench.withFiles(FileAccess.of(contents));
        Analysis<?> analysis = Workbench.analyses().stream()
                .filter(each -> each.name().equals(command))
                .findFirst()
                .orElseThrow();
        AtomicBoolean late = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return late.get();
            }
        };
        FutureTask<String> task = new FutureTask<>(() -> {
            Study study = command.equals("predict")
                    ? limited.openFit(Path.of("fit.json"))
                    : limited.open(Path.of("study.json"));
            return analysis.run(study.withProgress(progress)).json();
        });
        // A loop that cannot be stopped must not keep the judge from ending.
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return await(task, thread);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopped);
        } catch (TimeoutException overdue) {
            late.set(true);
            abandon(thread);
            throw overdue;
        }
    }

    // Nothing else ends a loop that ignores cancelling, and no state outlives a study.
    @SuppressWarnings({"deprecation", "removal"})
    private static void abandon(Thread thread) {
        try {
            thread.stop();
        } catch (UnsupportedOperationException fromJava20) {
            thread.setPriority(Thread.MIN_PRIORITY);
        }
    }

    /** The limit is on the processor's time, so that a busy machine finds no hang. A thread that only waits has ten times as long. */
    private String await(FutureTask<String> task, Thread thread)
            throws InterruptedException, ExecutionException, TimeoutException {
        for (long waited = 0; waited < 10 * limit.toSeconds(); waited++) {
            thread.join(1000);
            if (task.isDone()) {
                return task.get();
            }
            if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > limit.toNanos()) {
                break;
            }
        }
        throw new TimeoutException();
    }
}
