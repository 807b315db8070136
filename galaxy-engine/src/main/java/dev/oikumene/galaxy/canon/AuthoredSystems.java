package dev.oikumene.galaxy.canon;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.canon.Mistakes;
import dev.oikumene.config.canon.Place;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import dev.oikumene.galaxy.naming.SystemNames;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.starfield.Places;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Adds, removes and changes systems as canon says. No entry changes another system, except to take its name. */
public final class AuthoredSystems {
    private final GalaxyConfig config;
    private final Authorship authorship;
    private final PointSet stars;
    private final Census census;

    /** {@code stars} are those before canon. */
    public AuthoredSystems(GalaxyConfig config, Authorship authorship, PointSet stars) {
        this.config = config;
        this.authorship = authorship;
        this.stars = stars;
        census = new Census(config);
    }

    /** The places that the cost map must cover. A removed star stays among them, so that the map does not shift. */
    public PointSet extent() {
        List<Point> added =
                authorship.entries().keySet().stream().filter(authorship::adds).toList();
        return added.isEmpty()
                ? stars
                : Places.of(Stream.concat(added.stream(), Places.all(stars).stream())
                        .toList());
    }

    /** The Oikumene's places, once canon has had its say. */
    public PointSet members(Oikumene oikumene) {
        Set<Point> members = new HashSet<>(Places.all(oikumene.members()));
        authorship.entries().forEach((place, entry) -> {
            Classification was = members.remove(place) ? Classification.OIKUMENE : Classification.UNINHABITED;
            if (!entry.remove() && entry.classification(was) == Classification.OIKUMENE) {
                members.add(place);
            }
        });
        // With nobody left there is no capital, which is reported with the other mistakes.
        return members.isEmpty() ? oikumene.members() : Places.of(members);
    }

    /** {@code founder} is the system that was rolled as the capital. */
    public List<StarSystem> apply(List<StarSystem> generated, Point founder) {
        NavigableMap<Point, StarSystem> systems = new TreeMap<>();
        generated.forEach(system -> systems.put(system.position(), system));
        authorship.entries().forEach((place, entry) -> {
            if (entry.remove()) {
                systems.remove(place);
                return;
            }
            StarSystem base = systems.computeIfAbsent(
                    place,
                    empty -> census.roll(
                            place, "", census.beyond(place), false, Crowding.at(place, stars, config.density())));
            StarSystem rolled = census.rollAgain(base, place.equals(founder), entry);
            systems.put(
                    place,
                    SystemField.assemble(field -> field.group().isEmpty() && entry.has(field)
                            ? requireNonNull(entry.values().get(field))
                            : field.of(field == SystemField.TAGS || field == SystemField.NOTES ? base : rolled)));
        });
        rename(systems, generated);
        return List.copyOf(systems.values());
    }

    /** Draws a name for each system that has none, or whose own is now authored or forbidden. */
    private void rename(NavigableMap<Point, StarSystem> systems, List<StarSystem> generated) {
        ForbiddenNames forbidden = new ForbiddenNames(config);
        Predicate<String> allowed = name -> !name.isEmpty() && !authorship.hasName(name) && !forbidden.bar(name);
        List<StarSystem> nameless = systems.values().stream()
                .filter(system ->
                        !authorship.decides(system.position(), SystemField.NAME) && !allowed.test(system.name()))
                .toList();
        if (nameless.isEmpty()) {
            return;
        }
        // Names that canon replaced stay reserved, so that undoing an entry renames nothing else.
        SystemNames names =
                new SystemNames(config.names(), Seed.of(config.seed()).derive("names again"), systems.size());
        Stream.concat(
                        generated.stream(),
                        authorship.entries().keySet().stream().map(systems::get).filter(Objects::nonNull))
                .forEach(system -> names.reserve(system.name(), system.isOikumene()));
        for (StarSystem system : nameless) {
            String name = names.draw(
                    system.position(), system.isOikumene(), allowed, systems.size() - nameless.size(), systems.size());
            systems.put(system.position(), SystemField.NAME.with(system, name));
        }
    }

    /** The id of the system that canon gives the title, or else of the one that had it. */
    public String capitalId(List<StarSystem> systems, Point holder) {
        Mistakes mistakes = authorship.mistakes();
        List<Place> named = authorship.canon().capitals();
        Point capital = named.isEmpty() ? holder : authorship.find(named.get(0));
        for (Place other : named.subList(Math.min(1, named.size()), named.size())) {
            Point place = authorship.find(other);
            if (place != null && capital != null && !place.equals(capital)) {
                mistakes.add(
                        other.origin(),
                        "the capital is " + other + " here, which disagrees with " + named.get(0) + " at "
                                + named.get(0).origin());
            }
        }
        Optional<StarSystem> system = systems.stream()
                .filter(each -> each.position().equals(capital) && each.isOikumene())
                .findFirst();
        if (system.isEmpty() && capital != null) {
            if (named.isEmpty()) {
                mistakes.add(
                        requireNonNull(authorship.entries().get(holder)).origin(SystemField.CLASSIFICATION),
                        "this takes the capital " + holder
                                + " out of the Oikumene; give the title to another system with capital:");
            } else {
                mistakes.add(
                        named.get(0).origin(),
                        "the capital " + named.get(0)
                                + " is not of the Oikumene; choose one that is, or give it classification: oikumene");
            }
        }
        return system.map(StarSystem::id).orElse("");
    }
}
