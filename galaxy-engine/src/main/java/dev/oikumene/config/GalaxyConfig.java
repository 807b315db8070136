package dev.oikumene.config;

import dev.oikumene.model.Canon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that decides what a galaxy holds. Equal configurations give equal galaxies. */
public record GalaxyConfig(
        @Setting(
                value = "",
                required = true,
                min = 1,
                max = 1000,
                doc = "Any text. The same seed and parameters always give the same galaxy.")
        String seed,

        @Setting(
                value = "1",
                min = 1,
                max = GalaxyConfig.NEWEST_EDITION,
                doc = "Picks the defaults of the other parameters, and nothing else.")
        int edition,

        StarsConfig stars,
        CostMapConfig costMap,
        DensityConfig density,
        OikumeneConfig oikumene,
        ProfileConfig profile,
        NamesConfig names,
        RoutesConfig routes,
        TradeConfig trade,
        BodiesConfig bodies,
        FrontierConfig frontier,
        SqlConfig sql,

        @Setting(value = "", doc = "What a writer has decided: a .yaml, .yml, .json or .csv file, or a folder of them.")
        @Nullable
        Canon canon,

        KeepConfig keep,
        VoyagesConfig voyages) {

    static final int NEWEST_EDITION = 2;

    /** Of edition 1, with nothing set that came later. */
    public GalaxyConfig(
            String seed,
            StarsConfig stars,
            CostMapConfig costMap,
            DensityConfig density,
            OikumeneConfig oikumene,
            ProfileConfig profile,
            NamesConfig names,
            RoutesConfig routes,
            TradeConfig trade,
            BodiesConfig bodies,
            FrontierConfig frontier) {
        this(
                seed,
                1,
                stars,
                costMap,
                density,
                oikumene,
                profile,
                names,
                routes,
                trade,
                bodies,
                frontier,
                new SqlConfig(null),
                null,
                KeepConfig.NOTHING,
                VoyagesConfig.DEFAULTS);
    }

    /** The default galaxy for a seed, in edition 1. */
    public static GalaxyConfig of(String seed) {
        return builder().set("seed", seed).build();
    }

    public static ConfigBuilder<GalaxyConfig> builder() {
        return new ConfigBuilder<>(ParameterTree.GALAXY);
    }

    /** Every parameter, in the order of the documentation. */
    public static List<Parameter> parameters() {
        return ParameterTree.GALAXY.parameters();
    }

    /** A copy with one parameter changed, such as {@code with("routes.maxRange", 30)}. With another edition, what was at its default takes the new one. */
    public GalaxyConfig with(String path, Object value) {
        return toBuilder().set(path, value).build();
    }

    public ConfigBuilder<GalaxyConfig> toBuilder() {
        return ParameterTree.GALAXY.builderOf(this);
    }

    /**
     * The value of every parameter that has one, by path, in one spelling: {@code 40.0} and {@code 40} both come out as
     * "40". A corpus or a canon stands as a summary with its hash.
     */
    public Map<String, String> values() {
        return ParameterTree.GALAXY.values(this);
    }

    /** What is wrong between parameters that are each within their range. */
    List<String> conflicts() {
        List<String> conflicts = new ArrayList<>();
        if (profile.lostColonyPercent() + profile.hiddenEnclavePercent() > 100) {
            conflicts.add(
                    "profile.lostColonyPercent (" + profile.lostColonyPercent() + ") and profile.hiddenEnclavePercent ("
                            + profile.hiddenEnclavePercent() + ") may add up to 100 at most");
        }
        if (profile.mildMinSize() > profile.mildMaxSize()) {
            conflicts.add("profile.mildMinSize (" + profile.mildMinSize() + ") may not exceed profile.mildMaxSize ("
                    + profile.mildMaxSize() + ")");
        }
        if (names.minLength() > names.maxLength()) {
            conflicts.add("names.minLength (" + names.minLength() + ") may not exceed names.maxLength ("
                    + names.maxLength() + ")");
        }
        conflicts.addAll(sql.conflicts());
        if (keep.release() == null && (keep.contentHash() != null || keep.only() != KeepConfig.NOTHING.only())) {
            conflicts.add("keep.release is missing; expected a version, group:artifact:version, or a zip or folder");
        }
        return conflicts;
    }
}
