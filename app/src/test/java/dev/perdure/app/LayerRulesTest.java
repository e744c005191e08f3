package dev.perdure.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.perdure.api.LifeModel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers of the engine do not know each other. */
class LayerRulesTest {
    private static final String CORE = "dev.perdure.internal.";
    private static final String STUDY = "dev.perdure.analysis.internal.";
    private static final JavaClasses ALL = ModuleRulesTest.ALL;

    private static String[] in(String module, String packages) {
        return Stream.of(packages.split(" ")).map(name -> module + name).toArray(String[]::new);
    }

    /** The public collectors of data, in {@code dev.perdure.data}, hand their rows to the kind that checks them. */
    @ParameterizedTest
    @CsvSource({
        "lives,assembly",
        "increments,assembly",
        "paths,assembly",
        "readings,increments paths",
        "repairs,assembly",
        "random,assembly",
        "prior,assembly curve",
        "exposure,regression lives increments paths repairs"
    })
    void aLayersTypesStayInItsPackage(String layer, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(in(CORE, layer + " " + users))
                .and()
                .resideOutsideOfPackage("dev.perdure.data")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(CORE + layer)
                .check(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lives", "degradation", "repairs"})
    void aKindsReadersWordsAndPlotsStayInItsPackage(String kind) {
        noClasses()
                .that()
                .resideOutsideOfPackages(in(STUDY, kind + " kinds"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(STUDY + kind)
                .check(ALL);
    }

    @Test
    void eachKindOfObservationHasOneImplementation() {
        assertThat(ALL.get(CORE + "fit.ObservationKind").getAllSubclasses().stream()
                        .filter(type -> !type.isInterface())
                        .map(JavaClass::getPackageName))
                .containsExactlyInAnyOrder(in(CORE, "lives increments paths repairs"));
    }

    @Test
    void theSearchTheBoundsAndTheSamplerSeeNoRows() {
        noClasses()
                .that()
                .resideInAnyPackage(in(CORE, "search bounds sampling"))
                .should()
                .dependOnClassesThat(resideInAPackage(CORE + ".")
                        .and(DescribedPredicate.not(
                                resideInAnyPackage(in(CORE, "search bounds sampling numeric shared.text"))))
                        .and(DescribedPredicate.not(simpleName("CoefficientLayout"))))
                .check(ALL);
    }

    /** The page's declarations, and the API's check of a cause's law, may use nothing internal of the engine. */
    @Test
    void oneClassOfTheEngineTestsAModelsType() {
        assertThat(ALL.stream()
                        .filter(type -> !type.getPackageName().startsWith("dev.perdure.model"))
                        .filter(type -> type.getInstanceofChecks().stream()
                                .anyMatch(check -> check.getRawType().isAssignableTo(LifeModel.class)))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("ModelForm", "Declarations", "IndependentCauses");
    }

    @Test
    void fewClassesAskAboutGroups() {
        List<String> questions = List.of(CORE + "fit.Sharing.isIndependent()");
        assertThat(ALL.stream()
                        .filter(type -> type.getMethodCallsFromSelf().stream()
                                .anyMatch(call ->
                                        questions.contains(call.getTarget().getFullName()))))
                .hasSizeBetween(1, 3);
    }

    @Test
    void noClassOfTheEngineHasOverThirtyMethods() {
        assertThat(ALL.stream()
                        .filter(resideInAPackage(CORE + "."))
                        .filter(type -> type.getMethods().stream()
                                        .filter(method -> !method.getModifiers().contains(JavaModifier.SYNTHETIC))
                                        .count()
                                > 30)
                        .map(JavaClass::getName))
                .isEmpty();
    }
}
