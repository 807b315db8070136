package dev.oikumene.artifact.runtime;

import dev.oikumene.kernel.Lazy;
import dev.oikumene.kernel.Resources;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Joins modules of the runtime into one that imports nothing. Their top-level names must all differ, since they come to
 * share a scope.
 */
public final class RuntimeModule {
    private static final Pattern IMPORT =
            Pattern.compile("^import \\{[^}]*} from \"\\./([\\w-]+)\\.mjs\";\n", Pattern.MULTILINE);
    private static final Pattern PASSED_ON =
            Pattern.compile("^export \\{ ([^}]*) } from \"\\./([\\w-]+)\\.mjs\";\n", Pattern.MULTILINE);
    private static final Pattern TYPE_IMPORT = Pattern.compile("^/\\*\\* @import .*\n", Pattern.MULTILINE);
    private static final Pattern DECLARATION =
            Pattern.compile("^export ((?:async )?(?:function\\*?|class|const) (\\w+))", Pattern.MULTILINE);

    private static final Lazy<String> TEXT = new Lazy<>(() ->
            "// The runtime of a galaxy made by galaxy-maven-plugin. For Workers, browsers and Node; no dependencies.\n"
                    + of("runtime"));

    private final Set<String> joined = new HashSet<>();
    private final Set<String> exported = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    private RuntimeModule() {}

    /** {@code runtime/galaxy.mjs}. */
    public static String text() {
        return TEXT.get();
    }

    /** One module that exports what this one, which only passes on others' exports, does. */
    private static String of(String entry) {
        RuntimeModule bundle = new RuntimeModule();
        List<MatchResult> exports = PASSED_ON.matcher(source(entry)).results().toList();
        exports.forEach(export -> bundle.exported.addAll(List.of(export.group(1).split(", "))));
        exports.forEach(export -> bundle.join(export.group(2)));
        return bundle.text.toString();
    }

    /** The table between a module's backticks, so that both languages have one source of it. An indented line continues a row. */
    public static List<List<String>> table(String module) {
        String source = source(module);
        int start = source.indexOf("= `\n") + "= `\n".length();
        return source.substring(start, source.indexOf('`', start))
                .replace("\n  ", " | ")
                .lines()
                .map(line -> List.of(line.split(" \\| ")))
                .toList();
    }

    private void join(String module) {
        if (joined.add(module)) {
            String source = source(module);
            IMPORT.matcher(source).results().forEach(needed -> join(needed.group(1)));
            String alone =
                    TYPE_IMPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll("");
            text.append('\n')
                    .append(DECLARATION
                            .matcher(alone)
                            .replaceAll(found -> exported.contains(found.group(2)) ? "$0" : "$1"));
        }
    }

    /** One module as it is written. */
    public static String source(String module) {
        return Resources.text(RuntimeModule.class, module + ".mjs");
    }

    /** The modules that one needs directly. */
    public static List<String> needs(String source) {
        return Stream.concat(
                        IMPORT.matcher(source).results().map(found -> found.group(1)),
                        PASSED_ON.matcher(source).results().map(found -> found.group(2)))
                .toList();
    }
}
