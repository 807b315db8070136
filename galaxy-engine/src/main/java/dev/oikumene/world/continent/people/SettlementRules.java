package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Government;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Holds a continent's towns, ports, roads and realms against its world's profile. */
public final class SettlementRules {
    private final Continent continent;
    private final Politics politics;
    private final Inhabitants inhabitants;
    private final Society society;
    private final List<String> problems = new ArrayList<>();

    private SettlementRules(Continent continent, Inhabitants inhabitants, WorldProfile profile) {
        this.continent = continent;
        this.inhabitants = inhabitants;
        politics = continent.politics();
        society = Society.of(profile, continent.land());
    }

    public static List<String> check(Continent continent, WorldProfile profile) {
        Inhabitants inhabitants = continent.politics().inhabitants();
        if (inhabitants == null) {
            return List.of("no location says what settlement it has");
        }
        SettlementRules rules = new SettlementRules(continent, inhabitants, profile);
        rules.towns();
        rules.realms();
        continent.features().forEach(rules::feature);
        continent.roads().forEach(rules::road);
        return rules.problems;
    }

    private void towns() {
        if (inhabitants.population() != society.people()) {
            problems.add(inhabitants.population() + " people live here, but the profile gives " + society.people());
        }
        int wanted = Math.min(society.towns(), politics.locations().size());
        if (inhabitants.towns() != wanted) {
            problems.add("there are " + inhabitants.towns() + " settlements, but the profile gives " + wanted);
        }
        for (Territory location : politics.locations()) {
            Settlement town = inhabitants.settlement(location.id());
            if (town.kind() != society.kindFor(town.population())) {
                problems.add("the " + EnumText.of(town.kind()) + " of location " + location.id()
                        + " does not suit its people, their technology and the air");
            }
        }
    }

    private void realms() {
        int count = politics.realms().size();
        // A realm's site may turn out to hold no cell, so there can be fewer.
        if (society.people() > 0 && (count > society.realms() || 2 * count < society.realms())) {
            problems.add("there are " + count + " realms, but government and factions give " + society.realms());
        }
        Government ruling = society.government(true);
        Government rival = society.government(false);
        if (count > 0
                && (!inhabitants.governments().contains(ruling)
                        || Collections.frequency(inhabitants.governments(), rival) < count - 1
                        || !List.of(ruling, rival).containsAll(inhabitants.governments()))) {
            problems.add("the realms' governments are not those of the profile, which gives " + EnumText.of(ruling));
        }
        for (Territory realm : politics.realms()) {
            int seat = politics.locationIds()[continent.plan().cellAt(realm.seat())];
            if (society.people() > 0 && (seat == 0 || !politics.settled(seat))) {
                problems.add("nobody lives at the seat of realm " + realm.id());
            }
        }
    }

    private void feature(Feature feature) {
        boolean built = List.of(Feature.Kind.CAPITAL, Feature.Kind.TOWN, Feature.Kind.PORT)
                .contains(feature.kind());
        if (built && !politics.settled(feature.location())) {
            problems.add("feature " + feature.id() + " is a " + EnumText.of(feature.kind()) + " where nobody lives");
        }
        if (feature.kind() == Feature.Kind.PORT
                && !(society.sails()
                        && Landmarks.touches(
                                continent.land().waters().mask().cells(),
                                continent.plan().size(),
                                continent.plan().cellAt(feature.position()),
                                Waters.SEA))) {
            problems.add("feature " + feature.id() + " is a port without an open sea");
        }
    }

    private void road(Road road) {
        if (inhabitants.towns() < 2 || road.kind() != society.affordable(road.kind())) {
            problems.add("nobody here would build road " + road.id() + ", a " + EnumText.of(road.kind()));
        }
    }
}
