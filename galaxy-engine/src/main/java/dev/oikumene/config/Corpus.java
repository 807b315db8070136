package dev.oikumene.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.config.sheet.NameList;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;

/** Example names for the generator to imitate: distinct, in Unicode NFC, and sorted, since order means nothing. */
public record Corpus(List<String> names) {
    private static final int LARGEST_BYTES = 4 << 20;

    public Corpus {
        names = names.stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Reads a list as people keep one: a name a line, a run of names, or a column of a sheet. Headings, numbering, glosses,
     * markup and everything from a {@code #} on are ignored.
     *
     * @throws GalaxyException if it cannot be told where the names are
     */
    public static Corpus read(Path file) {
        return read(file, NamesConfig.CorpusReading.AUTO, note -> {});
    }

    static Corpus read(Path file, NamesConfig.CorpusReading reading, Consumer<String> notes) {
        String text = TextFile.read(file, LARGEST_BYTES);
        NameList list = reading == NamesConfig.CorpusReading.LINES || isInArtifact(file)
                ? NameList.byLines(text, file.toString())
                : NameList.read(text, file.toString());
        Corpus corpus = new Corpus(list.names());
        notes.accept("Read " + Numbers.grouped(corpus.names().size()) + " names from " + file + ": " + list.layout());
        return corpus;
    }

    /** An artifact's corpus holds the names just as its galaxy learnt them. */
    private static boolean isInArtifact(Path file) {
        Path metadata = file.resolveSibling("metadata.json");
        return file.endsWith("corpus.txt") && Files.isRegularFile(metadata) && ConfigFile.isMetadata(metadata);
    }

    /** As {@link #read}, for text at hand; {@code source} names it in messages. */
    public static Corpus parse(String text, String source) {
        return new Corpus(NameList.read(text, source).names());
    }

    /** The corpus as a file, a name a line. */
    public String text() {
        return String.join("\n", names) + "\n";
    }

    @Override
    public String toString() {
        return names.size() + " names, sha256 "
                + Digest.of(text().getBytes(UTF_8)).substring(0, 16);
    }
}
