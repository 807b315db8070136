package dev.oikumene;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.oikumene");
    private static final List<String> LAYERS = List.of(
            "",
            ".artifact..",
            ".view..",
            ".store..",
            ".format..",
            ".world..",
            ".system..",
            ".galaxy..",
            ".config..",
            ".model..",
            ".kernel..");

    @Test
    void dependenciesPointDownTheLayers() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            String[] above = LAYERS.subList(0, layer).stream()
                    .map(name -> "dev.oikumene" + name)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.oikumene" + LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .allowEmptyShould(true)
                    .check(ENGINE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.oikumene.(**)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void theEngineNeedsNeitherMavenNorAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "java.awt..", "javax.imageio..")
                .check(ENGINE);
    }

    @Test
    void stagesDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.oikumene.galaxy..", "dev.oikumene.system..", "dev.oikumene.world..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .check(ENGINE);
    }

    @Test
    void nothingCallsWhatVariesByMachineJdkOrTime() {
        Pattern varying = Pattern.compile(
                "java\\.lang\\.Math\\.(a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot|random)\\(.*"
                        + "|java\\.lang\\.(Double|Float)\\.toString\\(.*|java\\.lang\\.(String\\.valueOf|StringBuilder\\.append)\\((double|float)\\)"
                        + "|java\\.time\\.\\w+\\.now\\(.*|java\\.lang\\.System\\.(currentTimeMillis|lineSeparator)\\(.*|java\\.util\\.UUID\\.randomUUID.*");
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the result varies",
                        (JavaMethodCall call) ->
                                varying.matcher(call.getTarget().getFullName()).matches()))
                .check(ENGINE);
    }

    @Test
    void formatsAndTheStoreKnowNothingOfGalaxies() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.oikumene.format..", "dev.oikumene.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.oikumene.galaxy..", "dev.oikumene.system..", "dev.oikumene.world..")
                .check(ENGINE);
    }

    @Test
    void everyPackageIsInALayer() {
        assertThat(ENGINE.stream()
                        .map(type -> type.getPackageName().replaceAll("^dev\\.oikumene(\\.\\w+)?.*", "$1"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        LAYERS.stream().map(layer -> layer.replace("..", "")).toList());
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(ENGINE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info")))
                .doesNotHaveDuplicates();
    }
}
