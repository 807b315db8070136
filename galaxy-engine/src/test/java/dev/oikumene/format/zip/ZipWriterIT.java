package dev.oikumene.format.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipWriterIT {
    @ParameterizedTest
    @ValueSource(ints = {3, 65_535, 66_000})
    void theJdkReadsItByItsDirectoryAndAsAStream(int count, @TempDir Path temp) throws Exception {
        LocalDateTime time = LocalDateTime.of(2026, 3, 29, 2, 30, 58);
        Path file = temp.resolve("a.zip");
        Deflated text = Deflated.of(out -> out.write("stars and stars".getBytes(UTF_8)), 15, 1);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            ZipWriter zip = new ZipWriter(out, time);
            zip.add("empty", Deflated.of(nothing -> {}, 0, 0));
            for (int index = 1; index < count; index++) {
                zip.add("é/" + index, text);
            }
            zip.finish();
        }
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipInputStream stream = new ZipInputStream(Files.newInputStream(file))) {
            ZipEntry last = zip.getEntry("é/" + (count - 1));
            assertThat(zip.size()).isEqualTo(count);
            assertThat(last.getTimeLocal()).isEqualTo(time);
            assertThat(zip.getInputStream(last)).hasContent("stars and stars");
            long bytes = 0;
            while (stream.getNextEntry() != null) {
                bytes += stream.readAllBytes().length;
            }
            assertThat(bytes).isEqualTo(15L * (count - 1));
        }
    }
}
