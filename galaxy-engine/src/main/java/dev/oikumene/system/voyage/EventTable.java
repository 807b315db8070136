package dev.oikumene.system.voyage;

import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hazard;
import dev.oikumene.model.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and checks tables of events. */
public final class EventTable {
    private static final List<String> PLACE_CAUSES =
            List.of("anywhere", "dust", "spike", "weather", "tailwind", "core", "lawless", "jump", "gate");
    private static final List<String> CAUSES = Stream.of(
                    PLACE_CAUSES,
                    List.of("oikumene", "lost_colony", "hidden_enclave", Neighbours.UNCHARTED),
                    Arrays.stream(Hazard.values()).map(Hazard::label).toList())
            .flatMap(List::stream)
            .toList();

    private EventTable() {}

    public static List<Trip.EventKind> of(List<List<String>> rows) {
        return rows.stream()
                .map(row -> new Trip.EventKind(
                        row.get(0),
                        row.get(1),
                        row.get(2).equals("harmful"),
                        Double.parseDouble(row.get(3)),
                        row.subList(4, row.size())))
                .toList();
    }

    public static List<Trip.EventKind> checked(List<Trip.EventKind> table) {
        for (int index = 0; index < table.size(); index++) {
            Optional<String> fault = fault(table.get(index));
            if (fault.isPresent()) {
                throw new GalaxyException(
                        "Event " + index + " of the table (" + table.get(index).kind() + ") " + fault.get() + ".");
            }
        }
        return List.copyOf(table);
    }

    private static Optional<String> fault(Trip.EventKind row) {
        if (row.kind().isEmpty()) {
            return Optional.of("needs a kind");
        }
        if (!CAUSES.contains(row.cause())) {
            return Optional.of("has the cause \"" + row.cause() + "\"; use one of " + String.join(", ", CAUSES));
        }
        if (!(row.rate() >= 0 && row.rate() <= 100)) {
            return Optional.of("needs a rate from 0 to 100");
        }
        if (row.texts().isEmpty() || row.texts().contains("")) {
            return Optional.of("needs texts, none of them empty");
        }
        if (PLACE_CAUSES.contains(row.cause()) && row.texts().stream().anyMatch(text -> text.contains("{system}"))) {
            return Optional.of("uses {system}, but no system causes \"" + row.cause() + "\"");
        }
        return Optional.empty();
    }
}
