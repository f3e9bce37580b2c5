package dev.dashbot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "base",
            "workspace",
            "http",
            "shape",
            "secret",
            "store",
            "log",
            "auth",
            "script",
            "send",
            "oauth2",
            "imports",
            "exports",
            "run",
            "sample",
            "contract",
            "codegen",
            "diagnose",
            "cases",
            "testgen",
            "explain",
            "doc",
            "llm",
            "assistant",
            "services",
            "eval",
            "server",
            "mcp",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.dashbot");

    @Test
    void everyPackageHasItsLayer() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
    }

    @Test
    void packagesDependOnlyOnEarlierLayers() {
        for (int index = 0; index < LAYERS.size() - 1; index++) {
            noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(index)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(index + 1, LAYERS.size()))
                    .check(CLASSES);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.dashbot.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void modelsKnowNothingOfRequests() {
        noClasses()
                .that()
                .resideInAPackage(pattern("llm"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(patterns(1, LAYERS.indexOf("llm")))
                .check(CLASSES);
    }

    @Test
    void noStateIsStatic() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    private static String[] patterns(int from, int to) {
        return LAYERS.subList(from, to).stream().map(ArchitectureTest::pattern).toArray(String[]::new);
    }

    private static String pattern(String layer) {
        return "dev.dashbot." + layer + "..";
    }
}
