package dev.oikumene.maven;

import dev.oikumene.OutputFolder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Tries many seeds, or many values of one parameter, and writes a contact sheet to {@code target/galaxy-survey}. */
@Mojo(name = "survey", threadSafe = true)
public final class SurveyMojo extends OneGalaxyMojo {
    private static final int DEFAULT_SEEDS = 24;
    private static final int MOST_VARIANTS = 200;

    /** How many seeds to try, by default 24: the pom's, then that with -2, -3 and so on. Or a comma-separated list. */
    @Parameter(property = "galaxy.seeds")
    String seeds;

    /** The parameter to vary instead of the seed, such as {@code costMap.fillProbability}. */
    @Parameter(property = "galaxy.parameter")
    String parameter;

    /** That parameter's values, separated by commas. */
    @Parameter(property = "galaxy.values")
    String values;

    @Override
    void run(Declaration request, Declaration subject) {
        GalaxyConfig base = config(subject);
        Optional<String> varied = request.text("parameter").map(String::strip);
        Optional<String> listed = request.text("values");
        Optional<String> seedChoice = request.text("seeds");
        if (varied.isPresent() != listed.isPresent() || (varied.isPresent() && seedChoice.isPresent())) {
            throw new GalaxyException("Give either -Dgalaxy.seeds, or both -Dgalaxy.parameter and -Dgalaxy.values.");
        }
        List<String> tried = listed.map(text -> split("values", text))
                .orElseGet(() ->
                        seeds(base.seed(), seedChoice.orElse("" + DEFAULT_SEEDS).strip()));

        if (base.canon() != null || base.keep().release() != null) {
            getLog().info("A survey shows what the parameters give, without canon or a kept release");
        }
        Path path = subject.pom().built(subject.classifier() + "-survey");
        AtomicInteger done = new AtomicInteger();
        try (OutputFolder folder = subject.pom().open(path)) {
            folder.writeSurvey(
                    base,
                    varied.orElse("seed"),
                    tried,
                    (value, time, figures) -> getLog().info(
                                    "[" + done.incrementAndGet() + "/" + tried.size() + "] " + value + ": " + figures));
        }
        getLog().info("Contact sheet: " + path.resolve("index.html"));
    }

    private static List<String> seeds(String base, String choice) {
        if (!choice.matches("-?\\d{1,9}")) {
            return split("seeds", choice);
        }
        int count = requireCount("seeds", Integer.parseInt(choice));
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> number == 1 ? base : base + "-" + number)
                .toList();
    }

    private static List<String> split(String name, String list) {
        List<String> items = Pattern.compile(",")
                .splitAsStream(list)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        requireCount(name, items.size());
        return items;
    }

    private static int requireCount(String name, int count) {
        if (count < 1 || count > MOST_VARIANTS) {
            throw new GalaxyException(name + ": a survey takes 1 to " + MOST_VARIANTS + " variants, not " + count);
        }
        return count;
    }
}
