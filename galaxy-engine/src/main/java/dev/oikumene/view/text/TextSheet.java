package dev.oikumene.view.text;

import java.util.List;

/** Plain text for a terminal: a title, then labelled lines. */
public final class TextSheet {
    private static final int LABEL_WIDTH = 13;

    private final StringBuilder text = new StringBuilder();

    public TextSheet(String title) {
        text.append(title).append('\n');
    }

    TextSheet row(String label, String... phrases) {
        return rows(label, List.of(String.join(", ", phrases)));
    }

    /** The label stands beside the first line. No lines, no label. */
    public TextSheet rows(String label, List<String> lines) {
        String margin = label;
        for (String line : lines) {
            text.append("  ")
                    .append(margin)
                    .append(" ".repeat(Math.max(1, LABEL_WIDTH - margin.length())))
                    .append(line)
                    .append('\n');
            margin = "";
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
