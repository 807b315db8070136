package dev.oikumene.maven;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that run goals in this JVM. Each starts with an empty project. */
abstract class InProcessBuilds {
    static Harness maven;

    @TempDir
    Path temp;

    Project project;

    @BeforeAll
    static void startMaven() throws Exception {
        maven = new Harness();
    }

    @BeforeEach
    void createProject() throws IOException {
        project = new Project(temp);
    }

    @AfterAll
    static void stopMaven() {
        maven.close();
    }
}
