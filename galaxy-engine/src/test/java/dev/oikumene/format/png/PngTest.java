package dev.oikumene.format.png;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.kernel.ByteGrid;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

class PngTest {
    private static final int SIGNATURE_AND_HEADER_BYTES = 33;

    @Test
    void aRowWithAnUnknownFilterIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            rows.write(new byte[] {-2, 0});
        }
        ByteBuffer png = ByteBuffer.allocate(100)
                .put(Png.grey(new ByteGrid(1, 1)), 0, SIGNATURE_AND_HEADER_BYTES)
                .putInt(packed.size())
                .put(new byte[] {'I', 'D', 'A', 'T'})
                .put(packed.toByteArray());

        assertThatThrownBy(() -> Png.readGrey(new ByteArrayInputStream(png.array()), 1, 1))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("not a valid PNG");
    }
}
