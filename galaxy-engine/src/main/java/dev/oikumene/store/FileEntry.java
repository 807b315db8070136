package dev.oikumene.store;

/** A file of an artifact. Its path is relative, with forward slashes. */
public record FileEntry(String path, long size, String sha256) {
    static final long LARGEST_BYTES = 2L << 30;

    private static final int LONGEST_PATH = 240;

    /** Whether the path stays inside its folder on every system: plain names, none of which starts with a dot. */
    static boolean isSafe(String path) {
        char before = '/';
        for (int at = 0; at < path.length(); at++) {
            char c = path.charAt(at);
            boolean plain =
                    (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
            if (!plain && !(before != '/' && (c == '.' || c == '/'))) {
                return false;
            }
            before = c;
        }
        return before != '/' && path.length() <= LONGEST_PATH;
    }
}
