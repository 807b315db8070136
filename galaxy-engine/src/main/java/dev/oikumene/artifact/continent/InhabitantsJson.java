package dev.oikumene.artifact.continent;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.continent.model.Government;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Territory;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The fields that realms and locations have only where settlement follows the world's profile. */
final class InhabitantsJson {
    private InhabitantsJson() {}

    static void realm(JsonGenerator json, Politics politics, Territory realm) throws IOException {
        Inhabitants inhabitants = politics.inhabitants();
        if (inhabitants != null) {
            json.writeStringField("government", EnumText.of(inhabitants.government(realm.id())));
        }
    }

    static void location(JsonGenerator json, Politics politics, Territory location) throws IOException {
        Inhabitants inhabitants = politics.inhabitants();
        if (inhabitants != null) {
            Settlement settlement = inhabitants.settlement(location.id());
            json.writeStringField("settlement", EnumText.of(settlement.kind()));
            json.writeNumberField("population", settlement.population());
        }
    }

    static boolean isIn(JsonValue world) {
        return world.items("realms").stream().anyMatch(realm -> realm.has("government"));
    }

    static @Nullable Inhabitants read(JsonValue world) {
        if (!isIn(world)) {
            return null;
        }
        return new Inhabitants(
                world.items("realms").stream()
                        .map(realm -> realm.choice("government", Government.values(), EnumText::of))
                        .toList(),
                world.items("locations").stream()
                        .map(place -> new Settlement(
                                place.choice("settlement", Settlement.Kind.values(), EnumText::of),
                                place.wide("population")))
                        .toList());
    }
}
