package dev.perdure.internal.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Spreads numbered jobs over threads. Results, and the failure that is thrown, do not depend on how many. */
public final class Parallel {
    private Parallel() {}

    public static <T> List<T> map(int count, int threads, IntFunction<T> job) {
        List<T> results = new ArrayList<>(Collections.<T>nCopies(count, null));
        if (threads <= 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                results.set(i, job.apply(i));
            }
            return results;
        }
        AtomicInteger next = new AtomicInteger();
        Map<Integer, Throwable> failures = Collections.synchronizedMap(new TreeMap<>());
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    results.set(i, job.apply(i));
                } catch (RuntimeException | Error e) {
                    failures.put(i, e);
                    next.set(count);
                }
            }
        };
        runOn(Math.min(threads, count), worker);
        for (Throwable failure : failures.values()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
        return results;
    }

    private static void runOn(int threads, Runnable worker) {
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(worker, "perdure-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        worker.run();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }
}
