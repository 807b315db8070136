package dev.oikumene.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The plugin's jar names every library in it, and carries their licences. */
class ThirdPartyIT {
    private static final Path JAR = Path.of(System.getProperty("plugin.jar"));
    private static final Pattern LEGAL =
            Pattern.compile("(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice|copying|third-party).*");
    private static final Pattern LISTED = Pattern.compile("(?m)^(\\S+):(\\S+):(\\S+) \\(.*\\): (.+)$");

    private static Map<String, String> carried;
    private static List<Library> libraries;

    private record Library(String artifactId, Path jar, List<String> licences) {}

    @BeforeAll
    static void readTheList() throws IOException {
        carried = legalTexts(JAR);
        libraries = LISTED.matcher(carried.get("META-INF/THIRD-PARTY.txt"))
                .results()
                .map(line -> new Library(
                        line.group(2),
                        Path.of(
                                System.getProperty("outer.repository"),
                                line.group(1).replace('.', '/'),
                                line.group(2),
                                line.group(3),
                                line.group(2) + "-" + line.group(3) + ".jar"),
                        List.of(line.group(4).split(" or ", -1))))
                .toList();
        assertThat(libraries).isNotEmpty();
    }

    @Test
    void theListHasExactlyTheLibrariesThatAreBundled() throws IOException {
        Set<String> unaccounted = classes(JAR);
        for (Library library : libraries) {
            assertThat(unaccounted.removeAll(classes(library.jar())))
                    .as(library.artifactId() + " is bundled")
                    .isTrue();
        }

        assertThat(unaccounted)
                .filteredOn(name -> !name.startsWith("dev/oikumene/"))
                .isEmpty();
    }

    /** Only the Apache licence is one text for all: the others name their copyright holders. */
    @Test
    void everyLibraryHasTheTextOfItsLicence() {
        assertThat(libraries)
                .allSatisfy(library -> assertThat(carried.keySet())
                        .contains("META-INF/licenses/"
                                + (library.licences().contains("Apache-2.0") ? "Apache-2.0" : library.artifactId())
                                + ".txt"));
    }

    @Test
    void noNoticeOfALibraryIsLostInShading() throws IOException {
        String all = plain(String.join(" ", carried.values()));
        for (Library library : libraries) {
            legalTexts(library.jar())
                    .forEach((name, text) -> assertThat(all.contains(plain(text)))
                            .as(name + " of " + library.artifactId() + " is carried")
                            .isTrue());
        }
    }

    private static String plain(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static Set<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    }

    private static Map<String, String> legalTexts(Path jar) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (LEGAL.matcher(entry.getName()).matches()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        texts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
                    }
                }
            }
        }
        return texts;
    }
}
