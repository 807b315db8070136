package dev.oikumene.model.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.Fixtures;
import dev.oikumene.model.StarSystem;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SystemFieldTest {
    @Test
    void everyComponentOfTheRecordIsInTheTableUnderItsOwnNameAndValue() throws Exception {
        StarSystem system = Fixtures.small().capital();
        Map<String, Object> components = new HashMap<>();
        components.put("/isOikumene", system.isOikumene());
        for (var component : StarSystem.class.getRecordComponents()) {
            Object value = component.getAccessor().invoke(system);
            if (value instanceof Record) {
                for (var inner : value.getClass().getRecordComponents()) {
                    components.put(
                            component.getName() + "/" + inner.getName(),
                            inner.getAccessor().invoke(value));
                }
            } else {
                components.put("/" + component.getName(), value);
            }
        }
        assertThat(SystemField.ALL.stream()
                        .collect(Collectors.toMap(
                                field -> field.group() + "/" + field.key(), field -> field.of(system))))
                .isEqualTo(components);
    }

    @Test
    void aSystemIsAssembledFromItsOwnValues() {
        assertThat(Fixtures.small().systems())
                .allSatisfy(system -> assertThat(SystemField.assemble(field -> field.of(system)))
                        .isEqualTo(system));
    }
}
