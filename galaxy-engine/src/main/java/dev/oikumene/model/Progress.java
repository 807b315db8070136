package dev.oikumene.model;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/** Hears of each stage of a long job as it ends. Stages that run side by side report from different threads. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (stage, time, result) -> {};

    /** {@code result} is a few words for people to read, such as "11,987 systems". */
    void finished(String stage, Duration time, String result);

    /** Runs a stage, reports it and returns its value. */
    default <T> T stage(String name, Supplier<T> work, Function<T, String> describe) {
        long start = System.nanoTime();
        T value = work.get();
        finished(name, Duration.ofNanos(System.nanoTime() - start), describe.apply(value));
        return value;
    }
}
