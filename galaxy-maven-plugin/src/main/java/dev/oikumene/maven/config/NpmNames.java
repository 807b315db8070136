package dev.oikumene.maven.config;

import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Maven's names and versions into npm's. */
public final class NpmNames {
    private static final int LONGEST = 214;
    private static final String SUFFIX = "-galaxy";
    private static final Pattern NAME = Pattern.compile("(@[a-z0-9][a-z0-9._-]*/)?[a-z0-9][a-z0-9._-]*");

    /** Longer numbers would not be safe integers, which npm requires. */
    private static final Pattern NUMBERS =
            Pattern.compile("[vV]?0*(\\d{1,15})(?!\\d)(?:\\.0*(\\d{1,15})(?!\\d)(?:\\.0*(\\d{1,15})(?!\\d))?)?");

    private static final Pattern LABEL = Pattern.compile("[0-9A-Za-z][0-9A-Za-z-]*");

    /** What npm refuses, and Node's own modules, which would hide the package. */
    private static final Set<String> TAKEN = Set.of(("node_modules favicon.ico assert async_hooks buffer child_process"
                    + " cluster console constants crypto dgram diagnostics_channel dns domain events fs http http2 https"
                    + " inspector module net os path perf_hooks process punycode querystring readline repl stream"
                    + " string_decoder sys timers tls trace_events tty url util v8 vm wasi worker_threads zlib")
            .split(" "));

    private NpmNames() {}

    /** The {@code npmName}, or else one made of the artifact's id and any classifier but the default. */
    public static String name(Declaration declared, String artifactId) {
        String classifier = declared.classifier();
        return declared.text("npmName")
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(NpmNames::checked)
                .orElseGet(() -> name(classifier.equals("galaxy") ? artifactId : artifactId + "-" + classifier));
    }

    static String name(String maven) {
        String name =
                maven.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]+", "-").replaceFirst("^[._-]+", "");
        if (name.isEmpty()) {
            return "galaxy";
        }
        return TAKEN.contains(name) ? name + SUFFIX : name.substring(0, Math.min(name.length(), LONGEST));
    }

    static String checked(String name) {
        if (!NAME.matcher(name).matches() || name.length() > LONGEST || TAKEN.contains(name)) {
            throw new GalaxyException("npmName: \"" + name + "\" is not a name for npm. Use at most " + LONGEST
                    + " lower-case letters, digits, dots, hyphens and underscores, perhaps after an @scope/,"
                    + " and not the name of one of Node's modules");
        }
        return name;
    }

    /** Up to three leading numbers, filled up with zeros. The rest becomes the pre-release, and what follows a + the build. */
    public static String version(String maven) {
        Matcher numbers = NUMBERS.matcher(maven);
        boolean numbered = numbers.lookingAt();
        List<String> core = new ArrayList<>();
        for (int part = 1; part <= 3; part++) {
            core.add(numbered && numbers.group(part) != null ? numbers.group(part) : "0");
        }
        String[] rest = maven.substring(numbered ? numbers.end() : 0).split("\\+", 2);
        String preRelease = labels("-", rest[0]).replaceAll("(?<=^-|\\.)0+(?=\\d+(\\.|$))", "");
        String version = String.join(".", core) + preRelease + (rest.length > 1 ? labels("+", rest[1]) : "");
        if (version.length() > LONGEST) {
            throw new GalaxyException("project.version is too long for npm; use at most " + LONGEST + " characters");
        }
        return version;
    }

    private static String labels(String mark, String text) {
        List<String> labels =
                LABEL.matcher(text).results().map(MatchResult::group).toList();
        return labels.isEmpty() ? "" : mark + String.join(".", labels);
    }
}
