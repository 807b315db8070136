package dev.oikumene.galaxy.release;

import dev.oikumene.model.Chart;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradePartner;
import dev.oikumene.model.fields.SystemField;
import java.util.List;
import java.util.Objects;

/** Two versions of a galaxy, and what differs between them. */
public record Comparison(
        VersionedChart before,
        VersionedChart after,
        Delta<StarSystem> systems,
        Delta<Route> routes,
        Delta<TradePartner> trade,
        Delta<SystemBodies> bodies) {
    public static Comparison of(VersionedChart before, VersionedChart after) {
        Chart old = before.chart();
        Chart now = after.chart();
        return new Comparison(
                before,
                after,
                Delta.of(old.systems(), now.systems(), StarSystem::id),
                Delta.of(old.routes(), now.routes(), route -> List.of(route.originId(), route.destinationId())),
                Delta.of(
                        old.tradePartners(),
                        now.tradePartners(),
                        partner -> List.of(partner.systemId(), partner.rank())),
                Delta.of(SystemBodies.all(old), SystemBodies.all(now), SystemBodies::systemId));
    }

    public boolean sameContent() {
        return before.hashes().equals(after.hashes());
    }

    public boolean sameCostMap() {
        return Objects.equals(
                before.hashes().layers().get(LayerHashes.COST_MAP),
                after.hashes().layers().get(LayerHashes.COST_MAP));
    }

    public List<Delta.Change<StarSystem>> renamed() {
        return systems.changed().stream()
                .filter(change -> change.differsIn(StarSystem::name))
                .toList();
    }

    /** The systems that changed in more than their name. */
    public List<Delta.Change<StarSystem>> altered() {
        return systems.changed().stream()
                .filter(change -> !changedFields(change).isEmpty())
                .toList();
    }

    /** Each field but the name that differs, as "population: 5 -> 7". */
    public static List<String> changedFields(Delta.Change<StarSystem> change) {
        return SystemField.ALL.stream()
                .filter(field -> field != SystemField.NAME && change.differsIn(field::of))
                .map(field -> field.column() + ": " + field.text(change.before()) + " -> " + field.text(change.after()))
                .toList();
    }

    /** Whether a cell is on both maps and costs something else now. */
    public boolean costChanged(int x, int y) {
        CostMap old = before.chart().costMap();
        CostMap now = after.chart().costMap();
        Point cell = new Point(x, y);
        return old.bounds().contains(cell) && now.bounds().contains(cell) && old.cost(x, y) != now.cost(x, y);
    }
}
