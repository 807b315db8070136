package dev.oikumene.artifact.chart;

import dev.oikumene.format.csv.CsvWriter;
import dev.oikumene.galaxy.canon.Authorship;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.StarSystem;
import dev.oikumene.model.fields.FieldType;
import dev.oikumene.model.fields.SystemField;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** {@code systems.csv}: a row for each system, in the form that canon reads. */
final class SystemsCsv {
    static final String FILE = "systems.csv";

    private SystemsCsv() {}

    /** Added and removed systems are marked, so that the sheet alone gives the same systems. */
    static Utf8Builder text(VersionedChart galaxy, Authorship authorship) {
        CsvWriter csv = new CsvWriter();
        SystemField.ALL.forEach(field -> csv.plain(field.key()));
        csv.plain("add").plain("remove").endRow();
        for (StarSystem system : galaxy.chart().systems()) {
            for (SystemField field : SystemField.ALL) {
                cell(csv, field.type(), field.of(system));
            }
            csv.plain(authorship.adds(system.position()) ? "true" : "")
                    .plain("")
                    .endRow();
        }
        galaxy.provenance().removed().forEach((place, id) -> {
            Map<SystemField, Object> known =
                    Map.of(SystemField.ID, id, SystemField.X, place.x(), SystemField.Y, place.y());
            SystemField.ALL.forEach(field -> csv.plain(known.getOrDefault(field, "")));
            csv.plain("").plain("true").endRow();
        });
        return csv.finish();
    }

    private static void cell(CsvWriter csv, FieldType type, Object value) {
        if (type instanceof FieldType.Text) {
            csv.text((String) value);
        } else if (type instanceof FieldType.Choice choice) {
            csv.plain(choice.label(value));
        } else if (value instanceof List<?> items) {
            StringJoiner list = new StringJoiner(", ");
            boolean awkward = false;
            for (Object item : items) {
                String text =
                        type instanceof FieldType.Choices choices ? choices.of().label(item) : (String) item;
                awkward |= text.contains(",") || text.contains(";") || text.startsWith("[");
                list.add(text);
            }
            csv.text(awkward ? SystemJson.value(type, value) : list.toString());
        } else {
            csv.plain(value);
        }
    }
}
