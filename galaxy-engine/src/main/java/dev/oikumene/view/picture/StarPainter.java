package dev.oikumene.view.picture;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.StarSystem;
import java.util.List;

/** Draws systems: as points of light from afar, and close up as symbols whose shape also tells the class. */
final class StarPainter {
    /** The pixels of picture per system at which points have their nominal size. */
    private static final double NOMINAL_ROOM = 100;
    /** Points start to melt into the glow at this much light, and are gone at full light. */
    private static final double GLARE = 0.42;

    private StarPainter() {}

    static void beyondAsPoints(Canvas canvas, Viewport view, List<StarSystem> systems, SampledField light) {
        double room = (double) view.width() * view.height() / Math.max(1, systems.size()) / NOMINAL_ROOM;
        double size = Numbers.clamp(Math.sqrt(Math.sqrt(room)), 0.6, 2.8);
        double opacity = Numbers.clamp(Math.sqrt(room), 0.12, 1);
        for (StarSystem system : systems) {
            if (!system.isOikumene()) {
                point(canvas, view, system, size, opacity * contrast(light, system));
            }
        }
    }

    private static double contrast(SampledField light, StarSystem system) {
        double headroom = Numbers.clamp((1 - light.at(system.x(), system.y())) / (1 - GLARE), 0, 1);
        return headroom * headroom;
    }

    private static void point(Canvas canvas, Viewport view, StarSystem system, double size, double opacity) {
        boolean empty = system.classification() == Classification.UNINHABITED;
        // Varying the points by the size of the main world keeps the field from looking printed.
        double bulk = Numbers.clamp(system.planetary().size() / 10.0, 0, 1);
        canvas.disc(
                view.column(system.x()),
                view.row(system.y()),
                size * (empty ? 0.45 + 0.6 * bulk * bulk : 1.15),
                Palette.of(system.classification()),
                opacity * (empty ? 0.55 + 0.4 * bulk : 0.95));
    }

    static void beyondAsSymbols(Canvas canvas, Viewport view, List<StarSystem> systems, double radius) {
        for (StarSystem system : systems) {
            if (!system.isOikumene()) {
                symbol(canvas, system.classification(), view.column(system.x()), view.row(system.y()), radius);
            }
        }
    }

    static void oikumene(Canvas canvas, Viewport view, List<StarSystem> members, double radius) {
        // Shadows set the gold off from a bright sky. All come first, or crowded members would darken each other.
        for (StarSystem system : members) {
            canvas.disc(view.column(system.x()), view.row(system.y()), radius * 1.5, Palette.SPACE, 0.5);
        }
        for (StarSystem system : members) {
            symbol(canvas, Classification.OIKUMENE, view.column(system.x()), view.row(system.y()), radius);
        }
    }

    static void symbol(Canvas canvas, Classification classification, double x, double y, double radius) {
        int colour = Palette.of(classification);
        switch (classification) {
            case OIKUMENE -> {
                canvas.disc(x, y, radius * 1.4, Palette.SPACE, Numbers.clamp(radius - 2, 0, 0.5));
                canvas.disc(x, y, radius, colour, 1);
            }
            case UNINHABITED -> canvas.disc(x, y, radius * 0.45, colour, 0.85);
            case LOST_COLONY -> canvas.ring(x, y, radius * 0.9, radius * 0.5, colour, 1);
            case HIDDEN_ENCLAVE -> canvas.diamond(x, y, radius * 1.35, colour, 1);
        }
    }

    static void capital(Canvas canvas, double x, double y, double radius) {
        canvas.disc(x, y, radius * 1.3, Palette.SPACE, 0.7);
        canvas.ring(x, y, radius, Math.max(1, radius * 0.22), Palette.TEXT, 1);
        canvas.disc(x, y, radius * 0.48, Palette.of(Classification.OIKUMENE), 1);
    }
}
