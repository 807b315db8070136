package dev.oikumene.galaxy.naming;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.canon.ParsedCanon;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The names that canon forbids. Each bars itself, and any longer name that holds it as whole words. */
public final class ForbiddenNames {
    private final UnaryOperator<String> comparable;
    final Set<String> names;

    public ForbiddenNames(GalaxyConfig galaxy) {
        this(ParsedCanon.of(galaxy.canon()).forbiddenNames(), name -> FirstWords.comparable(name, galaxy.names()));
    }

    /** For worlds, whose generated names have no accents. */
    public ForbiddenNames(List<String> forbidden) {
        this(forbidden, Letters::fold);
    }

    private ForbiddenNames(List<String> forbidden, UnaryOperator<String> comparable) {
        this.comparable = comparable;
        names = forbidden.stream().map(comparable).collect(Collectors.toSet());
    }

    public boolean bar(String name) {
        if (names.isEmpty()) {
            return false;
        }
        List<String> words = List.of(comparable.apply(name).split(" ", -1));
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
