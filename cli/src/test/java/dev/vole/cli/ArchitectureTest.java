package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layers of docs/architecture.md. This module is the only one that sees all the others. */
class ArchitectureTest {
    private static final JavaClasses VOLE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.vole");

    private static final String[] LIBRARY = {
        "dev.vole.model..", "dev.vole.schemes..", "dev.vole.analysis..", "dev.vole.control.."
    };

    /**
     * Released packages whose types are both the entry to their internal subpackages and the values that those return.
     */
    private static final Set<String> FACADES =
            Set.of("dev.vole.schemes.orbit", "dev.vole.analysis.bifurcation", "dev.vole.model.text");

    /** The two seams, and the writers' way to spell a kind. */
    private static final Set<String> SEAMS = Set.of("Stepper.java", "Dynamics.java", "SystemKind.java");

    /** Casts, class literals and the patterns of a switch leave no instruction that ArchUnit reads. */
    private static final Pattern KIND_TEST = Pattern.compile(
            "(instanceof |case )(Flow|DiscreteMap)\\b|\\((Flow|DiscreteMap)\\) ?[\\w(]|\\b(Flow|DiscreteMap)\\.class");

    @Test
    void modulesDependOnlyDownward() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("dev.vole.model..")
                .layer("schemes")
                .definedBy("dev.vole.schemes..")
                .layer("analysis")
                .definedBy("dev.vole.analysis..")
                .layer("control")
                .definedBy("dev.vole.control..")
                .layer("services")
                .definedBy("dev.vole.services..")
                .layer("front ends")
                .definedBy("dev.vole.cli..", "dev.vole.workbench..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("schemes")
                .mayOnlyAccessLayers("model")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("model", "schemes")
                .whereLayer("control")
                .mayOnlyAccessLayers("model", "schemes", "analysis")
                .whereLayer("front ends")
                .mayNotBeAccessedByAnyLayer()
                .check(VOLE);
    }

    @Test
    void packagesFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("dev.vole.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.describe(
                                "a facade", (JavaClass from) -> FACADES.contains(from.getPackageName())),
                        DescribedPredicate.describe(
                                "a facade's subpackage",
                                (JavaClass to) -> FACADES.stream()
                                        .anyMatch(facade -> to.getPackageName().startsWith(facade + "."))))
                .check(VOLE);
    }

    @Test
    void theLibraryLoadsNoGraphicsNoJsonAndNoLoggingBackEnd() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "..jackson..", "ch.qos.logback..")
                .check(VOLE);
    }

    @Test
    void servicesKnowNoFrontEndLibrary() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("dev.vole.services..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "javax.swing..", "ch.qos.logback..")
                .check(VOLE);
    }

    /** A cycle that no Hopf point leads to can only be found by simulation, which one class asks for. */
    @Test
    void continuationDoesNotReachIntoSimulation() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("dev.vole.analysis.bifurcation..", "dev.vole.analysis.cycles..")
                .and()
                .doNotHaveSimpleName("SimulatedCycles")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.vole.analysis.attractors..", "dev.vole.analysis.portrait..")
                .check(VOLE);
    }

    @Test
    void onlyTheSeamsAskForTheKindOfASystem() throws IOException {
        Set<String> asking = new TreeSet<>();
        for (String module :
                List.of("model-api", "schemes", "analysis", "chaos-control", "services", "cli", "workbench")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (KIND_TEST.matcher(Files.readString(file)).find()) {
                        asking.add(file.getFileName().toString());
                    }
                }
            }
        }
        assertThat(asking).containsExactlyInAnyOrderElementsOf(SEAMS);
    }
}
