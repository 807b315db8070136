package dev.oikumene.config.canon;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.TextDecoder;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds and reads the files of a canon. */
public final class CanonFiles {
    private static final List<String> EXTENSIONS = List.of("yaml", "yml", "json", "csv", "tsv");
    private static final List<String> WORKBOOKS = List.of("xlsx", "xls", "ods", "numbers");

    private CanonFiles() {}

    /**
     * Reads a file, or all those of a folder. Mistakes within entries stay in the result, to be reported together with those
     * that only the galaxy can show.
     *
     * @param project messages name the files within this folder relative to it
     * @throws GalaxyException if a file cannot be read or parsed, or is past a limit
     */
    public static ParsedCanon read(Path fileOrFolder, Path project, Consumer<String> notes) {
        CanonParser parser = new CanonParser();
        List<GalaxyException> failures = new ArrayList<>();
        List<Path> files = files(fileOrFolder, notes);
        for (Path file : files) {
            try {
                parse(parser, shown(file, project), TextDecoder.read(file, CanonLimits.BYTES));
            } catch (IOException e) {
                failures.add(new GalaxyException(String.valueOf(e.getMessage()), e));
            } catch (GalaxyException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw new GalaxyException(
                    "The canon cannot be read:",
                    Stream.concat(
                                    failures.stream().flatMap(failure -> failure.problems().stream()),
                                    parser.mistakes.lines().stream())
                            .toList(),
                    failures);
        }
        notes.accept("Read canon from " + shown(fileOrFolder, project) + ": " + Numbers.grouped(parser.entries())
                + " entries in " + files.size() + (files.size() == 1 ? " file" : " files"));
        return parser.canon();
    }

    private static String shown(Path path, Path project) {
        Path plain = path.normalize();
        return (plain.startsWith(project) && !plain.equals(project) ? project.relativize(plain) : path).toString();
    }

    /** Reads text at hand, whose kind the name's extension tells. */
    public static ParsedCanon parse(String name, String text) {
        CanonParser parser = new CanonParser();
        parse(parser, name, text);
        return parser.canon();
    }

    private static void parse(CanonParser parser, String name, String text) {
        switch (extension(name)) {
            case "yaml", "yml" -> YamlCanon.read(name, text).forEach(parser::document);
            case "json" -> JsonCanon.read(new Origin(name, 1), text).forEach(parser::document);
            default -> SheetCanon.read(name, text, parser.mistakes, parser::entry);
        }
    }

    private static List<Path> files(Path path, Consumer<String> notes) {
        if (!Files.isDirectory(path)) {
            if (Files.exists(path) && !EXTENSIONS.contains(extension(path.toString()))) {
                throw new GalaxyException(path + " is not a .yaml, .yml, .json or .csv file, nor a folder of them");
            }
            return List.of(path);
        }
        try (Stream<Path> walk = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> all = walk.filter(file -> Files.isRegularFile(file) && !isLitter(path.relativize(file)))
                    .limit(CanonLimits.FILES + 1)
                    .sorted()
                    .toList();
            CanonLimits.require(path, all.size(), CanonLimits.FILES, "files");
            all.stream()
                    .filter(file -> WORKBOOKS.contains(extension(file.toString())))
                    .forEach(file ->
                            notes.accept("Passing over " + file + ": a workbook is read only once it is saved as CSV"));
            List<Path> files = all.stream()
                    .filter(file -> EXTENSIONS.contains(extension(file.toString())))
                    .toList();
            CanonLimits.require(
                    path,
                    files.stream().mapToLong(file -> file.toFile().length()).sum() >> 20,
                    CanonLimits.BYTES >> 20,
                    "MB");
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new GalaxyException("cannot list " + path + ": " + e.getMessage(), e);
        }
    }

    /** What editors and systems leave in a folder: hidden files, locks, and a copy of the schema. */
    private static boolean isLitter(Path relative) {
        for (Path part : relative) {
            String name = part.toString();
            if (name.startsWith(".")
                    || name.startsWith("~$")
                    || name.equals("__MACOSX")
                    || name.endsWith(".schema.json")) {
                return true;
            }
        }
        return false;
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
