package dev.oikumene.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Node;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PreviewGoalIT extends InProcessBuilds {
    /** The script edits the project as a designer would, with the page open in Chromium. */
    @Test
    void aPageFollowsEverySavedFileAndEndsAtTheGalaxyThatABuildGives() throws Exception {
        Project parent = new Project(temp);
        parent.artifactId = "studio";
        parent.extra = "<properties><arms>4</arms></properties>";
        project = parent.pom("", "").module("game");
        project.launcher =
                List.of(Path.of(System.getProperty("newer.maven"), "bin", "mvn").toString());
        project.pom(
                "<seed>small</seed><edition>2</edition><configFile>galaxy.json</configFile><canon>canon</canon>"
                        + "<costMap><fillProbability>0.45</fillProbability></costMap>"
                        + Project.SMALL.replace("<stars>", "<stars><arms>${arms}</arms>"),
                Project.GENERATE_AND_PACKAGE);
        project.write("galaxy.json", "{}").write("canon/first.yaml", "forbiddenNames: [Kevin]");
        maven.run(project, "lock");

        Process preview = project.start("galaxy:preview", "-Dgalaxy.port=0");
        try {
            String log = readUntilItListens(preview);
            assertThat(log).contains("ignores galaxy.lock");
            String address = log.replaceFirst("(?s).*Preview: (http://127.0.0.1:\\d+/).*", "$1");
            Node.test(
                    "preview.test.mjs",
                    Map.of("ADDRESS", address, "PROJECT", project.root.toString(), "CHROMIUM", Node.chromium()));
            String port = address.replaceAll(".*:|/", "");
            assertThat(maven.failure(project, "preview", "galaxy.port=" + port))
                    .contains("port " + port, "galaxy.port");
        } finally {
            preview.descendants().forEach(ProcessHandle::destroy);
            preview.destroy();
        }
        assertThat(project.file("target")).doesNotExist();
        assertThat(maven.run(project, "generate", "galaxy.lock.skip=true"))
                .contains("Content hash " + Files.readString(project.file("last-hash.txt")));
        assertThat(maven.failure(project, "preview", "galaxy.port=http")).contains("is not a port");
    }

    private static String readUntilItListens(Process process) throws IOException {
        BufferedReader lines = process.inputReader(UTF_8);
        StringBuilder log = new StringBuilder();
        while (log.indexOf("Preview: ") < 0) {
            String line = lines.readLine();
            assertThat(line).as(log.toString()).isNotNull();
            log.append(line).append('\n');
        }
        // A full pipe would stop it.
        new Thread(() -> {
                    try {
                        process.getInputStream().transferTo(OutputStream.nullOutputStream());
                    } catch (IOException ended) {
                        process.destroy();
                    }
                })
                .start();
        return log.toString();
    }
}
