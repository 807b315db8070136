package dev.oikumene.galaxy.release;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Release;

/** A galaxy as one release of it is written: the content, its identity, and the labels around it. */
public record VersionedChart(
        GalaxyConfig config, Chart chart, Hashes hashes, Provenance provenance, ChartFrame frame, Release release) {
    public VersionedChart as(Release label) {
        return new VersionedChart(config, chart, hashes, provenance, frame, label);
    }
}
