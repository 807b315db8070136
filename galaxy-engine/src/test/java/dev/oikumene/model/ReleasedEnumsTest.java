package dev.oikumene.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** japicmp allows a new constant, but a game's exhaustive switch would no longer compile. */
class ReleasedEnumsTest {
    @ParameterizedTest
    @MethodSource("dev.oikumene.Released#folders")
    void noneGainsAConstant(Path release) throws Exception {
        Path api = release.resolve("api.jar");
        int enums = 0;
        try (JarFile jar = new JarFile(api.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {api.toUri().toURL()}, null)) {
            for (String file : jar.stream().map(JarEntry::getName).toList()) {
                if (!file.matches("dev/oikumene/(config/|model/)?[\\w$]+\\.class")) {
                    continue;
                }
                String name = file.replace(".class", "").replace('/', '.');
                if (isPublicEnum(name)) {
                    enums++;
                    assertThat(constants(Class.forName(name))).as(name).isSubsetOf(constants(loader.loadClass(name)));
                }
            }
        }
        assertThat(enums).isPositive();
    }

    private static boolean isPublicEnum(String name) {
        try {
            Class<?> type = Class.forName(name);
            return type.isEnum() && Modifier.isPublic(type.getModifiers());
        } catch (ClassNotFoundException internalAndGone) {
            return false;
        }
    }

    private static List<String> constants(Class<?> type) {
        return Arrays.stream(type.getFields())
                .filter(Field::isEnumConstant)
                .map(Field::getName)
                .toList();
    }
}
