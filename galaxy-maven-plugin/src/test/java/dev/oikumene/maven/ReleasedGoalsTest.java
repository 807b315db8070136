package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the plugin's descriptor with that of each release. */
class ReleasedGoalsTest {
    private static final Path CURRENT = Path.of("target/classes/META-INF/maven/plugin.xml");

    static List<Path> descriptors() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../galaxy-engine/src/test/released"))) {
            return folders.filter(Files::isDirectory)
                    .map(folder -> folder.resolve("plugin.xml"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("descriptors")
    void everyGoalKeepsItsPhaseParametersAndProperties(Path released) throws Exception {
        Set<String> lost = promises(read(released));
        assertThat(lost).contains("galaxy:generate <seed> has the property ${galaxy.seed}");

        lost.removeAll(promises(read(CURRENT)));

        assertThat(lost).as("no longer true").isEmpty();
    }

    @ParameterizedTest
    @MethodSource("descriptors")
    void noGoalRequiresMoreThanItDid(Path released) throws Exception {
        PluginDescriptor current = read(CURRENT);
        for (MojoDescriptor goal : read(released).getMojos()) {
            MojoDescriptor now = current.getMojo(goal.getGoal());

            assertThat(now).as(goal.getGoal()).isNotNull();
            assertThat(required(now)).as(goal.getGoal()).isSubsetOf(required(goal));
        }
    }

    private static Set<String> promises(PluginDescriptor plugin) {
        Set<String> promises = new TreeSet<>();
        for (MojoDescriptor goal : plugin.getMojos()) {
            promises.add(goal.getFullGoalName() + " has the phase " + goal.getPhase());
            if (!goal.isProjectRequired()) {
                promises.add(goal.getFullGoalName() + " needs no project");
            }
            for (Parameter parameter : editable(goal).toList()) {
                String name = goal.getFullGoalName() + " <" + parameter.getName() + ">";
                promises.add(name + " is a " + parameter.getType());
                promises.add(name + " has the default " + parameter.getDefaultValue());
                if (parameter.getExpression() != null) {
                    promises.add(name + " has the property " + parameter.getExpression());
                }
            }
        }
        return promises;
    }

    private static List<String> required(MojoDescriptor goal) {
        return editable(goal)
                .filter(parameter -> parameter.isRequired() && parameter.getDefaultValue() == null)
                .map(Parameter::getName)
                .toList();
    }

    private static Stream<Parameter> editable(MojoDescriptor goal) {
        return goal.getParameters().stream().filter(Parameter::isEditable);
    }

    private static PluginDescriptor read(Path descriptor) throws Exception {
        try (Reader reader = Files.newBufferedReader(descriptor)) {
            return new PluginDescriptorBuilder().build(reader);
        }
    }
}
