package dev.oikumene.galaxy.naming;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.NamesConfig;
import dev.oikumene.config.canon.ParsedCanon;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that canon forbids. Each bars itself, and any longer name that holds it as whole words. */
public final class ForbiddenNames {
    private final NamesConfig config;
    final Set<String> names;

    public ForbiddenNames(GalaxyConfig galaxy) {
        config = galaxy.names();
        names = ParsedCanon.of(galaxy.canon()).forbiddenNames().stream()
                .map(name -> FirstWords.comparable(name, config))
                .collect(Collectors.toSet());
    }

    public boolean bar(String name) {
        if (names.isEmpty()) {
            return false;
        }
        List<String> words = List.of(FirstWords.comparable(name, config).split(" ", -1));
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= words.size(); to++) {
                if (names.contains(String.join(" ", words.subList(from, to)))) {
                    return true;
                }
            }
        }
        return false;
    }
}
