package dev.oikumene.maven;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class PluginArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.oikumene.maven");

    @Test
    void thePluginUsesOnlyTheEnginesApi() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.oikumene..")
                        .and(resideOutsideOfPackages(
                                "dev.oikumene", "dev.oikumene.config", "dev.oikumene.model", "dev.oikumene.maven..")))
                .check(PLUGIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.oikumene.(**)").should().beFreeOfCycles().check(PLUGIN);
    }
}
