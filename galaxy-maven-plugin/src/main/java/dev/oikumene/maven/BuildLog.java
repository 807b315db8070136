package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.Progress;
import dev.oikumene.model.StarSystem;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.logging.Log;

/** The lines that the goals log. */
final class BuildLog {
    private BuildLog() {}

    static Progress stages(Log log, int nameWidth) {
        return (stage, time, result) -> log.info("  " + pad(stage, nameWidth)
                + " ".repeat(Math.max(0, 6 - Long.toString(time.toMillis()).length())) + time.toMillis() + " ms  "
                + result);
    }

    static void reasons(Log log, String action, List<String> reasons) {
        log.info(action + " because:");
        reasons.forEach(reason -> log.info("  " + reason));
    }

    static void summary(Log log, Galaxy galaxy) {
        Chart chart = galaxy.chart();
        StarSystem capital = galaxy.capital();
        log.info(String.format(
                Locale.ROOT,
                "%,d systems: %,d in the Oikumene, %,d lost colonies, %,d hidden enclaves; %,d routes; capital %s at %s",
                chart.systems().size(),
                chart.count(Classification.OIKUMENE),
                chart.count(Classification.LOST_COLONY),
                chart.count(Classification.HIDDEN_ENCLAVE),
                chart.routes().size(),
                capital.name(),
                capital.position()));
        log.info("Content hash " + galaxy.hashes().contentHash());
    }

    static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
