package dev.oikumene;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Each stage's latest result, with all that it was made from. */
final class StageMemory {
    private final Map<String, Made> latest = new ConcurrentHashMap<>();

    private record Made(List<?> inputs, Object result) {}

    @SuppressWarnings("unchecked") // A stage's name stands for one type of result.
    <T> T recall(String stage, List<?> inputs, Supplier<T> work) {
        Made last = latest.get(stage);
        if (last != null && last.inputs().equals(inputs)) {
            return (T) last.result();
        }
        T result = work.get();
        latest.put(stage, new Made(inputs, result));
        return result;
    }
}
