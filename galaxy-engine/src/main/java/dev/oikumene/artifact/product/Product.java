package dev.oikumene.artifact.product;

import dev.oikumene.model.Progress;
import dev.oikumene.view.world.MapMark;
import dev.oikumene.world.World;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Something that is made of a world, written into its folder, and proved when it is read back. */
public interface Product {
    /** Its key in the configuration, and the name of its folder in the world's. */
    String name();

    /** Generates the product and writes its files. */
    Made write(World world, WorldFiles files, Progress progress);

    /**
     * Reads its data back and adds a sentence to {@code problems} for each invariant that fails.
     *
     * @return the hash of each of its layers, computed from what was read
     */
    Map<String, String> verify(StoredWorld stored, List<String> problems);

    /** What its load writes to D1, if it has tables, from files that have passed {@link #verify}. */
    default Optional<ProductRows> rows(StoredWorld stored) {
        return Optional.empty();
    }

    /**
     * What a product tells the artifact.
     *
     * @param layers hashes by name. Each covers a frozen list of fields: data, never pictures, meshes or PNG bytes
     * @param validations by stage, what its validation found; these go into the manifest
     * @param html its part of {@code index.html}
     * @param marks what it has at known places of the globe; none unless it lines up with that
     */
    record Made(Map<String, String> layers, Map<String, String> validations, String html, List<MapMark> marks) {
        public Made(Map<String, String> layers, Map<String, String> validations, String html) {
            this(layers, validations, html, List.of());
        }
    }
}
