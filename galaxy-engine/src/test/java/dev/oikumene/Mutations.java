package dev.oikumene;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Seeded damage to a file: to its bytes, or to one value of its JSON. */
final class Mutations {
    private static final List<String> TOKENS = List.of(
            "{",
            "}",
            "[",
            "]",
            "\"",
            ",",
            ":",
            "\\",
            "\\u0000",
            "\\ud800",
            "-",
            "/*",
            "\ufeff",
            "\0",
            "../",
            "[".repeat(3000),
            "{\"a\":".repeat(3000),
            "9".repeat(3000));
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1",
            "0.5",
            "255",
            "70000",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "1e300",
            "\"\"",
            "\"x\"",
            "\"../x\"",
            "\"\\u0000\"",
            "[]",
            "[[]]",
            "[0,0]",
            "{}");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Dice dice;

    Mutations(Dice dice) {
        this.dice = dice;
    }

    byte[] of(String name, byte[] original) throws IOException {
        return name.endsWith(".json") && dice.below(3) > 0 ? json(original) : bytes(original);
    }

    private byte[] bytes(byte[] original) {
        // A zip's directory is at its end, and other files' headers are at their start.
        int near = dice.below(Math.min(original.length, 200));
        int at = switch (dice.below(4)) {
            case 0 -> near;
            case 1 -> original.length - 1 - near;
            default -> dice.below(original.length);
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(original, 0, at);
        int resume = at + 1;
        switch (dice.below(5)) {
            case 0 -> out.write(original[at] ^ (1 << dice.below(8)));
            case 1 -> out.write(dice.below(256));
            case 2 -> out.writeBytes(TOKENS.get(dice.below(TOKENS.size())).getBytes(UTF_8));
            case 3 -> resume = Numbers.clamp(at + dice.between(-60, 60), 0, original.length);
            default -> resume = original.length;
        }
        out.write(original, resume, original.length - resume);
        return out.toByteArray();
    }

    private byte[] json(byte[] original) throws IOException {
        JsonNode root = JSON.readTree(original);
        JsonNode value = JSON.readTree(VALUES.get(dice.below(VALUES.size())));
        boolean remove = dice.below(5) == 0;
        for (JsonNode parent = root; ; ) {
            int index = dice.below(parent.size());
            String name = parent.isObject()
                    ? parent.propertyStream().toList().get(index).getKey()
                    : "";
            JsonNode child = parent.isObject() ? parent.get(name) : parent.get(index);
            if (!child.isEmpty() && dice.below(6) > 0) {
                parent = child;
                continue;
            }
            if (parent instanceof ArrayNode array) {
                array.remove(index);
                if (!remove) {
                    array.insert(index, value);
                }
            } else if (remove) {
                ((ObjectNode) parent).remove(name);
            } else {
                ((ObjectNode) parent).set(name, value);
            }
            return JSON.writeValueAsBytes(root);
        }
    }
}
