package dev.oikumene.maven;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Parameter;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.maven.config.Pom;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugins.annotations.Mojo;
import org.jspecify.annotations.Nullable;

/** Lists the goals, and every parameter with its default, range and meaning. */
@Mojo(name = "help", requiresProject = false, aggregator = true, threadSafe = true)
public final class HelpMojo extends GalaxyMojo {
    @Override
    void run(Pom pom) {

        getLog().info("Goals");
        pom.descriptor().getMojos().forEach(this::describe);
        getLog().info("");
        getLog().info("Galaxy parameters: stars.arms is <stars><arms> in the pom's <configuration>");
        list(GalaxyConfig.parameters());
        getLog().info("");
        getLog().info("World parameters, in each <worlds><world>");
        list(WorldConfig.parameters());
    }

    private void list(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            String fallback = parameter.defaultValue().isEmpty() ? "" : " = " + parameter.defaultValue();
            fallback += parameter.laterDefaults().isEmpty() ? "" : ", in edition 2 " + parameter.defaultIn(2);
            getLog().info("  " + parameter.path() + fallback + " (" + parameter.allowed() + ")");
            getLog().info("      " + parameter.description());
        }
    }

    private void describe(MojoDescriptor goal) {
        getLog().info("  galaxy:" + goal.getGoal()
                + (goal.getPhase() == null ? "" : " (phase " + goal.getPhase() + ")"));
        getLog().info("      " + plain(goal.getDescription()));
        goal.getParameters().stream()
                .filter(parameter ->
                        parameter.isEditable() && !parameter.getType().endsWith("PlexusConfiguration"))
                .forEach(parameter -> {
                    String property =
                            Objects.toString(parameter.getExpression(), "").replaceAll("\\$\\{(.*)}", " (-D$1)");
                    getLog().info("      " + parameter.getName() + property + ": " + plain(parameter.getDescription()));
                });
    }

    private static String plain(@Nullable String description) {
        return Objects.toString(description, "").replaceAll("\\s+", " ").strip();
    }
}
