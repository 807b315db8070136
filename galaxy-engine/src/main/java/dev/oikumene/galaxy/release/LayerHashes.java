package dev.oikumene.galaxy.release;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Route;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.model.TradePartner;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The hash of each layer. The fields of a layer, their order and their scale are frozen: lock files hold these hashes.
 * A new field needs a new layer.
 */
public final class LayerHashes {
    public static final String COST_MAP = "costmap";
    public static final String BODIES = "bodies";

    private LayerHashes() {}

    public static Hashes of(Chart chart) {
        SortedMap<String, Consumer<Digest>> layers = new TreeMap<>();
        layers.put(
                "stars",
                digest -> chart.systems()
                        .forEach(
                                system -> digest.add(system.x()).add(system.y()).add(system.id())));
        layers.put("names", digest -> chart.systems().forEach(system -> digest.add(system.name())));
        layers.put("profiles", digest -> {
            digest.add(chart.capitalId());
            chart.systems().forEach(system -> profile(digest, system));
        });
        layers.put(COST_MAP, digest -> costMap(digest, chart.costMap()));
        layers.put("routes", digest -> chart.routes().forEach(route -> route(digest, route)));
        layers.put("trade", digest -> chart.tradePartners().forEach(partner -> trade(digest, partner)));

        if (!chart.bodies().isEmpty()) {
            layers.put(BODIES, digest -> chart.bodies().forEach(bodies -> bodies(digest, bodies)));
        }

        List<StarSystem> annotated = chart.systems().stream()
                .filter(system -> !system.tags().isEmpty() || !system.notes().isEmpty())
                .toList();
        if (!annotated.isEmpty()) {
            layers.put(
                    "canon",
                    digest -> annotated.forEach(system -> {
                        digest.add(system.id()).add(system.tags().size());
                        system.tags().forEach(digest::add);
                        digest.add(system.notes());
                    }));
        }
        Map<String, String> hashes = new ConcurrentHashMap<>();
        List<Map.Entry<String, Consumer<Digest>>> work = List.copyOf(layers.entrySet());
        Parallel.loop(work.size(), layer -> {
            Digest digest = new Digest();
            work.get(layer).getValue().accept(digest);
            hashes.put(work.get(layer).getKey(), digest.hex());
        });
        return new Hashes(new TreeMap<>(hashes));
    }

    private static void profile(Digest digest, StarSystem system) {
        StarSystem.Attributes ratings = system.attributes();
        StarSystem.Planetary world = system.planetary();
        StarSystem.Civilization people = system.civilization();
        StarSystem.Economics economy = system.economics();
        digest.add(system.classification().label());
        digest.add(system.density().neighborCount()).add(system.density().environmentPenalty());
        digest.add(ratings.technology()).add(ratings.environment()).add(ratings.resources());
        digest.add(world.size())
                .add(world.atmosphere())
                .add(world.temperature())
                .add(world.hydrography());
        digest.add(people.population()).add(people.starport()).add(people.government());
        digest.add(people.factions()).add(people.lawLevel());
        digest.add(system.tradeCodes().size());
        for (TradeCode code : system.tradeCodes()) {
            digest.add(code.label());
        }
        digest.add(economy.gurpsTechLevel()).add(economy.perCapitaIncome()).add(economy.grossWorldProduct());
        digest.add(millionths(economy.resourceMultiplier())).add(millionths(economy.worldTradeNumber()));
    }

    private static void costMap(Digest digest, CostMap map) {
        Bounds bounds = map.bounds();
        digest.add(bounds.originX()).add(bounds.originY()).add(bounds.width()).add(bounds.height());
        digest.add(millionths(map.minCost())).add(millionths(map.maxCost())).add(map.levels());
    }

    private static void route(Digest digest, Route route) {
        digest.add(route.originId())
                .add(route.destinationId())
                .add(millionths(route.cost()))
                .add(route.bridge() ? 1 : 0);
        digest.add(route.path().start().x())
                .add(route.path().start().y())
                .add(route.path().directions());
    }

    private static void trade(Digest digest, TradePartner partner) {
        digest.add(partner.systemId()).add(partner.rank()).add(partner.partnerId());
        digest.add(millionths(partner.volume())).add(partner.legs());
    }

    private static void bodies(Digest digest, Bodies bodies) {
        star(digest, bodies.star());
        digest.add(bodies.companion().isPresent() ? 1 : 0);
        bodies.companion()
                .ifPresent(companion -> star(digest.add(millionths(companion.separation())), companion.star()));
        band(digest, bodies.habitableZone());
        digest.add(millionths(bodies.frostLine()))
                .add(bodies.mainWorld())
                .add(bodies.station() ? 1 : 0)
                .add(bodies.planets().size());
        for (Planet planet : bodies.planets()) {
            digest.add(planet.type().label())
                    .add(millionths(planet.orbit()))
                    .add(millionths(planet.mass()))
                    .add(millionths(planet.radius()));
            digest.add(planet.temperature())
                    .add(planet.atmosphere())
                    .add(planet.water())
                    .add(planet.moons())
                    .add(planet.rings() ? 1 : 0);
        }
        digest.add(bodies.asteroidFields().size());
        bodies.asteroidFields().forEach(field -> band(digest, field));
    }

    private static void star(Digest digest, Star star) {
        digest.add(star.type().label())
                .add(millionths(star.mass()))
                .add(millionths(star.luminosity()))
                .add(star.temperature());
        digest.add(millionths(star.radius()))
                .add(star.colour())
                .add(millionths(star.age()))
                .add(millionths(star.metallicity()));
    }

    private static void band(Digest digest, Bodies.Band band) {
        digest.add(millionths(band.inner())).add(millionths(band.outer()));
    }

    private static long millionths(double value) {
        return Numbers.scaled(value, 6);
    }
}
