package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.StarSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any configuration gives output that passes its check, or is refused with a message that names a parameter or a line of canon. */
class AnyConfigurationIT {
    private static final int CASES = Integer.getInteger("sweep.cases", 30);
    private static final Pattern RANGE = Pattern.compile("(-?[\\d.]+) to ([\\d.]+)$");
    private static final String SMALL =
            "stars.size.x=1200|stars.size.y=1200|stars.spcFactor=200|oikumene.coreExclusionRadius=20|oikumene.targetCount=20";

    private final Dice dice = Seed.of(System.getProperty("sweep.seed", "sweep")).dice();

    @TempDir
    Path folder;

    @Test
    void oddButSensibleGalaxiesPass() throws Exception {
        Path corpus = Files.writeString(folder.resolve("three.txt"), "Alastor\nTrullion\nMarune\n");
        List<String> odd = List.of(
                "stars.arms=1",
                "stars.center.x=-999999.5|stars.center.y=1000000",
                "stars.size.x=3000|stars.size.y=300",
                "stars.limit=1|oikumene.targetCount=1|oikumene.coreExclusionRadius=0",
                "costMap.fillProbability=1",
                "costMap.fillProbability=0",
                "costMap.padding=0",
                "routes.maxRange=0",
                "stars.arms=1|stars.spcFactor=1000|stars.dynSizeFactor=100|costMap.baseFrequency=1|costMap.wallFrequency=0.75",
                "names.corpus=" + corpus);

        assertThat(Sweep.outcomes(
                        folder,
                        odd.stream()
                                .map(pairs -> "seed=odd|" + SMALL + "|" + pairs)
                                .toList()))
                .hasSameSizeAs(odd)
                .containsOnly(Sweep.PASSED);
    }

    @Test
    void anyGalaxyPassesOrIsRefused() throws Exception {
        sweep(GalaxyConfig.parameters(), () -> SMALL + "|seed=" + dice.bits() + edition(), CASES);
    }

    /** With a prefix, the sweep also loads the SQL. */
    @Test
    void anyCanonOverAKeptReleasePassesOrIsRefused() throws Exception {
        Path kept = Fixtures.write(Fixtures.small(), folder.resolve("kept"));
        AnyCanon canon = new AnyCanon(dice, Fixtures.small().systems(), folder);
        String same =
                "seed=small|stars.size=1200|stars.spcFactor=100|oikumene.coreExclusionRadius=30|oikumene.targetCount=40";
        List<String> keeping = List.of("", "|keep.release=" + kept, "|keep.only=names|keep.release=" + kept);
        List<Parameter> varied = GalaxyConfig.parameters().stream()
                .filter(parameter ->
                        parameter.path().matches("(names|profile|bodies|trade|density)\\..*|stars\\.size.*"))
                .toList();
        sweep(
                varied,
                () -> same + edition() + keeping.get(dice.below(3)) + "|canon=" + canon.next() + "|sql.tablePrefix="
                        + List.of("gx_", "Z9_", "select_", "systems_").get(dice.below(4)),
                CASES / 2);
    }

    private String edition() {
        return "|edition=" + dice.between(1, 2);
    }

    @Test
    void anyWorldPassesOrIsRefused() throws Exception {
        List<StarSystem> systems = Fixtures.small().systems();
        List<String> products =
                List.of("globe.mapWidth=64|globe.detail=0", "strategyMap.players=3", "continent.rasterSize=64");
        sweep(
                WorldConfig.parameters(),
                () -> "id=w|seed=" + dice.bits() + edition() + "|" + products.get(dice.below(products.size()))
                        + (dice.below(3) == 0
                                ? ""
                                : "|system="
                                        + systems.get(dice.below(systems.size()))
                                                .id()),
                CASES / 3);
    }

    private void sweep(List<Parameter> parameters, Supplier<String> base, int count) throws Exception {
        List<Parameter> varied = parameters.stream()
                .filter(parameter -> parameter.kind() != Parameter.Kind.TEXT && parameter.kind() != Parameter.Kind.FILE)
                .filter(parameter -> !parameter.path().equals("edition"))
                .toList();
        List<String> configurations =
                Stream.generate(() -> base.get() + changes(varied)).limit(count).toList();

        List<String> outcomes = Sweep.outcomes(folder, configurations);

        System.out.println(Collections.frequency(outcomes, Sweep.PASSED) + " of " + count + " passed");
        assertThat(outcomes).hasSize(count).contains(Sweep.PASSED);
        assertThat(outcomes.stream().filter(outcome -> !outcome.equals(Sweep.PASSED) && !isClear(outcome, parameters)))
                .isEmpty();
    }

    private static boolean isClear(String outcome, List<Parameter> parameters) {
        return outcome.startsWith(Sweep.REFUSED)
                && !outcome.contains("please report")
                && (outcome.matches(".*canon\\d+\\.\\w+:\\d+: .*")
                        || Stream.concat(
                                        parameters.stream(),
                                        GalaxyConfig.parameters().stream()
                                                .filter(other -> other.path().contains(".")))
                                .anyMatch(parameter ->
                                        outcome.contains(parameter.path().replaceFirst("\\.[xy]$", ""))));
    }

    private String changes(List<Parameter> parameters) {
        return Stream.generate(() -> parameters.get(dice.below(parameters.size())))
                .limit(dice.between(1, 1 + parameters.size() / 5))
                .map(parameter -> "|" + parameter.path() + "=" + value(parameter))
                .collect(Collectors.joining());
    }

    /** One of its ends, or a value between them of any order of magnitude. */
    private String value(Parameter parameter) {
        Matcher range = RANGE.matcher(parameter.allowed());
        if (!range.find()) {
            String[] choices = parameter.allowed().replaceFirst("^one of ", "").split(", | or ", -1);
            return choices[dice.below(choices.length)];
        }
        int end = dice.below(4);
        if (end < 2) {
            return range.group(1 + end);
        }
        double least = Double.parseDouble(range.group(1));
        double span = Double.parseDouble(range.group(2)) - least;
        double value = least + Math.expm1(dice.unit() * Math.log1p(span));
        return parameter.kind() == Parameter.Kind.INTEGER ? Long.toString(Math.round(value)) : Double.toString(value);
    }
}
