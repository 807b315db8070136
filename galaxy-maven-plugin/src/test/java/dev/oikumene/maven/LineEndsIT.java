package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineEndsIT extends InProcessBuilds {
    @Test
    void aCheckoutWithCrlfIsNamedOnceWithItsCureAndApartFromRealDamage() throws Exception {
        maven.run(project.small(""), "generate");
        for (String file : project.snapshot("target/galaxy").keySet()) {
            if (file.matches(".*[.](json|sql|html|csv|txt)")) {
                String path = "target/galaxy/" + file;
                project.write(path, project.read(path).replaceAll("\r?\n", "\r\n"));
            }
        }
        String cure = "`**/galaxy/** -text` to .gitattributes";

        assertThat(project.fails("galaxy:check"))
                .containsOnlyOnce("CRLF")
                .contains(cure)
                .doesNotContain("SHA-256");
        assertThat(maven.failure(project, "package")).contains("CRLF", cure);
        assertThat(maven.failure(project, "diff", "galaxy.baseline=target/galaxy"))
                .contains("CRLF", cure);
        project.write(
                "target/galaxy/trade.json",
                project.read("target/galaxy/trade.json").replace('1', '2'));
        assertThat(maven.failure(project, "check")).contains(cure, "trade.json does not have the size and SHA-256");

        assertThat(maven.run(project, "generate")).contains(cure, "trade.json was edited");
        assertThat(maven.run(project, "check")).startsWith("Checked");
    }
}
