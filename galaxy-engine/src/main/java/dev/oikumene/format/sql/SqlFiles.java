package dev.oikumene.format.sql;

import dev.oikumene.kernel.Utf8Builder;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/** Gathers statements into numbered files of a size that D1 can import. The first step's is written last. */
final class SqlFiles {
    /** Leaves room below 6 MB for the statements that close a file, and for the checks of the first. */
    static final int FILE_BYTES = 5_950_000;
    /** The step of files that come before the first. */
    static final int PREFACE = 0;

    private final BiConsumer<String, Utf8Builder> sink;
    private final String folder;
    private final String script;
    private final IntFunction<String> opening;
    private final IntFunction<String> closing;
    private final Utf8Builder first = new Utf8Builder();
    private Utf8Builder file = new Utf8Builder();
    private String firstPath = "";
    private int firstOpeningEnd;
    private String topic = "";
    private int step;
    private int count;

    /** {@code opening} and {@code closing} give the statements around a step. */
    SqlFiles(
            BiConsumer<String, Utf8Builder> sink,
            String folder,
            String script,
            IntFunction<String> opening,
            IntFunction<String> closing) {
        this.sink = sink;
        this.folder = folder;
        this.script = script;
        this.opening = opening;
        this.closing = closing;
    }

    void topic(String name) {
        endFile();
        topic = name;
    }

    /** A file that comes before the first step, and only reads. */
    void preface(CharSequence checks) {
        sink.accept(nextPath("check"), new Utf8Builder().text(opening.apply(PREFACE) + checks));
    }

    /** The file to which that many bytes can be added. */
    Utf8Builder withRoom(int bytes) {
        if (file.length() + bytes > FILE_BYTES) {
            endFile();
        }
        if (file.isEmpty()) {
            file = ++step == 1 ? first : file;
            file.text(opening.apply(step));
            firstOpeningEnd = step == 1 ? file.length() : firstOpeningEnd;
        }
        return file;
    }

    int step() {
        return step;
    }

    private void endFile() {
        if (!file.isEmpty()) {
            file.text(closing.apply(step));
            if (step == 1) {
                firstPath = nextPath(topic);
                file = new Utf8Builder();
            } else {
                sink.accept(nextPath(topic), file);
                file.clear();
            }
        }
    }

    /** Wrangler remembers migrations by name, so the name must tell one script from another. */
    private String nextPath(String about) {
        return folder + "/" + Integer.toString(10_000 + ++count).substring(1) + "_" + about + "_" + script + ".sql";
    }

    /** Puts {@code checks} at the head of the first step, and tells how many files there are. */
    int finish(String checks) {
        endFile();
        sink.accept(firstPath, first.insert(firstOpeningEnd, checks));
        return count;
    }
}
