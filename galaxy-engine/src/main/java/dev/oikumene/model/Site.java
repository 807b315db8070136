package dev.oikumene.model;

/** Where a system is, charted or not. */
public record Site(long galaxy, long x, long y, long z) {
    /** Charted systems lie in galaxy 0, at z = 0. */
    public static Site of(StarSystem system) {
        return new Site(0, system.x(), system.y(), 0);
    }

    public static Site of(FrontierSystem system) {
        Position at = system.position();
        return new Site(system.galaxy(), at.x(), at.y(), at.z());
    }
}
