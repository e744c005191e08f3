package dev.perdure.analysis.internal.table;

import dev.perdure.internal.shared.guard.Background;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Splits a long text into cells on one core, while another takes the lines before. */
final class ReadAhead {
    private static final int BATCHES = 4;

    private final BlockingQueue<Line.Batch> empty = new ArrayBlockingQueue<>(2 * BATCHES);
    // An empty entry marks the end.
    private final BlockingQueue<Optional<Line.Batch>> filled = new ArrayBlockingQueue<>(2 * BATCHES);
    private Line.Batch filling = new Line.Batch();
    private volatile boolean stopped;

    private ReadAhead() {
        for (int i = 1; i < BATCHES; i++) {
            empty.add(new Line.Batch());
        }
    }

    /** As {@link Grid#scan}: a fault in the text is thrown once the lines before it have been visited. */
    static void scan(Grid text, String file, Predicate<Line> visitor) {
        ReadAhead ahead = new ReadAhead();
        Runnable splitting = Background.run(() -> ahead.split(text));
        Line line = new Line(file);
        try {
            for (Optional<Line.Batch> next = take(ahead.filled); next.isPresent(); next = take(ahead.filled)) {
                if (!next.get().drain(line, visitor)) {
                    return;
                }
                ahead.empty.add(next.get());
            }
            // Waiting for the other thread throws what it threw.
            splitting.run();
        } finally {
            ahead.stopped = true;
            // The other thread may be waiting for a batch.
            ahead.empty.add(new Line.Batch());
        }
    }

    private void split(Grid text) {
        try {
            text.scan(line -> {
                filling.add(line);
                if (filling.isFull()) {
                    filled.add(Optional.of(filling));
                    filling = take(empty);
                    return !stopped;
                }
                return true;
            });
        } finally {
            filled.add(Optional.of(filling));
            filled.add(Optional.empty());
        }
    }

    private static <T> T take(BlockingQueue<T> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The reading was interrupted.");
        }
    }
}
