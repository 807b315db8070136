package dev.oikumene.galaxy.check;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.canon.CanonEntry;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.release.Provenance;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.SystemField;
import org.jspecify.annotations.Nullable;

/** What canon and a kept release have decided, so that the generator's rules do not bind it. */
public record Exemptions(GalaxyConfig config, Provenance provenance, Authorship authorship) {
    public static Exemptions of(GalaxyConfig config, Chart chart, Provenance provenance) {
        return new Exemptions(config, provenance, Authorship.of(config, chart, provenance));
    }

    public boolean isKept(Point place) {
        return config.keep().keepsSystems() && provenance.kept().contains(place);
    }

    boolean hasGivenName(StarSystem system) {
        return provenance.kept().contains(system.position()) || authorship.decides(system.position(), SystemField.NAME);
    }

    boolean frees(StarSystem system, SystemField field) {
        return isKept(system.position()) || authorship.decides(system.position(), field);
    }

    @Nullable
    CanonEntry entry(StarSystem system) {
        return authorship.entries().get(system.position());
    }
}
