package dev.oikumene.view.text;

import static dev.oikumene.kernel.Numbers.grouped;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Route;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.TradeCode;
import dev.oikumene.model.fields.SystemField;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One charted system in words. */
public final class SystemSheet {
    private static final int LISTED = 5;

    private SystemSheet() {}

    public static TextSheet of(StarSystem system, Chart chart, Function<String, StarSystem> byId) {
        StarSystem.Attributes ratings = system.attributes();
        StarSystem.Planetary world = system.planetary();
        StarSystem.Civilization people = system.civilization();
        TextSheet sheet = new TextSheet(system.name() + " at " + system.position() + ": "
                + (system.id().equals(chart.capitalId()) ? "capital of the " : "")
                + ProfileWords.of(system.classification()));
        sheet.row("Id", system.id());
        sheet.row(
                "Main world",
                ProfileWords.SIZE.of(world.size()),
                ProfileWords.ATMOSPHERE.of(world.atmosphere()),
                ProfileWords.TEMPERATURE.of(world.temperature()),
                ProfileWords.HYDROGRAPHY.of(world.hydrography()));
        sheet.row(
                "Environment",
                ProfileWords.ENVIRONMENT.of(ratings.environment()) + " (" + ratings.environment() + ")",
                ProfileWords.RESOURCES.of(ratings.resources()) + " (" + ratings.resources() + ")",
                count(system.density().neighborCount(), "neighbour") + " (penalty "
                        + system.density().environmentPenalty() + ")");
        if (!system.hazards().isEmpty()) {
            sheet.row("Hazards", system.hazards().stream().map(Hazard::label).toArray(String[]::new));
        }
        if (people.population() > 0) {
            sheet.row(
                    "People",
                    ProfileWords.POPULATION.of(people.population()),
                    ProfileWords.STARPORT.of(people.starport()),
                    ProfileWords.TECHNOLOGY.of(ratings.technology()) + " (" + ratings.technology() + ")");
            sheet.row(
                    "Society",
                    ProfileWords.GOVERNMENT.of(people.government()),
                    count(people.factions(), "faction"),
                    ProfileWords.LAW_LEVEL.of(people.lawLevel()) + " (" + people.lawLevel() + ")");
            sheet.row(
                    "Economy",
                    "income " + grouped(system.economics().perCapitaIncome()) + " a head",
                    "gross product " + grouped(system.economics().grossWorldProduct()),
                    "trade number " + Numbers.text(system.economics().worldTradeNumber(), 1));
        }
        if (!system.tradeCodes().isEmpty()) {
            sheet.row(
                    "Trade codes",
                    system.tradeCodes().stream().map(TradeCode::label).toArray(String[]::new));
        }
        sheet.rows("Fields", fields(system));
        sheet.rows(
                "Partners",
                shortened(chart.tradePartners().stream()
                        .filter(partner -> partner.systemId().equals(system.id()))
                        .map(partner -> byId.apply(partner.partnerId()).name() + ", volume "
                                + Numbers.text(partner.volume(), 1) + ", " + count(partner.legs(), "leg"))));
        return sheet.rows(
                "Routes",
                shortened(chart.routes().stream()
                        .filter(route -> route.originId().equals(system.id())
                                || route.destinationId().equals(system.id()))
                        .sorted(Comparator.comparingDouble(Route::cost))
                        .map(route -> byId.apply(
                                                route.originId().equals(system.id())
                                                        ? route.destinationId()
                                                        : route.originId())
                                        .name()
                                + ", cost " + Numbers.text(route.cost(), 3) + (route.bridge() ? ", a bridge" : ""))));
    }

    /** A line for each group of the system's file. */
    private static List<String> fields(StarSystem system) {
        return SystemField.byGroup().entrySet().stream()
                .filter(group -> !group.getKey().isEmpty())
                .map(group -> group.getValue().stream()
                        .map(field -> field.key() + " " + field.text(system))
                        .collect(Collectors.joining(", ")))
                .toList();
    }

    static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static List<String> shortened(Stream<String> lines) {
        List<String> all = lines.toList();
        return all.size() <= LISTED + 1
                ? all
                : Stream.concat(all.stream().limit(LISTED), Stream.of("and " + grouped(all.size() - LISTED) + " more"))
                        .toList();
    }
}
