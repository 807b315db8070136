package dev.oikumene.world.continent.people;

import static java.util.Objects.requireNonNull;

import dev.oikumene.config.WorldRulesConfig;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Progress;
import dev.oikumene.world.World;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Influence;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages that follow the land, in order. */
public final class PeoplePipeline {
    private PeoplePipeline() {}

    public static Continent settle(Land land, World world, Progress progress) {
        WorldRulesConfig rules = world.config().rules();
        Society society = rules.settlementFromProfile() ? Society.of(world.profile(), land) : null;
        PlaceNames names = new PlaceNames(land.plan().seed().derive("names"), rules.screenFamiliarNames());
        Politics politics = progress.stage(
                "politics",
                () -> politics(land, society, rules.naturalBorders(), names),
                made -> made.realms().size() + " realms, "
                        + Numbers.grouped(made.provinces().size()) + " provinces, "
                        + Numbers.grouped(made.locations().size()) + " locations");
        List<Road> roads = progress.stage(
                "roads",
                () -> RoadNetwork.build(land, politics, kind -> society == null ? kind : society.affordable(kind)),
                made -> Numbers.grouped(made.size()) + " roads");
        List<Feature> features = progress.stage(
                "features",
                () -> Landmarks.place(land, politics, roads, society == null || society.sails()),
                made -> Numbers.grouped(made.size()) + " features");
        List<Label> labels = progress.stage(
                "labels",
                () -> LabelPlacement.place(land, politics, roads, names),
                made -> Numbers.grouped(made.size()) + " labels");
        Influence corruption = progress.stage(
                "influence",
                () -> Corruption.spread(land, politics, roads, features),
                made -> made.sources().size() + " sources of corruption");
        Continent continent = new Continent(
                land,
                politics,
                roads,
                features,
                labels,
                List.of(corruption),
                Corruption.wither(land.cover(), corruption));
        return Renaming.apply(continent, CanonNames.choose(continent, world, names));
    }

    private static Politics politics(Land land, @Nullable Society society, boolean naturalBorders, PlaceNames names) {
        int realms = society == null || society.people() == 0 ? land.plan().realms() : society.realms();
        Politics divided = Partition.of(land, realms, naturalBorders);
        if (society == null) {
            return names.name(divided);
        }
        Politics settled = Settling.of(land, divided, society);
        return names.name(settled, new NameKinds(land, society, requireNonNull(settled.inhabitants())));
    }
}
