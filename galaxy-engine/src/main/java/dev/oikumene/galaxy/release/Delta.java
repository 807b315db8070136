package dev.oikumene.galaxy.release;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one list of records became another. Records with the same key are the same thing. */
public record Delta<T>(List<T> added, List<T> removed, List<Change<T>> changed) {
    /** One thing in both of its states. */
    public record Change<T>(T before, T after) {
        public boolean differsIn(Function<T, ?> aspect) {
            return !aspect.apply(before).equals(aspect.apply(after));
        }
    }

    public static <T> Delta<T> of(List<T> before, List<T> after, Function<T, Object> key) {
        Map<Object, T> left = new LinkedHashMap<>();
        before.forEach(item -> left.put(key.apply(item), item));
        List<T> added = new ArrayList<>();
        List<Change<T>> changed = new ArrayList<>();
        for (T item : after) {
            T old = left.remove(key.apply(item));
            if (old == null) {
                added.add(item);
            } else if (!old.equals(item)) {
                changed.add(new Change<>(old, item));
            }
        }
        return new Delta<>(added, List.copyOf(left.values()), changed);
    }

    /** The records that an upgrade has to write. */
    public List<T> written() {
        return Stream.concat(changed.stream().map(Change::after), added.stream())
                .toList();
    }
}
