package dev.oikumene.world.continent.tiles;

import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.land.HornGradients;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Influence;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.model.Whereabouts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Every raster of a continent, by name, and the units that they are stored in. */
public final class Channels {
    public static final int SHORE = 32768;
    public static final double METRES_PER_STEP = Heights.METRES_PER_STEP;
    public static final double SLOPE_PER_STEP = 1e-4;
    public static final double KELVIN_PER_STEP = 0.1;
    public static final int MOISTURE_STEPS = 255;
    public static final double RIVER_METRES_PER_STEP = 0.1;

    /** Flow is stored as its square root, to cover both brooks and whole basins. */
    public static final double FLOW_STEPS_PER_KM = 16;

    static final int NORMAL_STEPS = 32767;
    public static final int BORDER = 128;

    private final Map<String, Channel> byName = new LinkedHashMap<>();

    public Channels(List<Channel> channels) {
        channels.forEach(channel -> byName.put(channel.name(), channel));
    }

    public static Channels of(Continent continent) {
        int size = continent.plan().size();
        Heights heights = continent.land().heights();
        Waters waters = continent.land().waters();
        Politics politics = continent.politics();
        Channel provinces = Channel.of("province", 16, true, size, politics::provinceAt);
        BorderField borders = new BorderField(provinces);
        List<Channel> all = new ArrayList<>(List.of(
                wide("height", size, cell -> SHORE + Math.floor(heights.metres().cells()[cell] / METRES_PER_STEP)),
                slope(heights.slope()),
                wide("normalEast", size, cell -> SHORE + NORMAL_STEPS * normal(continent, cell)[0]),
                wide("normalSouth", size, cell -> SHORE + NORMAL_STEPS * normal(continent, cell)[1]),
                wide("sediment", size, cell -> heights.sediment().cells()[cell] / METRES_PER_STEP),
                wide(
                        "flow",
                        size,
                        cell -> FLOW_STEPS_PER_KM * Math.sqrt(waters.flow().cells()[cell])),
                narrow("water", true, waters.mask()),
                wide(
                        "riverWidth",
                        size,
                        cell -> Math.ceil(waters.riverWidth().cells()[cell] / RIVER_METRES_PER_STEP))));
        all.addAll(cover("", continent.land().cover()));
        all.add(Channel.of("realm", 8, true, size, politics::realmAt));
        all.add(provinces);
        all.add(Channel.of("location", 16, true, size, cell -> politics.locationIds()[cell]));
        all.add(Channel.of("borderDistance", 8, false, size, cell -> BORDER + borders.distance(cell)));
        all.add(Channel.of("borderProvince", 16, true, size, borders::beyond));
        continent.influences().forEach(influence -> all.add(narrow(influence.name(), false, influence.intensity())));
        all.add(Channel.of("influence", 8, true, size, cell -> strongest(continent.influences(), cell)));
        all.addAll(cover("effective-", continent.effective()));
        Whereabouts where = continent.land().whereabouts();
        if (where != null) {
            all.add(wide("temperature", size, cell -> where.kelvin().cells()[cell] / KELVIN_PER_STEP));
            all.add(Channel.of(
                    "moisture",
                    8,
                    false,
                    size,
                    cell -> Math.round(MOISTURE_STEPS * where.moisture().cells()[cell])));
        }
        return new Channels(all);
    }

    public Channel get(String name) {
        return requireNonNull(byName.get(name), name);
    }

    public List<Channel> all() {
        return List.copyOf(byName.values());
    }

    public int size() {
        return get("height").size();
    }

    public FloatGrid metres() {
        Channel height = get("height");
        return FloatGrid.of(size(), size(), (column, row) -> (height.at(column, row) - SHORE) * METRES_PER_STEP);
    }

    public static String nameOf(Cover.Material material) {
        return EnumText.of(material);
    }

    static Channel slope(FloatGrid slope) {
        return wide("slope", slope.width(), cell -> slope.cells()[cell] / SLOPE_PER_STEP);
    }

    private static double[] normal(Continent continent, int cell) {
        int size = continent.plan().size();
        return HornGradients.normal(
                continent.land().heights().metres(), 1000 * continent.plan().cellKm(), cell % size, cell / size);
    }

    private static List<Channel> cover(String prefix, Cover cover) {
        List<Channel> channels = new ArrayList<>(List.of(narrow(prefix + "biome", true, cover.biome())));
        for (Cover.Material material : Cover.Material.values()) {
            channels.add(narrow(prefix + nameOf(material), false, cover.weights(material)));
        }
        channels.add(narrow(prefix + "forest", false, cover.forest()));
        channels.add(narrow(prefix + "wetland", false, cover.wetland()));
        return channels;
    }

    private static int strongest(List<Influence> influences, int cell) {
        int id = 0;
        int most = Influence.THRESHOLD - 1;
        for (Influence influence : influences) {
            int intensity = Byte.toUnsignedInt(influence.intensity().cells()[cell]);
            id = intensity > most ? influence.id() : id;
            most = Math.max(most, intensity);
        }
        return id;
    }

    private static Channel wide(String name, int size, IntToDoubleFunction steps) {
        return Channel.of(name, 16, false, size, cell ->
                (int) Numbers.clamp(Numbers.finite(steps.applyAsDouble(cell)) + 0.5, 0, 0xFFFF));
    }

    private static Channel narrow(String name, boolean categorical, ByteGrid grid) {
        return new Channel(name, 8, categorical, grid.width(), grid.cells());
    }
}
