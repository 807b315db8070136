package dev.oikumene.artifact.npm;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oikumene.artifact.runtime.RuntimeModule;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.naming.NameTables;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import dev.oikumene.view.text.ProfileWords;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The package's JavaScript, by name: the runtime's modules, and those that hold one galaxy's data. */
final class NpmModules {
    private static final ObjectMapper JSON = new ObjectMapper();

    private NpmModules() {}

    static SortedMap<String, String> of(GalaxyConfig config, String contentHash, String metadata) {
        SortedMap<String, String> modules = new TreeMap<>();
        modules.put("metadata", "export const metadata = " + metadata.strip() + ";\n");
        modules.put("phrases", constant("phrases", phrases()));
        modules.put(
                "name-tables", constant("contentHash", contentHash) + constant("nameTables", NameTables.of(config)));
        modules.put(
                "system-fields",
                constant(
                        "systemFields",
                        SystemField.ALL.stream().map(NpmModules::field).toList()));
        add(modules, "index");
        add(modules, "rows");
        return modules;
    }

    private static void add(Map<String, String> modules, String name) {
        if (!modules.containsKey(name)) {
            String source = RuntimeModule.source(name);
            modules.put(name, source);
            RuntimeModule.needs(source).forEach(needed -> add(modules, needed));
        }
    }

    private static String constant(String name, Object value) {
        return "export const " + name + " = " + JSON.valueToTree(value) + ";\n";
    }

    private static Map<String, Object> field(SystemField field) {
        FieldType type = field.type();
        boolean list = type instanceof FieldType.Choices || type instanceof FieldType.Texts;
        Map<String, Object> entry =
                new TreeMap<>(Map.of("column", field.column(), "group", field.group(), "key", field.key()));
        entry.put("kind", list ? "list" : type instanceof FieldType.Flag ? "flag" : "plain");
        if (field.since() > 1) {
            entry.put("absent", list ? "[]" : type.empty());
        }
        return entry;
    }

    private static Map<String, Object> phrases() {
        Map<String, Object> tables = new LinkedHashMap<>();
        for (ProfileWords words : ProfileWords.values()) {
            tables.put(
                    EnumText.camel(words), new TreeMap<>(Map.of("first", words.first(), "phrases", words.phrases())));
        }
        return tables;
    }
}
