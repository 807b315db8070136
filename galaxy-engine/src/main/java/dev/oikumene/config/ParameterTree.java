package dev.oikumene.config;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Spelling;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tree of parameters, read from a configuration record, and the mapping between records and dotted paths. A
 * nullable section is optional: it exists only if it, or something in it, is written.
 */
final class ParameterTree<T> {
    static final ParameterTree<GalaxyConfig> GALAXY =
            new ParameterTree<>(GalaxyConfig.class, "The galaxy's", GalaxyConfig::conflicts);
    static final Lazy<ParameterTree<WorldConfig>> WORLD =
            new Lazy<>(() -> new ParameterTree<>(WorldConfig.class, "A world's", WorldConfig::conflicts));

    private final Class<T> root;
    private final String owner;
    private final Function<T, List<String>> conflicts;
    private final Map<String, ParameterRule> leaves = new LinkedHashMap<>();
    private final Map<String, Class<?>> sections = new LinkedHashMap<>();
    private final Set<String> optional = new HashSet<>();
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    private ParameterTree(Class<T> root, String owner, Function<T, List<String>> conflicts) {
        this.root = root;
        this.owner = owner;
        this.conflicts = conflicts;
        collect(root, "", null);
    }

    private void collect(Class<?> type, String prefix, @Nullable Setting shared) {
        components.put(type, type.getRecordComponents());
        for (RecordComponent component : componentsOf(type)) {
            String path = prefix + component.getName();
            Setting setting = shared != null ? shared : component.getAnnotation(Setting.class);
            if (setting == null || component.getType() == Pair.class) {
                sections.put(path, component.getType());
                if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    optional.add(path);
                }
                collect(component.getType(), path + ".", setting);
            } else {
                leaves.put(path, new ParameterRule(path, component.getType(), setting));
            }
        }
    }

    String heading() {
        return owner + " configuration is not valid:";
    }

    List<String> conflicts(T config) {
        return conflicts.apply(config);
    }

    Collection<ParameterRule> leaves() {
        return leaves.values();
    }

    List<Parameter> parameters() {
        return leaves().stream().map(ParameterRule::describe).toList();
    }

    boolean isLeaf(String path) {
        return leaves.containsKey(path);
    }

    boolean isSection(String path) {
        return sections.containsKey(path);
    }

    boolean isPair(String path) {
        return sections.get(path) == Pair.class;
    }

    /** The path that an unknown one probably meant: a slip in the name, or the right name in the wrong section. */
    Optional<String> suggest(String path) {
        List<String> known = Stream.concat(leaves.keySet().stream(), sections.keySet().stream())
                .toList();
        String section = path.substring(0, path.lastIndexOf('.') + 1);
        String name = path.substring(section.length());
        List<String> misplaced = known.stream()
                .filter(other -> lastKey(other).equalsIgnoreCase(name))
                .toList();
        Stream<String> misspelt = Spelling.near(name, keysIn(section)).stream().map(key -> section + key);
        return Stream.of(Spelling.near(path, misplaced).stream(), misplaced.stream(), misspelt)
                .flatMap(paths -> paths)
                .findFirst();
    }

    /** The keys directly under a section, given with its trailing dot, or under the root for "". */
    List<String> keysIn(String section) {
        Class<?> type = section.isEmpty() ? root : sections.get(section.substring(0, section.length() - 1));
        return type == null
                ? List.of()
                : Arrays.stream(componentsOf(type))
                        .map(RecordComponent::getName)
                        .toList();
    }

    /** {@code mentioned} holds the first key of every path that was written. */
    T assemble(Map<String, Object> values, Set<String> mentioned) {
        return root.cast(assemble(root, "", values, mentioned));
    }

    private Object assemble(Class<?> type, String prefix, Map<String, Object> values, Set<String> mentioned) {
        RecordComponent[] parts = componentsOf(type);
        Class<?>[] types = new Class<?>[parts.length];
        @Nullable Object[] arguments = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            String path = prefix + parts[i].getName();
            types[i] = parts[i].getType();
            boolean present = isSection(path) && (mentioned.contains(path) || !optional.contains(path));
            arguments[i] = present ? assemble(types[i], path + ".", values, mentioned) : values.get(path);
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot construct " + type, e);
        }
    }

    /** Leaves out what is at its default, so that it follows a change of edition. */
    ConfigBuilder<T> builderOf(T config) {
        ConfigBuilder<T> builder = new ConfigBuilder<>(this);
        int edition = Integer.parseInt(values(config).getOrDefault(ParameterRule.EDITION, "1"));
        flatten(config, "", (path, value) -> {
            ParameterRule rule = requireNonNull(leaves.get(path));
            boolean variesByEdition = !rule.setting().edition2().isEmpty();
            if (!variesByEdition || !ParameterRule.spell(value).equals(rule.defaultIn(edition))) {
                builder.set(path, value);
            }
        });
        return builder;
    }

    Map<String, String> values(T config) {
        Map<String, String> values = new LinkedHashMap<>();
        flatten(config, "", (path, value) -> values.put(path, ParameterRule.spell(value)));
        return Collections.unmodifiableMap(values);
    }

    private void flatten(Object section, String prefix, BiConsumer<String, Object> values) {
        for (RecordComponent component : componentsOf(section.getClass())) {
            String path = prefix + component.getName();
            Object value;
            try {
                value = component.getAccessor().invoke(section);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("Cannot read " + path, e);
            }
            if (value != null && isSection(path)) {
                flatten(value, path + ".", values);
            } else if (value != null) {
                values.accept(path, value);
            }
        }
    }

    private RecordComponent[] componentsOf(Class<?> type) {
        return requireNonNull(components.get(type));
    }

    private static String lastKey(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
