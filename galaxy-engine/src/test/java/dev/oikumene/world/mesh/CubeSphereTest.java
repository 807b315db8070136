package dev.oikumene.world.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CubeSphereTest {
    private static final Surface SURFACE = Surface.of(
            World.standalone(
                    WorldConfig.builder().set("id", "w").set("seed", "mesh").build()),
            128,
            64);

    @Test
    void theSphereIsClosedAndFacesOutwards() {
        Mesh mesh = new CubeSphere(SURFACE, 1).whole();
        Set<List<Integer>> edges = new HashSet<>();
        for (int at = 0; at < mesh.indices().length; at++) {
            assertThat(edges.add(List.of(mesh.indices()[at], mesh.indices()[at - at % 3 + (at + 1) % 3])))
                    .isTrue();
        }
        assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
        assertThat(mesh.vertexCount() - edges.size() / 2 + mesh.triangleCount())
                .as("Euler's characteristic")
                .isEqualTo(2);
        for (int at = 0; at < mesh.positions().length; at += 3) {
            float[] p = mesh.positions();
            float[] n = mesh.normals();
            assertThat(p[at] * n[at] + p[at + 1] * n[at + 1] + p[at + 2] * n[at + 2])
                    .isGreaterThan(0.8f);
        }
    }

    @Test
    void chunksAgreeExactlyWhereTheyMeetAndMakeUpTheWhole() {
        CubeSphere sphere = new CubeSphere(SURFACE, 1);
        Set<List<Number>> triangles = new HashSet<>();
        for (int chunk = 0; chunk < 6 * 16; chunk++) {
            triangles.addAll(triangles(sphere.chunk(chunk / 16, 4, chunk % 4, chunk % 16 / 4)));
        }
        assertThat(triangles).hasSize(12 * 32 * 32).isEqualTo(triangles(sphere.whole()));
    }

    @Test
    void verticesStandAtTheHeightOfTheMapWithNorthUp() {
        float[] p = new CubeSphere(SURFACE, 0).whole().positions();
        int raised = 0;
        for (int at = 0; at < p.length; at += 3) {
            double radius = Math.sqrt(p[at] * p[at] + p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2]);
            double metres = SURFACE.landform().elevation(p[at + 2] / radius, p[at] / radius, p[at + 1] / radius);
            assertThat((radius - 1) / 4e-6).isCloseTo(Math.max(0, metres), within(1.0));
            raised += metres > 0 ? 1 : 0;
        }
        assertThat(raised).isBetween(150, 240);
    }

    private static Set<List<Number>> triangles(Mesh mesh) {
        Set<List<Number>> triangles = new HashSet<>();
        for (int corner = 0; corner < mesh.indices().length; corner += 3) {
            List<Number> values = new ArrayList<>();
            for (int vertex : Arrays.copyOfRange(mesh.indices(), corner, corner + 3)) {
                values.add(mesh.colours()[vertex]);
                for (int axis = 0; axis < 3; axis++) {
                    values.add(mesh.positions()[3 * vertex + axis]);
                    values.add(mesh.normals()[3 * vertex + axis]);
                }
            }
            triangles.add(values);
        }
        return triangles;
    }
}
