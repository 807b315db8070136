package dev.oikumene.view.atlas;

import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import java.nio.ByteBuffer;
import java.util.List;

/** Packs stars and planets for {@code orbits.mjs}, to the two or three digits that a diagram shows. */
final class AtlasBodies {
    private static final int SYSTEM_BYTES = 27;
    private static final int PLANET_BYTES = 10;
    private static final int FIELD_BYTES = 4;

    private AtlasBodies() {}

    static byte[] pack(List<Bodies> all) {
        ByteBuffer out = ByteBuffer.allocate(all.stream()
                .mapToInt(bodies -> SYSTEM_BYTES
                        + PLANET_BYTES * bodies.planets().size()
                        + FIELD_BYTES * bodies.asteroidFields().size())
                .sum());
        all.forEach(bodies -> put(out, bodies));
        return out.array();
    }

    private static void put(ByteBuffer out, Bodies bodies) {
        Star star = bodies.star();
        out.put(new byte[] {
            (byte) bodies.planets().size(),
            (byte) bodies.asteroidFields().size(),
            (byte) bodies.mainWorld(),
            (byte) (bodies.station() ? 1 : 0),
            (byte) (int) bodies.companion()
                    .map(companion -> AtlasData.position(companion.star().type()))
                    .orElse(-1)
        });
        out.putInt(AtlasData.position(star.type()) << 24 | star.colour());
        out.putShort(brief(star.mass()))
                .putShort(brief(star.luminosity()))
                .putShort(brief(star.temperature()))
                .putShort(brief(star.age()));
        out.putShort(brief(star.radius()))
                .putShort(brief(
                        bodies.companion().map(Bodies.Companion::separation).orElse(0.0)));
        out.putShort(brief(bodies.habitableZone().inner()))
                .putShort(brief(bodies.habitableZone().outer()))
                .putShort(brief(bodies.frostLine()));
        for (Planet planet : bodies.planets()) {
            out.putShort(brief(planet.orbit())).putShort(brief(planet.radius())).putShort((short) planet.temperature());
            out.put(new byte[] {
                (byte) AtlasData.position(planet.type()),
                (byte) planet.moons(),
                (byte) (planet.rings() ? 1 : 0),
                (byte) planet.water()
            });
        }
        bodies.asteroidFields()
                .forEach(field -> out.putShort(brief(field.inner())).putShort(brief(field.outer())));
    }

    /** A float's exponent and the first eight bits of its fraction, rounded. */
    private static short brief(double positive) {
        return (short) ((Float.floatToRawIntBits((float) positive) + (1 << 14)) >>> 15);
    }
}
