package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Progress;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Influence;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import java.util.List;

/** The stages that follow the land, in order. */
public final class PeoplePipeline {
    private PeoplePipeline() {}

    public static Continent settle(Land land, Progress progress) {
        PlaceNames names = new PlaceNames(land.plan().seed().derive("names"));
        Politics politics = progress.stage(
                "politics",
                () -> names.name(Partition.of(land)),
                made -> made.realms().size() + " realms, "
                        + Numbers.grouped(made.provinces().size()) + " provinces, "
                        + Numbers.grouped(made.locations().size()) + " locations");
        List<Road> roads = progress.stage(
                "roads", () -> RoadNetwork.build(land, politics), made -> Numbers.grouped(made.size()) + " roads");
        List<Feature> features = progress.stage(
                "features",
                () -> Landmarks.place(land, politics, roads),
                made -> Numbers.grouped(made.size()) + " features");
        List<Label> labels = progress.stage(
                "labels",
                () -> LabelPlacement.place(land, politics, roads, names),
                made -> Numbers.grouped(made.size()) + " labels");
        Influence corruption = progress.stage(
                "influence",
                () -> Corruption.spread(land, politics, roads, features),
                made -> made.sources().size() + " sources of corruption");
        return new Continent(
                land,
                politics,
                roads,
                features,
                labels,
                List.of(corruption),
                Corruption.wither(land.cover(), corruption));
    }
}
