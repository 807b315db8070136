package dev.oikumene.world.terrain;

/** The shape of a planet before it has a sea: seamless, and safe for many threads. */
@FunctionalInterface
public interface Relief {
    /** The height, from about 0 to 1, at a point of the unit sphere. North is +z, and longitude 0 is +x. */
    double at(double x, double y, double z);
}
