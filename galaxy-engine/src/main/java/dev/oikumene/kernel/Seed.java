package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.text.Normalizer;

/** A node in the tree of seeds. Children are XXH3 hashes of the parent and a name or a position. */
public record Seed(long value) {
    private static final Hasher64 XXH3 = Hashing.xxh3_64();

    /** The root of the tree. Text that looks the same gives the same seed, however it was composed. */
    public static Seed of(String text) {
        return new Seed(hash(Normalizer.normalize(text, Normalizer.Form.NFC)));
    }

    public Seed derive(String name) {
        return derive(hash(name));
    }

    public Seed derive(long index) {
        return new Seed(XXH3.hashLongLongToLong(value, index));
    }

    public Seed at(long x, long y) {
        return new Seed(XXH3.hashLongLongLongToLong(value, x, y));
    }

    public Seed at(long x, long y, long z) {
        return at(x, y).derive(z);
    }

    /** This seed as one uniform draw from [0, 1). */
    public double unit() {
        return toUnit(value);
    }

    /** A sequential stream that starts from this seed. */
    public Dice dice() {
        return new Dice(derive(0).value, derive(1).value);
    }

    static double toUnit(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }

    private static long hash(String text) {
        return XXH3.hashBytesToLong(text.getBytes(UTF_8));
    }
}
