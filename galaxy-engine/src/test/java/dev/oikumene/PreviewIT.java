package dev.oikumene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Classification;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Progress;
import dev.oikumene.model.StarSystem;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewIT {
    private static final GalaxyConfig START = Fixtures.smallConfig("preview").with("edition", 2);

    private final Preview preview = new Preview();

    private Set<String> stagesFor(GalaxyConfig config) {
        Set<String> ran = ConcurrentHashMap.newKeySet();
        preview.update(config, null, (stage, time, result) -> ran.add(stage));
        return ran;
    }

    /** A stage that lists too few inputs would hand on a stale result. */
    @Test
    void aChangeToAnyParameterGivesTheGalaxyThatABuildWould() {
        GalaxyConfig config = START;
        int tried = 0;
        for (Parameter parameter : GalaxyConfig.parameters()) {
            for (String other : others(parameter, config.values().get(parameter.path()))) {
                Galaxy built;
                try {
                    built = Galaxy.generate(config.with(parameter.path(), other));
                } catch (GalaxyException outOfRange) {
                    continue;
                }
                config = built.config();
                Galaxy previewed = preview.update(config, null, Progress.SILENT);
                assertThat(previewed.hashes()).as(parameter.path()).isEqualTo(built.hashes());
                assertThat(previewed.systems()).as(parameter.path()).isEqualTo(built.systems());
                tried++;
                break;
            }
        }
        assertThat(tried).isGreaterThan(GalaxyConfig.parameters().size() - 15);
    }

    private static List<String> others(Parameter parameter, String value) {
        return switch (parameter.kind()) {
            case BOOLEAN -> List.of(Boolean.toString(!Boolean.parseBoolean(value)));
            case INTEGER ->
                value == null
                        ? List.of("900", "2")
                        : List.of("" + (Long.parseLong(value) + 1), "" + (Long.parseLong(value) - 1));
            case NUMBER -> {
                double number = Double.parseDouble(value);
                yield List.of(Numbers.exact(number == 0 ? 0.5 : number * 0.9), Numbers.exact(number * 1.1));
            }
            case TEXT -> parameter.path().startsWith("keep") ? List.of() : List.of("Other");
            case CHOICE, FILE -> List.of();
        };
    }

    @Test
    void onlyTheStagesWhoseInputsChangedRunAgain(@TempDir Path temp) throws Exception {
        stagesFor(START);
        GalaxyConfig dustier = START.with("costMap.fillProbability", 0.5);
        assertThat(stagesFor(dustier)).containsExactlyInAnyOrder("cost map", "routes", "trade", "hashes");
        assertThat(stagesFor(dustier)).isEmpty();

        StarSystem capital = preview.update(dustier, null, Progress.SILENT).capital();
        Path canon = Files.writeString(
                temp.resolve("canon.yaml"), "systems: [{id: " + capital.id() + ", name: <b>Inn</b>}]");
        assertThat(stagesFor(dustier.with("canon", canon))).doesNotContain("stars", "names", "cost map", "routes");
        byte[] page = preview.page();
        assertThat(new String(page, UTF_8)).contains("&lt;b&gt;Inn&lt;/b&gt;</a> was " + capital.name());

        assertThatThrownBy(() -> stagesFor(dustier.with("oikumene.targetCount", 5000)))
                .isInstanceOf(GalaxyException.class);
        assertThat(preview.page()).isSameAs(page);
    }

    @Test
    void aSecondCapitalIsAMistakeWhicheverOfTheTwoCameFirst(@TempDir Path temp) {
        Writer writer = new Writer(Galaxy.generate(START), temp);
        List<String> capitals = Stream.of(0, 1)
                .map(index -> "capital: " + Writer.at(writer.nth(Classification.OIKUMENE, index)))
                .toList();
        GalaxyConfig both = START.with("canon", writer.file("both.yaml", String.join("\n---\n", capitals)));
        for (String capital : capitals) {
            stagesFor(START.with("canon", writer.file("one.yaml", capital)));
            assertThatThrownBy(() -> stagesFor(both)).hasMessageContaining("which disagrees with");
        }
    }

    @Test
    void aKeptReleaseIsAnInputToo() {
        GalaxyConfig growing = START.with("keep.release", "1.0").with("stars.size", 1500);
        for (Galaxy kept : List.of(Galaxy.generate(START), Galaxy.generate(START.with("edition", 1)))) {
            for (GalaxyConfig config :
                    List.of(growing, growing.with("density.radius", 3), growing.with("keep.only", "names"))) {
                assertThat(preview.update(config, kept, Progress.SILENT).hashes())
                        .isEqualTo(
                                Galaxy.generate(config, kept, Progress.SILENT).hashes());
            }
        }
    }

    /** The heap's size would count other tests' leavings. The preview's benchmark measures it, in a JVM of its own. */
    @Test
    void nothingOfTwoHundredEditsStaysButTheLast() {
        List<WeakReference<Object>> made = new ArrayList<>();
        for (int edit = 0; edit < 200; edit++) {
            GalaxyConfig config =
                    START.with("seed", "s" + edit / 10).with("costMap.fillProbability", 0.4 + edit / 2000.0);
            Galaxy galaxy = preview.update(config, null, Progress.SILENT);
            if (edit < 190) {
                Stream.of(
                                galaxy,
                                galaxy.chart().costMap(),
                                galaxy.capital(),
                                galaxy.chart().routes().get(0),
                                preview.page())
                        .forEach(part -> made.add(new WeakReference<>(part)));
            }
        }
        System.gc();
        assertThat(made.stream().filter(part -> part.get() != null).count()).isZero();
        assertThat(preview.page()).isNotEmpty();
    }
}
