package dev.oikumene.artifact.globe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Node;
import dev.oikumene.artifact.product.Products;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.world.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshProductIT {
    @Test
    void allFiveLevelsPassTheValidatorAndTheFinestComesInChunks(@TempDir Path temp) throws Exception {
        World world = World.standalone(WorldConfig.builder()
                .set("id", "w")
                .set("seed", "s")
                .set("globe", "")
                .build());
        Path folder = temp.resolve("out");
        Products.write(new MeshProduct(), world, folder);

        assertThat(folder.resolve("w/meshes").toFile().list()).contains("lod0.glb", "lod1.glb", "lod2.glb", "lod3.glb");
        assertThat(folder.resolve("w/meshes/lod4").toFile().list()).hasSize(96);
        Node.test("gltf.test.mjs", Map.of("FOLDER", folder.toString()));

        Files.write(
                folder.resolve("w/meshes/lod1.glb"),
                Arrays.copyOf(Files.readAllBytes(folder.resolve("w/meshes/lod1.glb")), 999));
        List<String> problems = new ArrayList<>();
        Products.verify(new MeshProduct(), world, folder, problems);
        assertThat(problems).containsExactly("w/meshes/lod1.glb is not a whole glTF binary");
    }
}
