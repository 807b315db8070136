package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.Habitat;
import dev.oikumene.world.continent.model.Government;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Territory;

/** Which line of {@code place-names.txt} suits a territory, given who lives in it and on what kind of planet. */
record NameKinds(Land land, Society society, Inhabitants inhabitants) {
    /** Fewer people than this make no republic or empire. */
    private static final int FEWEST_FOR_A_STATE = 5000;

    private static final double UPLAND_METRES = 900;

    String realm(Territory realm) {
        Government government = inhabitants.government(realm.id());
        if (government == Government.NONE) {
            return "survey";
        }
        if (society.stoneAge()) {
            return "tribe";
        }
        boolean small = society.people() < FEWEST_FOR_A_STATE && government != Government.COMPANY;
        return small ? "claim" : EnumText.of(government);
    }

    String province(Territory province) {
        return green()
                ? "wild-" + land.cover().ground(middle(province)).label()
                : upland(province) ? "bare-uplands" : "bare-lowlands";
    }

    String location(Territory location) {
        Settlement.Kind kind = inhabitants.settlement(location.id()).kind();
        return switch (kind) {
            case NONE -> wilderness(location);
            case CAMP, OUTPOST, WARREN, DOME, ARCOLOGY -> EnumText.of(kind);
            case HAMLET, VILLAGE -> green() ? location.ground().label() : "frontier";
            case METROPOLIS -> "city";
            case TOWN, CITY -> green() ? "town-" + location.ground().label() : "frontier";
        };
    }

    private String wilderness(Territory location) {
        return switch (location.ground()) {
            case PLAINS, FOREST, HIGHLANDS, FRESHWATER, WETLAND, DESERT ->
                green() ? province(location) : upland(location) ? "bare-height" : "bare-hollow";
            case SNOW -> "wild-snow";
            default -> location.ground().label();
        };
    }

    private boolean green() {
        return Habitat.of(society.planet()) == Habitat.LIVING;
    }

    private boolean upland(Territory territory) {
        return land.heights().metres().cells()[middle(territory)] >= UPLAND_METRES;
    }

    /** A seat is on the best ground, which says little of the rest. */
    private int middle(Territory territory) {
        return land.plan().cellAt(territory.shape().getInteriorPoint().getCoordinate());
    }
}
