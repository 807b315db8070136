package dev.oikumene.world.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A region spans up to 34 degrees of latitude, so it seldom has as few terrains as a start may. Its rarest lowland
 * terrains therefore give way to the nearest common one. Water, hills and mountains stay.
 */
final class Blending {
    private Blending() {}

    /** The terrains that a region keeps, given how many tiles it has of each. */
    static Set<TileKind> kept(Map<TileKind, Integer> tiles) {
        List<TileKind> kinds = new ArrayList<>(tiles.keySet());
        kinds.sort(Comparator.comparing(TileKind::isLowland).thenComparing(kind -> -tiles.getOrDefault(kind, 0)));
        return Set.copyOf(kinds.subList(0, Math.min(kinds.size(), Homeland.MOST_TERRAINS)));
    }

    static Board run(Board board, int[] centres) {
        List<StrategyTile> squares = new ArrayList<>(board.squares());
        Board blended = new Board(board.side(), squares, board.rules());
        for (int centre : centres) {
            Set<TileKind> kept = kept(Homeland.of(blended, centre).terrains());
            int[] region = BoardWindow.region(board, centre).cells();
            List<Integer> models = Arrays.stream(region)
                    .filter(cell -> blended.at(cell).kind().isLowland()
                            && kept.contains(blended.at(cell).kind()))
                    .boxed()
                    .toList();
            for (int cell : region) {
                StrategyTile square = blended.at(cell);
                if (square.kind().isLowland() && !kept.contains(square.kind())) {
                    models.stream()
                            .filter(model ->
                                    !square.fertile() || blended.at(model).kind() != TileKind.DESERT)
                            .min(Comparator.comparingDouble(model -> board.distance(model, cell)))
                            .ifPresent(model -> squares.set(
                                    cell, square.with(blended.at(model).kind())));
                }
            }
        }
        return blended;
    }
}
