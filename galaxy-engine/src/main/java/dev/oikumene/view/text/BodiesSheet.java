package dev.oikumene.view.text;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A system's stars and planets in words. */
public final class BodiesSheet {
    private BodiesSheet() {}

    public static void add(TextSheet sheet, Bodies bodies) {
        sheet.row("Star", star(bodies.star()));
        bodies.companion()
                .ifPresent(companion ->
                        sheet.row("Companion", star(companion.star()), "at " + units(companion.separation())));
        sheet.row("Zones", "habitable " + band(bodies.habitableZone()), "frost line " + units(bodies.frostLine()));
        sheet.rows(
                "Planets",
                IntStream.range(0, bodies.planets().size())
                        .mapToObj(index ->
                                (index + 1) + ". " + planet(bodies.planets().get(index))
                                        + (index == bodies.mainWorld() ? " (main world)" : ""))
                        .toList());
        sheet.rows(
                "Asteroids",
                bodies.asteroidFields().stream().map(BodiesSheet::band).toList());
    }

    private static String star(Star star) {
        return (star.type() == Star.Type.NEUTRON
                        ? "neutron star"
                        : "class " + star.type().label()) + ", " + brief(star.mass()) + " solar masses, "
                + brief(star.luminosity()) + " times as bright as the Sun, " + Numbers.grouped(star.temperature())
                + " K, " + brief(star.age()) + " billion years old";
    }

    private static String planet(Planet planet) {
        StringJoiner words = new StringJoiner(", ");
        words.add(EnumText.words(planet.type()) + " at " + units(planet.orbit()))
                .add("radius " + brief(planet.radius()))
                .add(planet.temperature() + " K");
        if (!planet.type().isGiant()) {
            words.add(ProfileWords.ATMOSPHERE.of(planet.atmosphere()))
                    .add(planet.water() == 0 ? "dry" : planet.water() + "% water");
        }
        if (planet.moons() > 0) {
            words.add(SystemSheet.count(planet.moons(), "moon"));
        }
        return words + (planet.rings() ? ", rings" : "");
    }

    private static String band(Bodies.Band band) {
        return brief(band.inner()) + " to " + units(band.outer());
    }

    private static String units(double distance) {
        return brief(distance) + " AU";
    }

    private static String brief(double value) {
        return Numbers.text(value, value >= 10 ? 1 : value >= 0.1 ? 2 : value >= 0.001 ? 4 : 6);
    }
}
