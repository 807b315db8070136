package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("(?:]\\(|src=\")(?![a-z]+:)([^)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    @Test
    void everyLinkResolvesAndTheReadmeLeadsToEveryPageAndPicture() throws IOException {
        assertThat(faults(Path.of("..").toAbsolutePath().normalize())).isEmpty();
    }

    @Test
    void aMissingFileAMissingHeadingAndAnOrphanAreFound(@TempDir Path root) throws IOException {
        Path docs = Files.createDirectory(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), "[a](docs/a.md#whats-new) <img src=\"gone.png\">");
        Files.writeString(docs.resolve("a.md"), "## What's `new`\n[b](#comment)\n```sh\n# comment\n```\n");
        Files.writeString(docs.resolve("orphan.md"), "[me](orphan.md)");

        assertThat(faults(root))
                .containsExactly("README.md: no file gone.png", "a.md: no heading #comment", "no link to orphan.md");
    }

    private static List<String> faults(Path root) throws IOException {
        List<String> faults = new ArrayList<>();
        List<Path> reached = new ArrayList<>(List.of(root.resolve("README.md")));
        for (int next = 0; next < reached.size(); next++) {
            Path page = reached.get(next);
            for (String link : find(RELATIVE_LINK, page)) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                if (!Files.exists(target)) {
                    faults.add(page.getFileName() + ": no file " + link);
                    continue;
                }
                if (parts.length == 2 && !anchors(target).contains(parts[1])) {
                    faults.add(page.getFileName() + ": no heading " + link);
                }
                if (!reached.contains(target)) {
                    reached.add(target);
                }
            }
        }
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            files.filter(file -> file.toString().matches(".*\\.(md|png)") && !reached.contains(file))
                    .forEach(file -> faults.add("no link to " + file.getFileName()));
        }
        return faults;
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return find(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> find(Pattern pattern, Path file) throws IOException {
        if (!file.toString().endsWith(".md")) {
            return List.of();
        }
        String prose = CODE_BLOCK.matcher(Files.readString(file)).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
    }
}
