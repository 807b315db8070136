package dev.oikumene.artifact.globe;

import static java.util.Objects.requireNonNull;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.gltf.Glb;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Progress;
import dev.oikumene.world.World;
import dev.oikumene.world.mesh.CubeSphere;
import dev.oikumene.world.terrain.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A planet as meshes. They follow from what the globe's layers hash, so they have no layer of their own. */
public final class MeshProduct implements Product {
    private static final String INDEX = "meshes.json";
    private static final int FORMAT_VERSION = 1;
    private static final int CHUNKED_LEVEL = 4;
    private static final int CHUNKS_ACROSS = 4;
    private static final int CLIMATE_ROWS = 128;

    private record Part(String file, int level, int triangles, double x, double y, double z) {}

    @Override
    public String name() {
        return "meshes";
    }

    @Override
    public Made write(World world, WorldFiles files, Progress progress) {
        int detail = requireNonNull(world.config().globe()).detail();
        List<Part> parts = progress.stage(
                "meshes",
                () -> write(world, detail, files),
                made -> Numbers.grouped(made.stream().mapToLong(Part::triangles).sum()) + " triangles up to detail "
                        + detail);
        files.stream(
                INDEX,
                out -> Json.list(
                        out,
                        json -> {
                            json.writeNumberField("formatVersion", FORMAT_VERSION);
                            Json.decimal(json, "radiiPerMetre", CubeSphere.RADII_PER_METRE);
                        },
                        "meshes",
                        parts,
                        (json, part) -> {
                            json.writeStringField("file", part.file());
                            json.writeNumberField("level", part.level());
                            json.writeNumberField("triangles", part.triangles());
                            if (part.level() == CHUNKED_LEVEL) {
                                Json.object(json, "center", centre -> {
                                    Json.decimal(centre, "x", part.x());
                                    Json.decimal(centre, "y", part.y());
                                    Json.decimal(centre, "z", part.z());
                                });
                            }
                        }));
        return new Made(Map.of(), Map.of(), "");
    }

    private static List<Part> write(World world, int detail, WorldFiles files) {
        Surface surface = Surface.of(world, 2 * CLIMATE_ROWS, CLIMATE_ROWS);
        List<Part> parts = new ArrayList<>();
        for (int level = 0; level <= detail; level++) {
            CubeSphere sphere = new CubeSphere(surface, level);
            if (level < CHUNKED_LEVEL) {
                parts.add(write("lod" + level, level, sphere.whole(), files));
                continue;
            }
            int each = CHUNKS_ACROSS * CHUNKS_ACROSS;
            parts.addAll(Parallel.map(CubeSphere.FACES.size() * each, chunk -> {
                int column = chunk % CHUNKS_ACROSS;
                int row = chunk % each / CHUNKS_ACROSS;
                String name =
                        "lod" + CHUNKED_LEVEL + "/" + CubeSphere.FACES.get(chunk / each) + "-" + column + "-" + row;
                return write(name, CHUNKED_LEVEL, sphere.chunk(chunk / each, CHUNKS_ACROSS, column, row), files);
            }));
        }
        return parts;
    }

    private static Part write(String name, int level, Mesh mesh, WorldFiles files) {
        files.write(name + ".glb", Glb.of(name, mesh));
        int middle = mesh.vertexCount() / 2 * 3;
        float[] positions = mesh.positions();
        return new Part(
                name + ".glb",
                level,
                mesh.triangleCount(),
                positions[middle],
                positions[middle + 1],
                positions[middle + 2]);
    }

    @Override
    public Map<String, String> verify(StoredWorld stored, List<String> problems) {
        JsonValue index = stored.json(INDEX);
        index.requireFormat(FORMAT_VERSION);
        for (JsonValue part : index.items("meshes")) {
            if (!stored.read(part.text("file"), Glb::isWhole)) {
                problems.add(stored.path(part.text("file")) + " is not a whole glTF binary");
            }
        }
        return Map.of();
    }
}
