package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.model.GalaxyException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints one system of the pom's galaxy, or one sector of the frontier beyond it. */
@Mojo(name = "inspect", threadSafe = true)
public final class InspectMojo extends OneGalaxyMojo {
    /** A name, an id, {@code x,y}, or by default {@code capital}. */
    @Parameter(property = "galaxy.system")
    String system;

    /** A sector of the frontier, as {@code x,y,z}, to print instead of a system. */
    @Parameter(property = "galaxy.sector")
    String sector;

    @Override
    void run(Declaration request, Declaration subject) {
        Optional<String> wanted = request.text("system");
        Optional<long[]> place = request.text("sector").map(InspectMojo::coordinates);
        if (wanted.isPresent() && place.isPresent()) {
            throw new GalaxyException("Give either -Dgalaxy.system or -Dgalaxy.sector, not both.");
        }
        String text = place.map(at -> frontier(subject).describeSector(at[0], at[1], at[2]))
                .orElseGet(() -> {
                    Galaxy galaxy = galaxy(subject);
                    return galaxy.describe(galaxy.lookUp(wanted.orElse("capital")));
                });
        text.lines().forEach(getLog()::info);
    }

    private static long[] coordinates(String text) {
        try {
            long[] numbers = Arrays.stream(text.split(",", -1))
                    .map(String::strip)
                    .mapToLong(Long::parseLong)
                    .toArray();
            if (numbers.length == 3) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            throw new GalaxyException(
                    "sector: \"" + text + "\" holds something that is not a 64-bit whole number; expected x,y,z", e);
        }
        throw new GalaxyException("sector: \"" + text + "\" is not three numbers; expected x,y,z");
    }
}
