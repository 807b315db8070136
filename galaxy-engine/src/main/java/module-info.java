/** Galaxy generation. Only the exported packages are API; the others may change in any release. */
@SuppressWarnings("requires-automatic")
module dev.oikumene {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.csv;
    requires org.apache.commons.compress;
    requires org.jsoup;
    requires org.yaml.snakeyaml;
    requires com.networknt.schema;
    requires com.dynatrace.hash4j;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.locationtech.jts;
    requires jgltf.impl.v2;
    requires pngj;

    exports dev.oikumene;
    exports dev.oikumene.config;
    exports dev.oikumene.model;
}
