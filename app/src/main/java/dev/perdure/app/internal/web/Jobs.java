package dev.perdure.app.internal.web;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Runs work beside its request, and streams its events to the page. A job lives as long as its request: a page that
 * hangs up has cancelled it, so there is no list of jobs for two tabs to confuse.
 */
final class Jobs {
    private final Executor workers;

    Jobs(Executor workers) {
        this.workers = workers;
    }

    static Jobs onOwnThreads() {
        return new Jobs(work -> {
            Thread worker = new Thread(work, "perdure-analysis");
            worker.setDaemon(true);
            worker.start();
        });
    }

    /** Returns when the work has ended, or the page has hung up. */
    void stream(Consumer<Job> work, PageWords words, OutputStream out) {
        Job job = new Job();
        workers.execute(() -> perform(job, work, words));
        try {
            for (Optional<String> event = job.next(); event.isPresent(); event = job.next()) {
                out.write(event.get().getBytes(StandardCharsets.UTF_8));
                out.flush();
            }
        } catch (IOException hungUp) {
            job.cancel();
        } catch (InterruptedException stopping) {
            job.cancel();
            Thread.currentThread().interrupt();
        }
    }

    private static void perform(Job job, Consumer<Job> work, PageWords words) {
        try {
            work.accept(job);
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            job.send("refusal", words.refusal(fault));
        } finally {
            job.end();
        }
    }
}
