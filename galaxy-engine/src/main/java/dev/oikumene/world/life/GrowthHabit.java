package dev.oikumene.world.life;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.RuleTraits;
import java.util.List;

/** A way of growing, as an L-system that rewrites {@code A}. {@link Turtle} says what the symbols mean. */
public enum GrowthHabit {
    // axiom, production, iterations from and to, share of the rule's angle, trunk radius, leaf size, metres
    TREE("A", "F/['&A]['^A]", 6, 7, 0.8, 0.12, 0.46, 32),
    CONIFER("FA", "F[&&'FLFL]/[&&'FLFL]/[&&'FLFL]/[&&'FLFL]/[&&'FLFL]/'A", 4, 5, 1.1, 0.13, 0.55, 18),
    SHRUB("A", "F['&A]/['&A]/[!&A]", 3, 4, 0.9, 0.07, 0.3, 3),
    FERN("[~A]/[~A]/[&A]/[~A]/[&A]/[&A]/[&A]", "F~L'FL~A", 3, 5, 0.8, 0.04, 0.42, 2),
    CACTUS("A", "F[&&'F^^!A]||'F[&&'F^^!A]F", 2, 3, 1.05, 0.24, 0, 4),
    CORAL("[&A]/[&A]/[~A]", "~F/['&A]['^A]", 4, 5, 1.1, 0.17, 0, 2),
    CRYSTAL("A", "F[!&A]|[!&A]|[!&A]|[!&A]'F", 2, 3, 1.2, 0.15, 0, 5),
    SPIRE("A", "F!F!F", 1, 1, 1, 0.2, 0, 6),
    CUSHION("[A]/[&A]/[&&A]/[&&A]/[&A]/[&&A]/[&&A]", "F['~A]/['^A]", 2, 2, 0.6, 0.06, 0.75, 0.3),
    FUNGUS("[A]/[&'A]/[&!A]/[~'A]", "F~F[&&L]|[&&L]|[&&L]|[&&L]", 1, 1, 0.8, 0.13, 0.5, 1.2);

    private final String axiom;
    private final String production;
    private final int fewestIterations;
    private final int mostIterations;
    private final double spread;
    private final double trunk;
    private final double leaf;
    private final double metres;

    GrowthHabit(
            String axiom,
            String production,
            int fewest,
            int most,
            double spread,
            double trunk,
            double leaf,
            double metres) {
        this.axiom = axiom;
        this.production = production;
        fewestIterations = fewest;
        mostIterations = most;
        this.spread = spread;
        this.trunk = trunk;
        this.leaf = leaf;
        this.metres = metres;
    }

    /** A biome's habits, the dominant one first. A rule that dies grows bare spires, and one that repeats crystals. */
    static List<GrowthHabit> of(Biome biome, int wolframClass, boolean harsh) {
        if (wolframClass <= 2) {
            return List.of(wolframClass == 1 ? SPIRE : CRYSTAL);
        }
        if (harsh && biome == Biome.OCEAN) {
            return List.of(CUSHION);
        }
        return switch (biome) {
            case JUNGLE -> List.of(TREE, FERN, SHRUB);
            case CLOUD_FOREST -> List.of(CONIFER, TREE);
            case GRASSLAND -> List.of(SHRUB, TREE);
            case COAST -> List.of(FERN);
            case ALPINE_MEADOW -> List.of(CONIFER);
            case DRY_BASIN, DESERT_PLATEAU -> List.of(CACTUS);
            case OCEAN -> List.of(CORAL, FERN);
            case WOODLAND -> List.of(TREE, SHRUB);
            case TAIGA -> List.of(CONIFER, FUNGUS);
            case TUNDRA, LICHEN_FIELD -> List.of(CUSHION);
            case THORN_SCRUB -> List.of(CACTUS, CUSHION);
            case MOULD_HEATH -> List.of(FUNGUS, CUSHION);
            case SNOW_PEAK -> List.of(SPIRE);
            default -> List.of();
        };
    }

    /** Whether it can live on a planet that is not green. */
    boolean isHardy() {
        return this == CUSHION || this == FUNGUS || this == CACTUS || this == CRYSTAL || this == SPIRE;
    }

    public String axiom() {
        return axiom;
    }

    public String production() {
        return production;
    }

    /** A species of this habit that has the character of a planet's automaton, and about this hue. */
    Plant species(int id, String name, Biome biome, RuleTraits rule, int hue, Dice dice) {
        return new Plant(
                id,
                name,
                biome,
                this,
                Numbers.round(
                        Numbers.clamp(
                                spread * (15 + 50 * rule.density()) * Numbers.lerp(0.9, 1.1, dice.unit()), 15, 65),
                        1),
                Numbers.round(0.5 + 0.3 * rule.symmetry(), 3),
                Numbers.clamp(3 + (int) (4 * rule.complexity()), fewestIterations, mostIterations),
                Numbers.round(trunk * Numbers.lerp(0.8, 1.2, dice.unit()), 3),
                Math.floorMod(hue + dice.between(-25, 25), 360),
                Numbers.round(metres * Numbers.lerp(0.7, 1.3, dice.unit()), 1));
    }

    /** The radius of a tuft of leaves, in lengths of the first stem; 0 for none. */
    double leaf() {
        return leaf;
    }

    boolean isRegular() {
        return this == CRYSTAL;
    }
}
