package dev.oikumene.config.canon;

/** Where something was written. */
public record Origin(String file, int line) implements Comparable<Origin> {
    @Override
    public int compareTo(Origin other) {
        return file.equals(other.file) ? Integer.compare(line, other.line) : file.compareTo(other.file);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
