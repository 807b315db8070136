package dev.oikumene.config.canon;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;

/** The most canon that is read. A sheet of ten times the default galaxy is well within it. */
final class CanonLimits {
    static final int BYTES = 96 << 20;
    static final int FILES = 5_000;
    static final int ENTRIES = 250_000;
    static final int DEPTH = 12;
    /** Scalars, lists and maps in one file. */
    static final int VALUES = 6_000_000;
    /** The same, for those that aliases repeat. */
    static final int ALIASED_VALUES = 1_000_000;
    /** YAML is slow to scan a long word. */
    static final int YAML_LINE = 100_000;
    /** Each is a search of the whole map. */
    static final int OPENED_ROUTES = 1_000;

    static final int NAME = 100;
    static final int NOTES = 4_000;
    static final int TAGS = 32;
    static final int TAG = 64;

    private CanonLimits() {}

    static void require(Object where, long count, long limit, String what) {
        if (count > limit) {
            throw new GalaxyException(where + ": this is past the limit of " + Numbers.grouped(limit) + " " + what);
        }
    }
}
