package dev.oikumene.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Loops that use every core. Each index must write only its own results, so that no result depends on timing. */
public final class Parallel {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "galaxy-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    public static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Runs the body for 0 to count - 1. A failure is thrown as it was, once no thread is working any more. */
    public static void loop(int count, IntConsumer body) {
        loop(count, threads(), body);
    }

    /** With two threads a core. Work on files is mostly native, so it gains nothing from leaving time to the JVM's compilers. */
    public static void loopOverFiles(int count, IntConsumer body) {
        loop(count, 2 * threads(), body);
    }

    private static void loop(int count, int threads, IntConsumer body) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    body.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < Math.min(count, threads); thread++) {
            others.add(CompletableFuture.runAsync(worker, THREADS));
        }
        worker.run();
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    /** The function's values for 0 to count - 1, in that order. */
    public static <T> List<T> map(int count, IntFunction<T> function) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        loop(count, index -> results.set(index, function.apply(index)));
        return results;
    }

    /** Runs unlike tasks; list the longest first. A thread for each would starve a cold JVM's compilers. */
    public static void run(List<Runnable> tasks) {
        loop(tasks.size(), index -> tasks.get(index).run());
    }
}
