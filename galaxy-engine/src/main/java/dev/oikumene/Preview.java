package dev.oikumene;

import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Progress;
import dev.oikumene.view.preview.PreviewPage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One galaxy after another while somebody edits it, each from the stages of the last that still hold. For one thread. */
public final class Preview {
    private final StageMemory memory = new StageMemory();
    private @Nullable Galaxy shown;
    private byte[] page = PreviewPage.empty();

    /** Starts without a galaxy. */
    public Preview() {}

    /**
     * Makes the galaxy that {@link Galaxy#generate} would, and its page. If that fails, the last good one stays.
     *
     * @param kept the release that {@code keep.release} names, if it names one
     * @param progress hears only of the stages that run
     */
    public Galaxy update(GalaxyConfig config, @Nullable Galaxy kept, Progress progress) {
        Galaxy before = shown;
        if (before != null && before.config().equals(config)) {
            return before;
        }
        Galaxy galaxy = Galaxy.generate(config, kept, memory, progress);
        Lazy<byte[]> atlas = new Lazy<>(() -> atlas(galaxy.content()));
        Lazy<Optional<Comparison>> change = new Lazy<>(
                () -> Optional.ofNullable(before).map(last -> Comparison.of(last.content(), galaxy.content())));
        Parallel.run(List.of(atlas::get, change::get));
        page = PreviewPage.of(atlas.get(), change.get());
        shown = galaxy;
        return galaxy;
    }

    /** The atlas with what changed last, as HTML for {@code galaxy:preview} to serve. It is the same array until it changes. */
    public byte[] page() {
        return page;
    }

    private byte[] atlas(VersionedChart galaxy) {
        CostMap map = galaxy.chart().costMap();
        ByteArrayOutputStream html = new ByteArrayOutputStream(page.length);
        try {
            GalaxyWriter.writeAtlas(
                    html,
                    galaxy,
                    Authorship.of(galaxy.config(), galaxy.chart(), galaxy.provenance()),
                    memory.recall("costmap.png", List.of(map), () -> GalaxyWriter.png(map)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return html.toByteArray();
    }
}
