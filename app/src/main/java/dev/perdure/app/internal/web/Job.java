package dev.perdure.app.internal.web;

import dev.perdure.study.Progress;
import dev.perdure.workbench.JsonText;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The progress of one piece of work, and its events for the page: each a JSON text that ends in a record separator. */
final class Job implements Progress {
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

    void end() {
        events.add(END);
    }

    void cancel() {
        cancelled = true;
    }

    /** Waits for one beat at most. Empty once the work has ended. */
    Optional<String> next() throws InterruptedException {
        String event = events.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
        if (event == null) {
            return Optional.of(event("progress", state));
        }
        return event.equals(END) ? Optional.empty() : Optional.of(event);
    }

    private static String event(String name, Object content) {
        return JsonText.of(Map.of(name, content)) + '\u001e';
    }
}
