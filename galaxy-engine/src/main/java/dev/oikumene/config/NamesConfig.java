package dev.oikumene.config;

import org.jspecify.annotations.Nullable;

/** How systems are named. */
public record NamesConfig(
        @Setting(value = "", doc = "A list or a sheet of example names, to imitate instead of the built-in ones.")
        @Nullable
        Corpus corpus,

        @Setting(value = "4", min = 1, max = 30, doc = "Fewest letters in a name's first word.")
        int minLength,

        @Setting(value = "12", min = 1, max = 30, doc = "Most letters in a name's first word.")
        int maxLength,

        @Setting(value = "0.12", min = 0, max = 1, doc = "Share of names that have a second word.")
        double secondWordShare,

        @Setting(value = "", min = 1, max = 2000, doc = "Comma-separated second words, instead of the built-in ones.")
        @Nullable
        String secondWords,

        @Setting(
                value = "auto",
                doc = "How the corpus is read: auto finds the names in it, and lines learns every word of every line.")
        CorpusReading corpusReading,

        @Setting(value = "false", edition2 = "true", doc = "No two first words in the Oikumene are one letter apart.")
        boolean distinctInOikumene,

        @Setting(
                value = "false",
                edition2 = "true",
                doc = "Keeps out common given names and well-known names from fiction.")
        boolean screenFamiliar,

        @Setting(value = "false", edition2 = "true", doc = "No two first words differ only by accents.")
        boolean uniqueIgnoringAccents) {

    /** How a corpus's file is read. */
    public enum CorpusReading {
        AUTO,
        LINES
    }

    /** With edition 1's rules. */
    public NamesConfig(
            @Nullable Corpus corpus,
            int minLength,
            int maxLength,
            double secondWordShare,
            @Nullable String secondWords) {
        this(corpus, minLength, maxLength, secondWordShare, secondWords, CorpusReading.AUTO, false, false, false);
    }
}
