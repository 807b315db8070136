package dev.oikumene.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** A gzipped tar of one folder, with nothing of the machine or the clock in its bytes. */
public final class Tarball implements Closeable {
    /** The time that npm gives every file of a package: 1985-10-26T08:15:00Z. */
    private static final long TIME_MILLIS = 499_162_500_000L;

    private static final int COMPRESSION = 3;

    private final TarArchiveOutputStream tar;
    private final String folder;

    public Tarball(OutputStream out, String folder) throws IOException {
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(COMPRESSION);
        gzip.setBufferSize(1 << 16);
        tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GzipCompressorOutputStream(out, gzip), 1 << 16), UTF_8.name());
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
        this.folder = folder;
    }

    /** A script that names its interpreter is executable. */
    public void add(String path, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        begin(path, bytes.length, text.startsWith("#!"));
        tar.write(bytes);
        tar.closeArchiveEntry();
    }

    /** An artifact's manifest and its wanted files, each proved against the manifest. */
    public void add(String prefix, StoredArtifact artifact, Predicate<String> wanted) throws IOException {
        add(prefix + Manifest.FILE, new String(artifact.manifestBytes(), UTF_8));
        for (FileEntry file : artifact.manifest().files()) {
            if (wanted.test(file.path())) {
                begin(prefix + file.path(), file.size(), false);
                artifact.copy(file, tar);
                tar.closeArchiveEntry();
            }
        }
    }

    private void begin(String path, long size, boolean executable) throws IOException {
        TarArchiveEntry entry = new TarArchiveEntry(folder + "/" + path);
        entry.setSize(size);
        entry.setModTime(TIME_MILLIS);
        entry.setMode(executable ? 0100755 : 0100644);
        entry.setNames("", "");
        tar.putArchiveEntry(entry);
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }
}
