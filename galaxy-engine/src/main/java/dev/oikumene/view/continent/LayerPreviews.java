package dev.oikumene.view.continent;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.continent.tiles.Pyramid;
import dev.oikumene.world.continent.tiles.Tile;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A coloured picture of every layer. */
public final class LayerPreviews {
    private static final int LARGEST_PIXELS = 1024;
    private static final int[] HEAT = {0x0B0F2C, 0x3B2A7A, 0xA6407A, 0xEE8A45, 0xFBF0A8};
    private static final int[] WATERS = {0xD8D2BC, Ground.SEA.colour(), Ground.FRESHWATER.colour(), 0x2A6FD0};
    private static final List<String> MEASURES = List.of(
            "height", "slope", "sediment", "flow", "riverWidth", "forest", "wetland", "borderDistance", "corruption");
    private static final List<String> IDS = List.of("realm", "province", "location", "borderProvince", "influence");

    private LayerPreviews() {}

    /** Returns their names. */
    public static List<String> write(Channels source, ContinentPlan plan, BiConsumer<String, byte[]> files) {
        Channels level = Pyramid.level(source, plan, Tile.levels(Math.min(plan.size(), LARGEST_PIXELS)) - 1);
        Map<String, IntBinaryOperator> pictures = new LinkedHashMap<>();
        ContinentPainter painter = new ContinentPainter(level, plan);
        for (ContinentPainter.View view : ContinentPainter.View.values()) {
            pictures.put("view-" + EnumText.of(view), (x, y) -> painter.colour(view, x, y));
        }
        MEASURES.forEach(name -> pictures.put(name, heat(level.get(name))));
        pictures.put("normal", normals(level.get("normalEast"), level.get("normalSouth")));
        pictures.put("water", lookUp(level.get("water"), value -> WATERS[value]));
        GroundPalette palette = new GroundPalette(plan.ecology());
        for (String prefix : List.of("", "effective-")) {
            List<Channel> materials = Arrays.stream(Cover.Material.values())
                    .map(material -> level.get(prefix + Channels.nameOf(material)))
                    .toList();
            int size = level.size();
            pictures.put(
                    prefix + "biome", lookUp(level.get(prefix + "biome"), value -> palette.colour(Ground.of(value))));
            pictures.put(prefix + "materials", (x, y) -> painter.blend(materials, y * size + x));
        }
        IDS.forEach(name -> pictures.put(
                name, lookUp(level.get(name), id -> id == 0 ? HEAT[0] : ContinentPainter.categorical(id))));
        List<Map.Entry<String, IntBinaryOperator>> all = List.copyOf(pictures.entrySet());
        Parallel.loop(
                all.size(),
                index -> files.accept(
                        "previews/" + all.get(index).getKey() + ".png",
                        ContinentPainter.png(level.size(), all.get(index).getValue())));
        return List.copyOf(pictures.keySet());
    }

    /** A measure that starts at 0 is mostly small, so it is shown by its root. */
    private static IntBinaryOperator heat(Channel channel) {
        IntSummaryStatistics range = IntStream.range(0, channel.size() * channel.size())
                .map(channel::at)
                .summaryStatistics();
        return lookUp(channel, value -> {
            double share = (value - range.getMin()) / Math.max(1.0, range.getMax() - range.getMin());
            return ContinentPainter.ramp(HEAT, (HEAT.length - 1) * (range.getMin() == 0 ? Math.sqrt(share) : share));
        });
    }

    /** Slopes are exaggerated fourfold. */
    private static IntBinaryOperator normals(Channel east, Channel south) {
        IntUnaryOperator level = steps -> Numbers.clamp(128 + (steps - Channels.SHORE) / 64, 0, 255);
        return (x, y) -> level.applyAsInt(east.at(x, y)) << 16 | level.applyAsInt(south.at(x, y)) << 8 | 255;
    }

    private static IntBinaryOperator lookUp(Channel channel, IntUnaryOperator colour) {
        return (x, y) -> colour.applyAsInt(channel.at(x, y));
    }
}
