package dev.oikumene.system.physics;

import dev.oikumene.config.BodiesConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Asteroid;
import dev.oikumene.model.Bodies;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Star;
import dev.oikumene.model.StarSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Makes what a system holds. Every method is a pure function of its arguments, safe on any thread. */
public final class SystemForge {
    /** The starport digit of class B; class A is above it. */
    private static final int LEAST_STATION_STARPORT = 4;

    private final BodiesConfig config;
    private final StarFormation stars;

    public SystemForge(BodiesConfig config) {
        this.config = config;
        this.stars = new StarFormation(config);
    }

    /** The primary alone. A system whose main or Earth-like world could not exist around it gets another. */
    public Star star(Seed system, StellarRegion region) {
        return stars.primary(system, region);
    }

    /** The primary of {@link #wild} with the same arguments. */
    public Star star(Seed system, StellarRegion region, boolean earthlike) {
        return earthlike ? host(system, region, MainWorld.earthlike(system)) : star(system, region);
    }

    /** The star, zones and planet count of a frontier system that has no Earth-like. */
    public SystemOutline outline(Seed system, StellarRegion region) {
        return SystemOutline.of(system, star(system, region));
    }

    /** One planet alone, counted from the star. */
    public static Planet planet(SystemOutline system, int index) {
        return PlanetFormation.at(system, Objects.checkIndex(index, system.planetCount()));
    }

    /** A frontier system, which holds an Earth-like planet exactly when asked to. */
    public Bodies wild(Seed system, StellarRegion region, boolean earthlike) {
        if (earthlike) {
            MainWorld world = MainWorld.earthlike(system);
            return around(system, host(system, region, world), world, false, false);
        }
        SystemOutline outline = outline(system, region);
        Planet[] planets = new Planet[outline.planetCount()];
        for (int i = 0; i < planets.length; i++) {
            planets[i] = PlanetFormation.at(outline, i);
        }
        return assemble(outline, List.of(planets), -1, false);
    }

    /** A charted system, built around the main world that its profile describes. */
    public Bodies charted(Seed system, StellarRegion region, StarSystem profile) {
        MainWorld world = MainWorld.of(system, profile.planetary());
        return around(system, chartedStar(system, region, profile, world), world, true, hasStation(profile));
    }

    /** What a kept system holds once canon has changed its profile. Its star stays if it can hold the new main world. */
    public Bodies revised(Seed system, StellarRegion region, StarSystem profile, StarSystem was, Bodies kept) {
        if (profile.planetary().equals(was.planetary())) {
            return new Bodies(
                    kept.star(),
                    kept.companion(),
                    kept.habitableZone(),
                    kept.frostLine(),
                    kept.planets(),
                    kept.mainWorld(),
                    kept.asteroidFields(),
                    hasStation(profile));
        }
        MainWorld world = MainWorld.of(system, profile.planetary());
        boolean suits = world.fits(kept.star()) && (!world.isLiving() || StarPhysics.isLongLived(kept.star()));
        return suits ? around(system, kept.star(), world, true, hasStation(profile)) : charted(system, region, profile);
    }

    /** The primary of {@link #charted} with the same arguments. */
    public Star chartedStar(Seed system, StellarRegion region, StarSystem profile) {
        return chartedStar(system, region, profile, MainWorld.of(system, profile.planetary()));
    }

    private Star chartedStar(Seed system, StellarRegion region, StarSystem profile, MainWorld world) {
        Optional<Star> chosen = profile.isOikumene() ? stars.sunlike(system, region) : Optional.empty();
        return chosen.isPresent() && world.fits(chosen.get()) ? chosen.get() : host(system, region, world);
    }

    /** The few hundred largest rocks of a field, no two of them close together. */
    public static List<Asteroid> asteroids(Seed system, int fieldIndex, Bodies.Band field) {
        return AsteroidFields.rocks(system, fieldIndex, field);
    }

    static boolean hasStation(StarSystem profile) {
        return profile.civilization().starport() >= LEAST_STATION_STARPORT;
    }

    private Star host(Seed system, StellarRegion region, MainWorld world) {
        Star star = star(system, region);
        boolean suits = world.fits(star) && (!world.isLiving() || stars.suitsLife(star));
        return suits ? star : stars.longLived(system, region);
    }

    private Bodies around(Seed system, Star star, MainWorld world, boolean charted, boolean station) {
        SystemOutline free = SystemOutline.of(system, star);
        Planet main = world.around(free.star());
        int slot = free.slotOf(main.orbit());
        SystemOutline outline = free.through(slot, main.orbit());
        List<Planet> planets = new ArrayList<>(outline.planetCount());
        for (int i = 0; i < outline.planetCount(); i++) {
            planets.add(i == slot ? main : PlanetFormation.at(outline, i));
        }
        return assemble(outline, planets, charted ? slot : -1, station);
    }

    private Bodies assemble(SystemOutline outline, List<Planet> planets, int mainWorld, boolean station) {
        List<Bodies.Band> fields = AsteroidFields.among(outline.seed(), planets, config.asteroidFieldChance());
        double outermost = Math.max(
                planets.isEmpty()
                        ? outline.frostLine()
                        : planets.get(planets.size() - 1).orbit(),
                fields.isEmpty() ? 0 : fields.get(fields.size() - 1).outer());
        return new Bodies(
                outline.star(),
                stars.companion(outline.seed(), outline.star(), outermost),
                outline.habitableZone(),
                outline.frostLine(),
                planets,
                mainWorld,
                fields,
                station);
    }
}
