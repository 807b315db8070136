package dev.oikumene.format.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Meshes as a binary glTF 2.0 file. JglTF's own writer is left out: it builds a JSON mapper for every file. */
public final class Glb {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12 + 8 + 8;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .build();

    /** For each sRGB level, the linear one that glTF's vertex colours are in. */
    private static final int[] LINEAR = IntStream.range(0, 256)
            .map(level -> (int) Math.round(255 * StrictMath.pow(level / 255.0, 2.2)))
            .toArray();

    private final GlTF gltf = new GlTF();
    private final Scene scene = new Scene();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();

    public static byte[] of(String name, Mesh mesh) {
        return new Glb().add(name, mesh).bytes();
    }

    /** Whether a file starts as a glTF binary and is as long as it says. */
    public static boolean isWhole(InputStream in) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        return header.capacity() == HEADER_BYTES
                && header.getInt(0) == MAGIC
                && header.getInt(8) == HEADER_BYTES + in.transferTo(OutputStream.nullOutputStream());
    }

    /** Adds a named node. A mesh without triangles is left out, but a file needs one that has some. */
    public Glb add(String name, Mesh mesh) {
        if (mesh.triangleCount() == 0) {
            return this;
        }
        MeshPrimitive primitive = new MeshPrimitive();
        primitive.addAttributes("POSITION", positions(mesh));
        primitive.addAttributes(
                "NORMAL", accessor(floats(mesh.normals()), VERTICES, FLOAT, "VEC3", mesh.vertexCount()));
        primitive.addAttributes("COLOR_0", colours(mesh));
        primitive.setIndices(indices(mesh));
        primitive.setMaterial(0);
        var shape = new de.javagl.jgltf.impl.v2.Mesh();
        shape.addPrimitives(primitive);
        gltf.addMeshes(shape);
        Node node = new Node();
        node.setName(name);
        node.setMesh(gltf.getMeshes().size() - 1);
        gltf.addNodes(node);
        scene.addNodes(gltf.getNodes().size() - 1);
        return this;
    }

    /** Ends the file. */
    public byte[] bytes() {
        byte[] json = describe();
        int padded = json.length + (-json.length & 3);
        ByteBuffer file =
                ByteBuffer.allocate(HEADER_BYTES + padded + data.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(MAGIC).putInt(2).putInt(file.capacity());
        file.putInt(padded)
                .putInt(JSON_CHUNK)
                .put(json)
                .put(" ".repeat(padded - json.length).getBytes(UTF_8));
        return file.putInt(data.size())
                .putInt(BINARY_CHUNK)
                .put(data.toByteArray())
                .array();
    }

    private byte[] describe() {
        Asset asset = new Asset();
        asset.setVersion("2.0");
        gltf.setAsset(asset);
        MaterialPbrMetallicRoughness matte = new MaterialPbrMetallicRoughness();
        matte.setMetallicFactor(0f);
        Material material = new Material();
        material.setPbrMetallicRoughness(matte);
        gltf.addMaterials(material);
        Buffer buffer = new Buffer();
        buffer.setByteLength(data.size());
        gltf.addBuffers(buffer);
        gltf.addScenes(scene);
        gltf.setScene(0);
        try {
            return MAPPER.writeValueAsBytes(gltf);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int positions(Mesh mesh) {
        float[] positions = mesh.positions();
        float[] least = Arrays.copyOf(positions, 3);
        float[] most = least.clone();
        for (int at = 0; at < positions.length; at++) {
            least[at % 3] = Math.min(least[at % 3], positions[at]);
            most[at % 3] = Math.max(most[at % 3], positions[at]);
        }
        int index = accessor(floats(positions), VERTICES, FLOAT, "VEC3", mesh.vertexCount());
        gltf.getAccessors().get(index).setMin(new Number[] {least[0], least[1], least[2]});
        gltf.getAccessors().get(index).setMax(new Number[] {most[0], most[1], most[2]});
        return index;
    }

    private int colours(Mesh mesh) {
        ByteBuffer bytes = buffer(4 * mesh.vertexCount());
        for (int colour : mesh.colours()) {
            bytes.putInt(LINEAR[colour >> 16 & 255]
                    | LINEAR[colour >> 8 & 255] << 8
                    | LINEAR[colour & 255] << 16
                    | 255 << 24);
        }
        int index = accessor(bytes, VERTICES, UNSIGNED_BYTE, "VEC4", mesh.vertexCount());
        gltf.getAccessors().get(index).setNormalized(true);
        return index;
    }

    private int indices(Mesh mesh) {
        boolean wide = mesh.vertexCount() > 0xFFFF;
        ByteBuffer bytes = buffer((wide ? 4 : 2) * mesh.indices().length);
        for (int index : mesh.indices()) {
            if (wide) {
                bytes.putInt(index);
            } else {
                bytes.putShort((short) index);
            }
        }
        return accessor(bytes, INDICES, wide ? UNSIGNED_INT : UNSIGNED_SHORT, "SCALAR", mesh.indices().length);
    }

    private int accessor(ByteBuffer bytes, int target, int componentType, String type, int count) {
        BufferView view = new BufferView();
        view.setBuffer(0);
        view.setByteOffset(data.size());
        view.setByteLength(bytes.capacity());
        view.setTarget(target);
        gltf.addBufferViews(view);
        data.write(bytes.array(), bytes.arrayOffset(), bytes.capacity());
        data.writeBytes(new byte[-bytes.capacity() & 3]);
        Accessor accessor = new Accessor();
        accessor.setBufferView(gltf.getBufferViews().size() - 1);
        accessor.setComponentType(componentType);
        accessor.setType(type);
        accessor.setCount(count);
        gltf.addAccessors(accessor);
        return gltf.getAccessors().size() - 1;
    }

    private static ByteBuffer floats(float[] values) {
        ByteBuffer bytes = buffer(4 * values.length);
        for (float value : values) {
            Numbers.finite(value);
        }
        bytes.asFloatBuffer().put(values);
        return bytes;
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
