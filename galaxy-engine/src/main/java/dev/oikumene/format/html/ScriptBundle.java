package dev.oikumene.format.html;

import dev.oikumene.kernel.Resources;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Joins ES modules into one script, each in a scope of its own, because a page opened from disk may not import files.
 * It understands what the project's modules use: named imports, and exported functions, classes and constants.
 */
public final class ScriptBundle {
    private static final Pattern IMPORT =
            Pattern.compile("^import (\\{[^}]*}) from \"[^\"]*/([\\w-]+)\\.mjs\";", Pattern.MULTILINE);
    private static final Pattern EXPORT =
            Pattern.compile("^export ((?:async )?(?:function|class|const) (\\w+))", Pattern.MULTILINE);

    private final StringBuilder script = new StringBuilder("const modules = {};\n");

    /** Adds modules that lie beside a class. */
    public ScriptBundle add(Class<?> owner, List<String> names) {
        names.forEach(name -> add(name, Resources.text(owner, name + ".mjs")));
        return this;
    }

    /** Adds modules that can be run afresh: once they have run, the page has an async function of this name for that. */
    public ScriptBundle addRepeatable(String function, Class<?> owner, List<String> names) {
        script.append("async function " + function + "() {\n");
        add(owner, names);
        script.append("}\nawait " + function + "();\nglobalThis." + function + " = " + function + ";\n");
        return this;
    }

    /** Adds a module after those that it imports. */
    public ScriptBundle add(String name, String source) {
        StringJoiner exports = new StringJoiner(", ");
        String body = EXPORT.matcher(source).replaceAll(export -> {
            exports.add(export.group(2));
            return "$1";
        });
        script.append("modules[\"").append(name).append("\"] = await (async () => {\n");
        script.append(IMPORT.matcher(body).replaceAll("const $1 = modules[\"$2\"];"));
        script.append("return { ").append(exports).append(" };\n})();\n");
        return this;
    }

    /** The body of a {@code <script type="module">}. */
    public String script() {
        return script.toString();
    }
}
