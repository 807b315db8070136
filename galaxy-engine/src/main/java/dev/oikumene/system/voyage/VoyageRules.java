package dev.oikumene.system.voyage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.config.VoyagesConfig;
import dev.oikumene.galaxy.release.ChartFrame;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Trip;
import java.util.List;

/** What every voyage in a galaxy shares. */
public record VoyageRules(Seed seed, ChartFrame frame, VoyagesConfig config, List<Trip.EventKind> table) {
    public Seed tripSeed(String voyage, long period) {
        if (!UTF_8.newEncoder().canEncode(voyage)) {
            throw new GalaxyException("voyage must be text, without half a surrogate pair.");
        }
        return seed.derive("trips").derive(voyage).derive(period);
    }
}
