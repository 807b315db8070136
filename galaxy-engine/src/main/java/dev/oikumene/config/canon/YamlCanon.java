package dev.oikumene.config.canon;

import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML from the parser's events, so that no resolver turns {@code No} into false or {@code 1e3} into 1000. */
final class YamlCanon {
    private static final String MERGE_KEY = "<<";

    private final String file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long aliased;

    /** {@code size} is how many values an alias of it stands for. */
    private record Anchored(Written value, long size) {}

    private YamlCanon(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(CanonLimits.BYTES);
        this.file = file;
        parser = new ParserImpl(new StreamReader(text), options);
    }

    /** Each document of the file. */
    static List<Written> read(String file, String text) {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            CanonLimits.require(
                    new Origin(file, line), lines.next().length(), CanonLimits.YAML_LINE, "characters in a line");
        }
        try {
            return new YamlCanon(file, text).documents();
        } catch (MarkedYAMLException e) {
            throw new GalaxyException(
                    new Origin(file, e.getProblemMark().getLine() + 1) + ": not valid YAML: " + e.getProblem()
                            + ". Indent with spaces, and put text in quotes if it holds \": \" or starts with a symbol",
                    e);
        } catch (ReaderException e) {
            int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw new GalaxyException(
                    new Origin(file, line) + ": YAML may not hold the control character U+"
                            + HexFormat.of().toHexDigits((char) e.getCodePoint()),
                    e);
        } catch (YAMLException | NumberFormatException e) {
            throw new GalaxyException(file + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    private List<Written> documents() {
        List<Written> documents = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (parser.getEvent().is(Event.ID.DocumentStart)) {
                documents.add(value(1));
            }
        }
        return documents;
    }

    private Written value(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        Origin origin = new Origin(file, event.getStartMark().getLine() + 1);
        CanonLimits.require(origin, depth, CanonLimits.DEPTH, "levels of nesting");
        if (event instanceof AliasEvent) {
            return alias(origin, event.getAnchor());
        }
        long before = values++;
        CanonLimits.require(origin, values, CanonLimits.VALUES, "values in a file");
        Written value = event instanceof ScalarEvent scalar
                ? new Written.Scalar(origin, scalar.getValue())
                : event.is(Event.ID.SequenceStart) ? items(origin, depth) : fields(origin, depth);
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(value, values - before));
        }
        return value;
    }

    private Written alias(Origin origin, String anchor) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw new GalaxyException(origin + ": *" + anchor
                    + " is an alias of no earlier anchor; put text that starts with * in quotes");
        }
        values += anchored.size();
        aliased += anchored.size();
        CanonLimits.require(origin, aliased, CanonLimits.ALIASED_VALUES, "values that aliases stand for");
        return anchored.value();
    }

    private Written items(Origin origin, int depth) {
        List<Written> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth + 1));
            CanonLimits.require(origin, items.size(), CanonLimits.ENTRIES, "entries");
        }
        parser.getEvent();
        return new Written.Items(origin, items);
    }

    private Written fields(Origin origin, int depth) {
        List<Written.Field> fields = new ArrayList<>();
        List<Written> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Written key = value(depth + 1);
            Written value = value(depth + 1);
            if (!(key instanceof Written.Scalar name)) {
                throw new GalaxyException(key.origin() + ": a key must be a word, not a list or a map");
            }
            if (name.text().equals(MERGE_KEY)) {
                merged.addAll(value instanceof Written.Items list ? list.items() : List.of(value));
            } else {
                fields.add(new Written.Field(key.origin(), name.text(), value));
            }
        }
        parser.getEvent();
        merge(fields, merged);
        return new Written.Fields(origin, fields);
    }

    /** A map's own keys win over merged ones, and earlier maps over later. */
    private static void merge(List<Written.Field> fields, List<Written> merged) {
        if (merged.isEmpty()) {
            return;
        }
        Set<String> keys = fields.stream().map(Written.Field::key).collect(Collectors.toCollection(HashSet::new));
        for (Written source : merged) {
            if (!(source instanceof Written.Fields map)) {
                throw new GalaxyException(source.origin() + ": << merges only maps");
            }
            for (Written.Field field : map.fields()) {
                if (keys.add(field.key())) {
                    fields.add(field);
                }
            }
        }
    }
}
