package dev.oikumene.artifact.chart;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.model.TradePartner;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** {@code trade.json}. */
final class TradeJson {
    static final String FILE = "trade.json";
    static final String LIST = "partners";

    private TradeJson() {}

    static void write(OutputStream out, List<TradePartner> partners) throws IOException {
        Json.list(out, json -> {}, LIST, partners, (json, partner) -> {
            json.writeStringField("systemId", partner.systemId());
            json.writeNumberField("rank", partner.rank());
            json.writeStringField("partnerId", partner.partnerId());
            Json.decimal(json, "volume", partner.volume());
            json.writeNumberField("legs", partner.legs());
        });
    }

    static TradePartner read(JsonValue json) {
        return new TradePartner(
                SystemJson.id(json, "systemId"),
                json.integer("rank"),
                SystemJson.id(json, "partnerId"),
                json.number("volume"),
                json.integer("legs"));
    }
}
