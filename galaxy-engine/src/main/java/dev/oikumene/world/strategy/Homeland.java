package dev.oikumene.world.strategy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the region round a possible start is made of.
 *
 * @param terrains how many tiles it has of each kind of land
 * @param meanElevation of its land
 * @param worth its land's mean, from 0 to 1
 */
public record Homeland(
        int land, int coastal, Map<TileKind, Integer> terrains, double meanElevation, int freshWater, double worth) {
    static final int LEAST_LAND = 180;
    static final int MOST_TERRAINS = 4;
    private static final int FEWEST_TERRAINS = 2;
    private static final int LEAST_COASTAL = 3;
    private static final int HIGHEST_MEAN_METRES = 800;
    private static final List<TileKind> KINDS = List.of(TileKind.values());

    @SuppressWarnings("EnumOrdinal") // Runs for every land tile; counting in a map is several times slower.
    static Homeland of(Board board, int centre) {
        int[] counts = new int[KINDS.size()];
        int land = 0;
        int coastal = 0;
        int fresh = 0;
        double metres = 0;
        double worth = 0;
        for (int cell : BoardWindow.region(board, centre).cells()) {
            StrategyTile square = board.at(cell);
            fresh += square.hasFreshWater() ? 1 : 0;
            if (square.kind().isLand()) {
                counts[square.kind().ordinal()]++;
                land++;
                coastal += square.coastal() ? 1 : 0;
                metres += square.elevation();
                worth += square.kind().worth();
            }
        }
        Map<TileKind, Integer> terrains = new EnumMap<>(TileKind.class);
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                terrains.put(KINDS.get(kind), counts[kind]);
            }
        }
        return new Homeland(land, coastal, terrains, metres / Math.max(1, land), fresh, worth / Math.max(1, land));
    }

    /** The share of its land that {@link Blending} would change. */
    double strayShare() {
        Set<TileKind> kept = Blending.kept(terrains);
        return 1
                - (double) kept.stream()
                                .mapToInt(kind -> terrains.getOrDefault(kind, 0))
                                .sum()
                        / land;
    }

    /** The first rule of viability that it breaks, if this share of its land may still be blended. */
    Optional<String> flaw(double blendable, MapRules rules) {
        if (land < LEAST_LAND) {
            return Optional.of("too little land");
        } else if (rules.sea() && coastal < LEAST_COASTAL) {
            return Optional.of("no coast");
        } else if (meanElevation > HIGHEST_MEAN_METRES) {
            return Optional.of("ground too high");
        } else if (terrains.size() < FEWEST_TERRAINS || strayShare() > blendable) {
            return Optional.of("too few or too many terrains");
        }
        return rules.rivers() && freshWater == 0 ? Optional.of("no river or lake") : Optional.empty();
    }
}
