package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Commodity;
import dev.oikumene.model.Site;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.SystemProfile;
import dev.oikumene.system.cycles.Factions;
import dev.oikumene.system.cycles.Markets;
import java.util.List;

/** Prices and influence as pure functions of place and period. The game decides how long a period is. Thread-safe. */
public final class Cycles {
    private final Seed markets;
    private final Seed factions;

    private Cycles(Seed seed) {
        markets = seed.derive("markets");
        factions = seed.derive("factions");
    }

    public static Cycles of(GalaxyConfig config) {
        return new Cycles(Seed.of(config.seed()).derive("cycles"));
    }

    /** Credits a unit, to two decimals. */
    public double price(Commodity commodity, Site site, long period) {
        return Markets.price(markets, commodity, site, period, List.of());
    }

    /** The price at a charted system: lower if its trade codes make it a producer, higher if a consumer. */
    public double price(Commodity commodity, StarSystem system, long period) {
        return Markets.price(markets, commodity, Site.of(system), period, system.tradeCodes());
    }

    /** The same at a frontier world or a colony. */
    public double price(Commodity commodity, SystemProfile system, long period) {
        return Markets.price(markets, commodity, system.site(), period, system.tradeCodes());
    }

    /** The share of each of the six factions. They add up to 1. */
    public List<Double> influence(Site site, long period) {
        return Factions.influence(factions, site, period, Factions.COUNT);
    }

    /** The same at a charted system, where only as many factions as its profile counts have a share. */
    public List<Double> influence(StarSystem system, long period) {
        return Factions.influence(
                factions, Site.of(system), period, system.civilization().factions());
    }

    /** The same at a frontier world or a colony. */
    public List<Double> influence(SystemProfile system, long period) {
        return Factions.influence(
                factions, system.site(), period, system.civilization().factions());
    }
}
