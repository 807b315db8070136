package dev.oikumene.artifact.chart;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.Point;
import dev.oikumene.model.Route;
import dev.oikumene.model.Track;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** {@code routes.json}. */
final class RoutesJson {
    static final String FILE = "routes.json";
    static final String LIST = "routes";

    private RoutesJson() {}

    static void write(OutputStream out, List<Route> routes) throws IOException {
        Json.plainList(out, json -> {}, LIST, routes, (json, route) -> {
            json.ascii("{\"originId\":\"").ascii(route.originId());
            json.ascii("\",\"destinationId\":\"").ascii(route.destinationId());
            json.ascii("\",\"cost\":").decimal(route.cost(), Json.DECIMALS);
            path(json.ascii(route.bridge() ? ",\"bridge\":true,\"path\":" : ",\"path\":"), route.path())
                    .ascii('}');
        });
    }

    /** A path as JSON: {@code [[x,y],[x,y]]}. The SQL holds the same text. */
    static String path(Track track) {
        return path(new Utf8Builder(12 * track.steps() + 64), track).toString();
    }

    private static Utf8Builder path(Utf8Builder json, Track track) {
        int x = track.start().x();
        int y = track.start().y();
        json.ascii("[[").whole(x).ascii(',').whole(y);
        for (byte direction : track.directions()) {
            x += Compass.dx(direction);
            y += Compass.dy(direction);
            json.ascii("],[").whole(x).ascii(',').whole(y);
        }
        return json.ascii("]]");
    }

    static Route read(JsonValue json) {
        return new Route(
                SystemJson.id(json, "originId"),
                SystemJson.id(json, "destinationId"),
                json.number("cost"),
                track(json.get("path")),
                json.flag("bridge"));
    }

    private static Track track(JsonValue path) {
        Point start = point(path, 0);
        byte[] directions = new byte[path.node().size() - 1];
        Point from = start;
        for (int step = 0; step < directions.length; step++) {
            Point to = point(path, step + 1);
            directions[step] = (byte) Compass.of((long) to.x() - from.x(), (long) to.y() - from.y());
            if (directions[step] < 0) {
                throw path.problem("jumps from " + from + " to " + to);
            }
            from = to;
        }
        return new Track(start, directions);
    }

    private static Point point(JsonValue path, int index) {
        JsonNode pair = path.node().path(index);
        if (pair.size() != 2 || !isCoordinate(pair.path(0)) || !isCoordinate(pair.path(1))) {
            throw path.problem("must be a list of [x, y] pairs");
        }
        return new Point(pair.path(0).intValue(), pair.path(1).intValue());
    }

    private static boolean isCoordinate(JsonNode value) {
        return value.isIntegralNumber() && value.canConvertToInt();
    }
}
