package dev.oikumene.artifact.continent;

import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.png.Png;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Each channel at full size, as a grey PNG. */
final class Rasters {
    private static final List<String> WIDE = List.of("height", "slope", "sediment", "flow", "riverWidth", "location");

    private Rasters() {}

    static void write(Channels channels, WorldFiles files) {
        List<Channel> all = channels.all();
        Parallel.loop(all.size(), index -> {
            Channel channel = all.get(index);
            int size = channel.size();
            files.write(
                    file(channel.name()),
                    channel.bits() == 16
                            ? Png.grey16(size, size, channel.samples())
                            : Png.grey(new ByteGrid(size, size, channel.samples())));
        });
    }

    /** Those that the others are derived from. */
    static Channels read(StoredWorld stored, JsonValue world) {
        List<String> cover = Stream.concat(
                        Stream.of("biome", "forest", "wetland"),
                        Arrays.stream(Cover.Material.values()).map(Channels::nameOf))
                .toList();
        List<String> names = Stream.of(
                        WIDE,
                        List.of("water", "corruption"),
                        WorldJson.isOnGlobe(world) ? ContinentHashes.PLACE_CHANNELS : List.<String>of(),
                        cover,
                        cover.stream().map(name -> "effective-" + name).toList(),
                        world.items("influences").stream()
                                .map(influence -> influence.text("name"))
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
        int size = world.integer("rasterSize");
        return new Channels(Parallel.map(names.size(), index -> {
            String name = names.get(index);
            boolean wide = WIDE.contains(name) || name.equals("temperature");
            byte[] samples = stored.read(
                    file(name),
                    in -> wide
                            ? Png.readGrey16(in, size, size)
                            : Png.readGrey(in, size, size).cells());
            return new Channel(name, wide ? 16 : 8, false, size, samples);
        }));
    }

    private static String file(String name) {
        return "rasters/" + name + ".png";
    }
}
