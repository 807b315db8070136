package dev.oikumene.world.life;

import dev.oikumene.world.mesh.MeshBuilder;
import java.util.Arrays;

/** A point or a direction in space. */
record Vector(double x, double y, double z) {
    static final Vector RIGHT = new Vector(1, 0, 0);
    static final Vector UP = new Vector(0, 1, 0);

    Vector plus(Vector other, double times) {
        return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Turned about a unit axis that is at right angles to it. */
    Vector turned(Vector axis, double degrees) {
        double radians = Math.PI * degrees / 180;
        return plus(this, StrictMath.cos(radians) - 1).plus(axis.cross(this), StrictMath.sin(radians));
    }

    int addTo(MeshBuilder mesh, int colour) {
        return mesh.vertex(x, y, z, colour);
    }

    /** Adds an octahedron round this point. */
    void addBlob(MeshBuilder mesh, Vector axis, Vector side, double length, double width, int colour) {
        int tip = plus(axis, length).addTo(mesh, colour);
        int base = plus(axis, -length).addTo(mesh, colour);
        int[] waist = addRing(mesh, axis, side, width, 4, colour);
        for (int at = 0; at < waist.length; at++) {
            mesh.triangle(waist[at], waist[(at + 1) % 4], tip);
            mesh.triangle(waist[(at + 1) % 4], waist[at], base);
        }
    }

    /** Adds vertices in a circle round this point, counter-clockwise as seen from the axis's tip. */
    int[] addRing(MeshBuilder mesh, Vector axis, Vector side, double radius, int corners, int colour) {
        int[] ring = new int[corners];
        Arrays.setAll(
                ring,
                corner -> plus(side.turned(axis, 360.0 * corner / corners), radius)
                        .addTo(mesh, colour));
        return ring;
    }
}
