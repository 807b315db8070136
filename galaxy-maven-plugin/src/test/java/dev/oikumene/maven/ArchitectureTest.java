package dev.oikumene.maven;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void thePluginUsesOnlyTheEnginesApi() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.oikumene.export..",
                        "dev.oikumene.world..",
                        "dev.oikumene.system..",
                        "dev.oikumene.galaxy..",
                        "dev.oikumene.kernel..")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.oikumene.maven"));
    }
}
