package dev.oikumene.galaxy.naming;

import dev.oikumene.kernel.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The lists that ship with the engine: words parted by spaces and line ends, under comment lines. */
final class WordList {
    private WordList() {}

    static List<String> read(String resource) {
        List<String> words = new ArrayList<>();
        for (String line : Resources.text(WordList.class, resource).split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                Collections.addAll(words, line.strip().split(" ", -1));
            }
        }
        return words;
    }
}
