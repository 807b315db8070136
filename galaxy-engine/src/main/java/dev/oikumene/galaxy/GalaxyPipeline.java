package dev.oikumene.galaxy;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.costmap.Dust;
import dev.oikumene.galaxy.costmap.DustClouds;
import dev.oikumene.galaxy.limits.Limits;
import dev.oikumene.galaxy.naming.SystemNames;
import dev.oikumene.galaxy.polity.Oikumene;
import dev.oikumene.galaxy.polity.OikumeneSurvey;
import dev.oikumene.galaxy.profile.Census;
import dev.oikumene.galaxy.profile.Crowding;
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.galaxy.trade.TradeRanking;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import java.util.List;

/** The order of the stages. Each has its own seed, so retuning one leaves the others' dice as they were. */
public final class GalaxyPipeline {
    private GalaxyPipeline() {}

    public static Chart chart(GalaxyConfig config, Progress progress) {
        Seed seed = Seed.of(config.seed());
        PointSet stars = progress.stage(
                "stars",
                () -> SpiralGalaxy.place(config.stars(), seed.derive("stars")),
                placed -> grouped(placed.size()) + " systems");
        Bounds bounds = Limits.mapAround(stars, config.costMap().padding());
        Oikumene oikumene = progress.stage(
                "oikumene",
                () -> OikumeneSurvey.select(stars, SpiralGalaxy.centre(config.stars()), config.oikumene()),
                chosen -> grouped(chosen.members().size()) + " systems");
        Limits.checkRoutes(stars, bounds, oikumene.members(), config.routes().maxRange());

        Dust dust = progress.stage(
                "cost map",
                () -> DustClouds.cover(bounds, oikumene.members(), config.costMap(), seed.derive("dust")),
                made -> bounds.width() + " x " + bounds.height() + " cells, " + grouped(made.carvedCells())
                        + " carved");
        List<StarSystem.Density> density =
                progress.stage("density", () -> Crowding.measure(stars, config.density()), Crowding::describe);
        List<String> names = progress.stage(
                "names",
                () -> SystemNames.assign(stars, config.names(), seed.derive("names")),
                named -> grouped(named.size()) + " names");
        List<StarSystem> systems = progress.stage(
                "profiles",
                () -> Census.take(stars, oikumene, density, names, config.profile(), seed.derive("profiles")),
                rolled -> grouped(rolled.stream()
                                .filter(system -> system.civilization().population() > 0)
                                .count()) + " inhabited");

        List<StarSystem> members =
                systems.stream().filter(StarSystem::isOikumene).toList();
        List<Route> routes = progress.stage(
                "routes",
                () -> RouteNetwork.connect(members, dust.costMap(), config.routes()),
                found -> grouped(found.size()) + " routes, "
                        + grouped(found.stream().filter(Route::bridge).count()) + " bridges");
        List<TradePartner> trade = progress.stage(
                "trade",
                () -> TradeRanking.rank(members, routes, config.trade()),
                ranked -> grouped(ranked.size()) + " partners");

        String capitalId = systems.get(oikumene.capital()).id();
        return new Chart(systems, capitalId, dust.costMap(), dust.carvedCells(), dust.openCells(), routes, trade);
    }
}
