package dev.oikumene.export.text;

import java.util.List;

/** Plain text for a terminal: a title, then labelled lines. */
public final class Sheet {
    private static final int LABEL_WIDTH = 13;

    private final StringBuilder text = new StringBuilder();

    public Sheet(String title) {
        text.append(title).append('\n');
    }

    public Sheet row(String label, String... phrases) {
        return rows(label, List.of(String.join(", ", phrases)));
    }

    /** The label stands beside the first line. No lines, no label. */
    public Sheet rows(String label, List<String> lines) {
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
