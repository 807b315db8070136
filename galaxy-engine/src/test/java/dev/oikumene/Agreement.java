package dev.oikumene;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.oikumene.model.GameEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Gathers Java's answers to seeded cases, and has a script of {@code src/test/js} give the same ones. */
public final class Agreement {
    private static final JsonSerializer<Long> AS_BIGINT = new JsonSerializer<>() {
        @Override
        public void serialize(Long value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeString(value + "n");
        }
    };
    /** JavaScript has a kind of its own for a landing. */
    private static final JsonSerializer<GameEvent.Kind> AS_KIND = new JsonSerializer<>() {
        @Override
        public void serialize(GameEvent.Kind kind, JsonGenerator json, SerializerProvider provider) throws IOException {
            boolean landing = json.currentValue() instanceof GameEvent event && event.settlers() > 0;
            json.writeString(landing ? "COLONISED" : kind.name());
        }
    };

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Long.class, AS_BIGINT)
                    .addSerializer(long.class, AS_BIGINT)
                    .addSerializer(GameEvent.Kind.class, AS_KIND))
            .build();

    public final Random random = new Random(1);
    private final StringBuilder cases = new StringBuilder();

    /** Near the origin, far from it, or at an end of the 64 bits; as often negative as not. */
    public long coordinate() {
        return switch (random.nextInt(8)) {
            case 0 -> random.nextLong();
            case 1 -> random.nextBoolean() ? Long.MAX_VALUE - random.nextInt(40) : Long.MIN_VALUE + random.nextInt(40);
            case 2 -> random.nextLong() >> random.nextInt(64);
            default -> random.nextInt(-5000, 5000);
        };
    }

    /** A {@code long} arrives as a bigint, and a record as an object. */
    public void add(String kind, List<?> arguments, Object answer) throws IOException {
        cases.append(JSON.writeValueAsString(Arrays.asList(kind, arguments, answer)))
                .append('\n');
    }

    /** The cases that follow are for this installed package. */
    public void use(Path installed) throws IOException {
        add("use", List.of(installed.resolve("index.mjs").toUri().toString()), null);
    }

    public void holdsIn(String script, Path temp) throws IOException, InterruptedException {
        Node.test(
                script,
                Map.of(
                        "CASES",
                        Files.writeString(temp.resolve("cases.jsonl"), cases).toString()));
    }
}
