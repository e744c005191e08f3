package dev.perdure.app.internal.web;

import dev.perdure.study.Progress;
import dev.perdure.workbench.JsonText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Work whose events stream to the page, each a JSON text that ends in a record separator. It lives as long as its
 * request: a page that hangs up has cancelled it, so there is no list of jobs for two tabs to confuse.
 */
final class Job implements Progress {
    static final String THREAD = "perdure-analysis";

    /** A closed connection shows only when it is written to, so progress is sent this often even when there is none. */
    private static final int BEAT_MILLIS = 100;

    private static final String END = "";

    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    private volatile Map<String, Object> state = Map.of("task", "Working", "done", 0, "total", 0);
    private volatile boolean cancelled;

    @Override
    public void report(String task, long done, long total) {
        state = Map.of("task", task, "done", done, "total", total);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    void send(String name, Object content) {
        events.add(event(name, content));
    }

    private static String event(String name, Object content) {
        return JsonText.of(Map.of(name, content)) + '\u001e';
    }

    /** Returns when the work has ended, or the page has hung up. */
    void stream(Runnable work, PageWords words, OutputStream out) {
        Thread worker = new Thread(() -> perform(work, words), THREAD);
        worker.setDaemon(true);
        worker.start();
        try {
            for (String event = next(); !event.equals(END); event = next()) {
                out.write(event.getBytes(StandardCharsets.UTF_8));
                out.flush();
            }
        } catch (IOException hungUp) {
            cancelled = true;
        } catch (InterruptedException stopping) {
            cancelled = true;
            Thread.currentThread().interrupt();
        }
    }

    private String next() throws InterruptedException {
        String event = events.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
        return event == null ? event("progress", state) : event;
    }

    private void perform(Runnable work, PageWords words) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            send("refusal", words.refusal(fault));
        } finally {
            events.add(END);
        }
    }
}
