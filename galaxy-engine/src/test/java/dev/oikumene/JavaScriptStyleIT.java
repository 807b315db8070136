package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JavaScriptStyleIT {
    @Test
    void prettierEslintAndTheTypeCheckerFindNothing() throws Exception {
        Node.Result lint = Node.tool(Path.of(""), Map.of(), "npm", "run", "lint");
        assertThat(lint.status()).as(lint.output()).isZero();
    }
}
