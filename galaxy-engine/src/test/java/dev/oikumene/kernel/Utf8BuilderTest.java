package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Utf8BuilderTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 7, -7, 10, -100, 1_000_000_007, Long.MAX_VALUE, Long.MIN_VALUE})
    void wholeNumbersReadAsTheJdkWritesThem(long number) {
        assertThat(new Utf8Builder(0).whole(number)).hasToString(Long.toString(number));
    }

    @Test
    void decimalsReadAsBigDecimalWritesThem() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            int decimals = random.nextInt(7);
            long units = random.nextInt(2001) * (long) Math.pow(10, random.nextInt(9)) * (random.nextInt(3) - 1);
            BigDecimal exact = BigDecimal.valueOf(units, decimals);

            assertThat(new Utf8Builder(0).ascii('=').decimal(exact.doubleValue(), decimals))
                    .hasToString("=" + exact.stripTrailingZeros().toPlainString());
        }
    }

    @Test
    void anyTextComesOutAsUtf8() throws IOException {
        Utf8Builder text = new Utf8Builder(1).ascii("a").text("Ω🚀").insert(1, "é");
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        text.add(new Utf8Builder().whole(5)).writeTo(out);

        assertThat(out.toByteArray()).isEqualTo("aéΩ🚀5".getBytes(UTF_8));
        assertThat(text.sha256()).isEqualTo(Digest.of(out.toByteArray()));
    }
}
