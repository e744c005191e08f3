package dev.perdure.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.perdure.PluginException;
import dev.perdure.analysis.Analysis;
import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Observations;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Warning;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the dependency rules in the poms cannot see. */
class ModuleRulesTest {
    private static final String[] STUDY = {"dev.perdure.analysis..", "dev.perdure.workbench.."};
    private static final String APP = "dev.perdure.app..";
    private static final String MODELS = "dev.perdure.model..";

    static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.perdure");

    @Test
    void appUsesNothingInternalOfAnotherModule() {
        noClasses()
                .that()
                .resideInAPackage(APP)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.perdure..internal..").and(DescribedPredicate.not(resideInAPackage(APP))))
                .check(ALL);
    }

    @Test
    void studiesReachIntoTheEngineThroughOnePackage() {
        noClasses()
                .that()
                .resideInAnyPackage(STUDY)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.perdure.internal..")
                        .and(DescribedPredicate.not(resideInAPackage("dev.perdure.internal.shared.."))))
                .check(ALL);
    }

    @Test
    void aModelKnowsTheApiAloneAndTheApiKnowsOnlyJava() {
        noClasses()
                .that()
                .resideInAPackage(MODELS)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.perdure..")
                        .and(DescribedPredicate.not(resideInAnyPackage(MODELS, "dev.perdure.api"))))
                .check(ALL);
        noClasses()
                .that()
                .resideInAPackage("dev.perdure.api")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "dev.perdure.api", "org.jspecify..")
                .check(ALL);
    }

    @Test
    void onlyAppKnowsFlagsTheConsoleAndGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage(APP)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.google.inject..", "me.tongfei..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .accessField(System.class, "in")
                .check(ALL);
    }

    @Test
    void onlyTheWorkbenchNamesAnAnalysis() {
        for (Analysis<?> analysis : Workbench.analyses()) {
            String own = analysis.getClass().getPackageName();
            noClasses()
                    .that()
                    .resideOutsideOfPackages(own, "dev.perdure.workbench")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(own)
                    .check(ALL);
        }
    }

    @Test
    void noCodeReadsARefusalsText() {
        for (Class<?> refusal : List.of(InputException.class, UndeterminedException.class)) {
            noClasses().should().callMethod(refusal, "getMessage").check(ALL);
        }
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(Warning.class.getName())
                .should()
                .callMethod(Warning.class, "message")
                .check(ALL);
    }

    @Test
    void packagesFormNoCycle() {
        // These two were released in the package of their own callers, and cannot move.
        List<String> apart = List.of(PluginException.class.getName(), Observations.class.getName());
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String outer = type.getName().split("\\$", -1)[0];
                        String slice = apart.contains(outer) ? outer : type.getPackageName();
                        return outer.startsWith("dev.perdure.") ? SliceIdentifier.of(slice) : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void oneNameHasOneTypeAndPackagesSayWhatTheyDo() {
        List<JavaClass> types = ALL.stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.getSimpleName().equals("package-info")
                        && !resideInAPackage(MODELS).test(type))
                .toList();
        assertThat(types.stream().map(JavaClass::getSimpleName))
                .hasSizeGreaterThan(200)
                .doesNotHaveDuplicates();
        assertThat(types).noneMatch(resideInAnyPackage("..util..", "..impl.."));
    }

    @Test
    void publicTypesShowNoInternalOrLibraryType() {
        Predicate<JavaClass> promised = type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getName().contains(".internal.")
                && !type.getPackageName().equals("dev.perdure.testkit");
        assertThat(ALL.stream()
                        .filter(type -> promised.test(type)
                                && type.getEnclosingClass().map(promised::test).orElse(true))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .map(JavaClass::getBaseComponentType)
                                .anyMatch(type -> !type.isPrimitive()
                                        && (type.getName().contains(".internal.")
                                                || !type.getName().matches("(java|dev\\.perdure)\\..*")))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../framework-core/src/main/java", "../framework-study/src/main/java", "src/main/java"})
    void coreAndAppNameNoModel(String folder) throws IOException {
        Catalog catalog = Catalog.load(List.of());
        List<String> names = catalog.offers(ExtensionPoint.MODEL).stream()
                .map(offer -> '"' + offer.extension().name() + '"')
                .toList();
        assertThat(names).isNotEmpty();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContain(names)
                        .doesNotContain("dev.perdure.model");
            }
        }
    }
}
