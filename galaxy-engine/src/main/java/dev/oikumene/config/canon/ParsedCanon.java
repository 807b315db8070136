package dev.oikumene.config.canon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A canon as it was read, before its places are looked up in a galaxy. Two are equal if they decide the same. */
public final class ParsedCanon implements Canon {
    private static final int LONGEST_DECISION = 300;

    private final List<Place> capitals;
    private final List<String> forbiddenNames;
    private final List<CanonEntry> entries;
    private final List<Link> closed;
    private final List<Link> opened;
    private final List<WorldName> worldNames;
    private final Mistakes mistakes;
    private final Lazy<String> text = new Lazy<>(() -> CanonText.of(this));
    private final Lazy<String> hash = new Lazy<>(this::hash);

    /** A route that is opened or closed. */
    public record Link(Origin origin, Place from, Place to) {
        @Override
        public String toString() {
            return Stream.of(from, to).map(Place::toString).sorted().collect(Collectors.joining(" to "));
        }
    }

    /** A new name for a place of a world. {@code kind} is "realms", "provinces", "towns" or "rivers". */
    public record WorldName(Origin origin, String world, String kind, int id, String name) {}

    ParsedCanon(
            List<Place> capitals,
            List<String> forbiddenNames,
            List<CanonEntry> entries,
            List<Link> closed,
            List<Link> opened,
            List<WorldName> worldNames,
            Mistakes mistakes) {
        Map<String, CanonEntry> merged = new TreeMap<>();
        for (CanonEntry entry : entries) {
            String id = entry.place().at() == null
                    ? ""
                    : Objects.toString(entry.place().id(), "");
            merged.merge(entry.place() + id, entry, (earlier, later) -> earlier.merge(later, mistakes));
        }
        this.capitals = List.copyOf(capitals);
        this.forbiddenNames = forbiddenNames;
        this.entries = List.copyOf(merged.values());
        this.closed = List.copyOf(closed);
        this.opened = List.copyOf(opened);
        this.worldNames = worldNames;
        this.mistakes = mistakes;
    }

    /** A configuration's canon, which decides nothing if there is none. */
    public static ParsedCanon of(@Nullable Canon canon) {
        if (canon == null) {
            return new CanonParser().canon();
        }
        if (canon instanceof ParsedCanon parsed) {
            return parsed;
        }
        throw new GalaxyException("A canon must be read from files: use config.with(\"canon\", path).canon(), not a "
                + canon.getClass().getName());
    }

    /** Each place that is called the capital. They must all be one. */
    public List<Place> capitals() {
        return capitals;
    }

    public List<String> forbiddenNames() {
        return forbiddenNames;
    }

    public List<CanonEntry> entries() {
        return entries;
    }

    public List<Link> closed() {
        return closed;
    }

    public List<Link> opened() {
        return opened;
    }

    public List<WorldName> worldNames() {
        return worldNames;
    }

    /** Those found in reading, in a list of the caller's own. */
    public Mistakes mistakes() {
        return mistakes.copy();
    }

    /** The canon as one JSON file, in one spelling and order. */
    public String text() {
        return text.get();
    }

    @Override
    public Map<String, String> decisions() {
        Map<String, String> decisions = new LinkedHashMap<>();
        put(decisions, "capital", capitals);
        put(decisions, "forbiddenNames", forbiddenNames);
        put(decisions, "routes.close", closed);
        put(decisions, "routes.open", opened);
        for (CanonEntry entry : entries) {
            decisions.merge(
                    entry.place().toString(), brief(entry.summary()), (earlier, later) -> earlier + ", " + later);
        }
        return decisions;
    }

    @Override
    public Map<String, String> decisions(String worldId) {
        Map<String, String> decisions = new LinkedHashMap<>();
        put(decisions, "forbiddenNames", forbiddenNames);
        worldNames.stream()
                .filter(place -> place.world().equals(worldId))
                .forEach(place -> decisions.put(place.kind() + "." + place.id(), place.name()));
        return decisions;
    }

    private static void put(Map<String, String> decisions, String subject, List<?> items) {
        if (!items.isEmpty()) {
            decisions.put(subject, brief(spelt(items)));
        }
    }

    private static String spelt(List<?> items) {
        return items.stream().map(Object::toString).sorted().distinct().collect(Collectors.joining("; "));
    }

    /** Fit for a line of a log, yet different whenever the whole is. */
    private static String brief(String decision) {
        String line = decision.replace("\n", "\\n");
        return line.length() <= LONGEST_DECISION
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_DECISION / 2)) + "... "
                        + Digest.of(line.getBytes(UTF_8)).substring(0, 8);
    }

    /** Mistakes count, so that output is never up to date for a canon that has one. */
    private String hash() {
        Digest digest = new Digest().add(text());
        mistakes.lines().forEach(digest::add);
        return digest.hex();
    }

    /** The text has only one capital, and only the galaxy can show whether the others are the same system. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedCanon canon
                && hash.get().equals(canon.hash.get())
                && spelt(capitals).equals(spelt(canon.capitals));
    }

    @Override
    public int hashCode() {
        return hash.get().hashCode();
    }

    @Override
    public String toString() {
        return entries.size() + " systems, sha256 " + hash.get().substring(0, 16);
    }
}
