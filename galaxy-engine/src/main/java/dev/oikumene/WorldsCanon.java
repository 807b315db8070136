package dev.oikumene;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.config.canon.Mistakes;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.config.canon.ParsedCanon.WorldName;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the worlds that a canon names. Their places can be found only once they are made. */
final class WorldsCanon {
    private WorldsCanon() {}

    /** Throws if the canon has a mistake, or names a world that is neither among these nor made elsewhere. */
    static void require(ParsedCanon canon, List<WorldConfig> worlds, Collection<String> elsewhere) {
        SortedSet<String> ids = new TreeSet<>(elsewhere);
        worlds.forEach(world -> ids.add(world.id()));
        Mistakes mistakes = canon.mistakes();
        for (WorldName name : canon.worldNames()) {
            String world = Mistakes.quote(name.world());
            if (!ids.contains(name.world())) {
                mistakes.add(
                        name.origin(),
                        "there is no world " + world + (ids.isEmpty() ? "" : "; expected " + String.join(", ", ids)));
            } else if (worlds.stream()
                    .anyMatch(config -> config.id().equals(name.world()) && config.continent() == null)) {
                mistakes.add(
                        name.origin(), "the world " + world + " has no " + name.kind() + ", since it has no continent");
            }
        }
        mistakes.requireNone();
    }

    /** Where two canons name one place, the later wins. */
    static List<WorldName> names(String world, List<ParsedCanon> canons) {
        Map<String, WorldName> names = new LinkedHashMap<>();
        canons.stream()
                .flatMap(canon -> canon.worldNames().stream())
                .filter(name -> name.world().equals(world))
                .forEach(name -> names.put(name.kind() + name.id(), name));
        return List.copyOf(names.values());
    }

    static ForbiddenNames forbidden(List<ParsedCanon> canons) {
        return new ForbiddenNames(canons.stream()
                .flatMap(canon -> canon.forbiddenNames().stream())
                .toList());
    }
}
