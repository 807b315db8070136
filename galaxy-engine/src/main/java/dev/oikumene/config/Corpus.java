package dev.oikumene.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.kernel.Digest;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Example names for the generator to imitate: distinct, in Unicode NFC, and sorted, since order means nothing. */
public record Corpus(List<String> names) {
    private static final int LARGEST_BYTES = 4 << 20;
    private static final int LONGEST_NAME = 100;

    public Corpus {
        names = names.stream()
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
                .distinct()
                .sorted()
                .toList();
    }

    /** Reads one name a line. Blank lines, and everything from a {@code #} on, are ignored. */
    public static Corpus read(Path file) {
        return parse(TextFile.read(file, LARGEST_BYTES), file.toString());
    }

    /** As {@link #read}, for text at hand; {@code source} names it in messages. */
    public static Corpus parse(String text, String source) {
        Pattern spaces = Pattern.compile("[\\h\\x{FEFF}\\x{200B}\\x1A]+");
        List<String> names = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            int comment = line.indexOf('#');
            String name = spaces.matcher(comment < 0 ? line : line.substring(0, comment))
                    .replaceAll(" ")
                    .strip();
            if (name.length() > LONGEST_NAME) {
                throw new GalaxyException(source + ", line " + number + ", is longer than " + LONGEST_NAME
                        + " characters; write one name a line");
            }
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            throw new GalaxyException(source + " holds no names; write one a line");
        }
        return new Corpus(names);
    }

    /** The corpus as a file that {@link #parse} reads back. */
    public String text() {
        return String.join("\n", names) + "\n";
    }

    @Override
    public String toString() {
        return names.size() + " names, sha256 "
                + Digest.of(text().getBytes(UTF_8)).substring(0, 16);
    }
}
