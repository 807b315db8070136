package dev.oikumene.maven.incremental;

import dev.oikumene.Galaxy;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The galaxy that this JVM generated last, while memory allows. It saves {@code worlds} from reading it all back. */
public final class RecentGalaxy {
    private static volatile SoftReference<@Nullable Galaxy> recent = new SoftReference<>(null);

    private RecentGalaxy() {}

    public static void remember(Galaxy galaxy) {
        recent = new SoftReference<>(galaxy);
    }

    /** The galaxy in a folder that was written from these inputs. */
    public static Galaxy in(Path folder, Map<String, String> inputs) {
        Galaxy galaxy = recent.get();
        return galaxy != null && BuildInputs.areOf(galaxy.config(), inputs) ? galaxy : Galaxy.read(folder);
    }
}
