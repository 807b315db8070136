package dev.oikumene.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Validates JSON against the engine's own schemas, never those that an artifact brings. Safe for many threads. */
public final class SchemaValidator {
    private final JsonSchemaFactory factory = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private final SchemaValidatorsConfig settings =
            SchemaValidatorsConfig.builder().locale(Locale.ROOT).build();
    private final Map<String, JsonSchema> compiled = new ConcurrentHashMap<>();
    private final UnaryOperator<String> source;

    /** {@code source} gives the text of a schema by its name. */
    public SchemaValidator(UnaryOperator<String> source) {
        this.source = source;
    }

    /** What is wrong with a value. A name may point into its schema, as "routes#/$defs/route" does. */
    public List<String> violations(String name, JsonValue value) {
        return compiled.computeIfAbsent(name, this::compile).validate(value.node()).stream()
                .map(violation ->
                        value.where() + violation.getInstanceLocation() + " breaks its schema: " + violation.getError())
                .toList();
    }

    private JsonSchema compile(String name) {
        String[] parts = name.split("#", 2);
        JsonNode schema = JsonValue.parse(source.apply(parts[0]), parts[0]).node();
        return factory.getSchema(parts.length == 1 ? schema : schema.at(parts[1]), settings);
    }
}
