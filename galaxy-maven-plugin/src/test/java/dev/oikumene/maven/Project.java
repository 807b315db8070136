package dev.oikumene.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A user's project in a temporary folder, built by a real Maven against the plugin under test. */
final class Project {
    /** A galaxy that takes a moment, not seconds. */
    static final String SMALL = """
            <stars><size>1200</size><spcFactor>100</spcFactor></stars>
            <oikumene><coreExclusionRadius>30</coreExclusionRadius><targetCount>40</targetCount></oikumene>
            """;

    static final String GENERATE_AND_PACKAGE = execution("generate", "package");

    final Path root;
    final Map<String, String> environment = new HashMap<>();
    String artifactId = "data";
    String version = "1.0.0";
    String packaging = "pom";
    String extra = "";
    List<String> launcher =
            List.of(Path.of(System.getProperty("maven.home", ""), "bin", "mvn").toString());
    Path repository = Path.of(System.getProperty("it.repository", ""));

    /** What a build printed. */
    record Build(int status, String log) {
        /** The one message of a build that failed, which must not come with a stack trace. */
        String failure() {
            assertThat(status).as(log).isNotZero();
            assertThat(log)
                    .doesNotContain("\tat ", "Exception:", "Error:")
                    .contains("MojoFailureException")
                    .containsOnlyOnce("Failed to execute goal");
            return log.substring(log.indexOf("Failed to execute goal"));
        }
    }

    Project(Path root) throws IOException {
        this.root = Files.createDirectories(root);
        environment.put("MAVEN_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    }

    static String execution(String... goals) {
        return "<execution><goals><goal>" + String.join("</goal><goal>", goals) + "</goal></goals></execution>";
    }

    /** A module in a folder of its name, which inherits from this project. */
    Project module(String name) throws IOException {
        Project module = new Project(file(name));
        module.artifactId = name;
        module.version = version;
        module.extra = "<parent><groupId>test.game</groupId><artifactId>" + artifactId + "</artifactId><version>"
                + version + "</version></parent>";
        return module;
    }

    /** A copy of the sample, without its Worker. */
    Project sample() throws IOException {
        for (String path : List.of("pom.xml", "galaxy.lock", "canon/tavern-road.yaml")) {
            write(path, Files.readString(Path.of("../sample-game-data", path)));
        }
        return this;
    }

    Project small(String more) throws IOException {
        return pom("<seed>small</seed>" + SMALL + more, GENERATE_AND_PACKAGE);
    }

    Project pom(String configuration, String executions) throws IOException {
        try (InputStream template = Project.class.getResourceAsStream("pom-template.xml")) {
            return write(
                    "pom.xml",
                    new String(template.readAllBytes(), UTF_8)
                            .replace("@artifactId@", artifactId)
                            .replace("@version@", version)
                            .replace("@packaging@", packaging)
                            .replace("@extra@", extra)
                            .replace("@plugin.version@", System.getProperty("plugin.version"))
                            .replace("@executions@", executions)
                            .replace("@configuration@", configuration));
        }
    }

    /** Gives the project a local repository with its own copy of the plugin, and nothing that other tests installed. */
    void isolateRepository() throws IOException {
        Path own = Files.createTempDirectory(repository.getParent(), "it-repository-");
        try (Stream<Path> groups = Files.list(repository);
                Stream<Path> ours = Files.walk(repository.resolve("dev"))) {
            for (Path group : groups.filter(path -> !path.endsWith("dev") && !path.endsWith("test"))
                    .toList()) {
                Files.createSymbolicLink(own.resolve(group.getFileName()), group);
            }
            for (Path file : ours.toList()) {
                Files.copy(file, own.resolve(repository.relativize(file)));
            }
        }
        repository = own;
    }

    /** Runs Maven from a shell that first runs this command. */
    void after(String command) {
        launcher = Stream.concat(Stream.of("sh", "-c", command + " && exec \"$@\"", "sh"), launcher.stream())
                .toList();
    }

    Project write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
        return this;
    }

    Path file(String path) {
        return root.resolve(path);
    }

    String read(String path) throws IOException {
        return Files.readString(file(path));
    }

    JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(file(path).toFile());
    }

    /** Each file under a path with its identity and time, to show that nothing was rewritten. */
    Map<String, String> snapshot(String path) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(file(path))) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                files.put(
                        file(path).relativize(file).toString(),
                        attributes.fileKey() + " " + attributes.lastModifiedTime());
            }
        }
        return files;
    }

    String succeeds(String... arguments) throws IOException, InterruptedException {
        Build build = run(arguments);
        assertThat(build.status()).as(build.log()).isZero();
        return build.log();
    }

    String fails(String... arguments) throws IOException, InterruptedException {
        return run(arguments).failure();
    }

    Build run(String... arguments) throws IOException, InterruptedException {
        Process process = start(arguments);
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Build(process.waitFor(), log);
    }

    private Path settings() throws IOException {
        String outer = Path.of(System.getProperty("outer.repository")).toUri().toString();
        return Files.writeString(
                file(".settings.xml"),
                Files.readString(Path.of("src/it/settings.xml")).replace("@localRepositoryUrl@", outer));
    }

    Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of("-B", "-nsu", "-s", settings().toString(), "-Dmaven.repo.local=" + repository));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeAll(Set.of("SOURCE_DATE_EPOCH", "MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS", "MAVEN_ARGS"));
        builder.environment().putAll(environment);
        return builder.start();
    }
}
