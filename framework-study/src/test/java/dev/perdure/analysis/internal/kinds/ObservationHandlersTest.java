package dev.perdure.analysis.internal.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.degradation.DegradationHandler;
import dev.perdure.analysis.internal.lives.LifeHandler;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.repairs.RepairHandler;
import dev.perdure.api.InputException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservationHandlersTest {
    private static ObservationHandler kind(Study study, String... models) {
        List<Choice> choices = List.of(models).stream().map(Choice::of).toList();
        return ObservationHandlers.of(
                study,
                choices,
                choices.stream()
                        .map(choice -> study.catalog().create(ExtensionPoint.MODEL, choice))
                        .toList());
    }

    private static Study layout(String name) {
        return Run.BENCH.blank().with("data.layout", name);
    }

    @Test
    void withoutAModelTheStudyShowsTheKind() {
        assertThat(kind(Run.BENCH.blank())).isSameAs(LifeHandler.INSTANCE);
        assertThat(kind(layout("nevada"))).isSameAs(LifeHandler.INSTANCE);
        assertThat(kind(layout("Repairs"))).isSameAs(RepairHandler.INSTANCE);
        assertThat(kind(layout("wide"))).isSameAs(DegradationHandler.INSTANCE);
        assertThat(kind(Run.BENCH.blank().with("threshold", 5))).isSameAs(DegradationHandler.INSTANCE);
    }

    @Test
    void otherwiseTheModelDoes() {
        assertThat(kind(layout("long"), "weibull")).isSameAs(LifeHandler.INSTANCE);
        assertThat(kind(layout("repairs"), "weibull")).isSameAs(RepairHandler.INSTANCE);
        assertThat(kind(layout("long"), "gamma-process")).isSameAs(DegradationHandler.INSTANCE);
        assertThat(kind(layout("long"), "linear-path")).isSameAs(DegradationHandler.INSTANCE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "repairs|gamma-process|data.layout",
                "one-shot|linear-path|data.layout",
                "destructive|weibull|model"
            })
    void aModelOfAnotherKindThanTheLayoutIsRefused(String layout, String model, String key) {
        assertThatThrownBy(() -> kind(layout(layout), model))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.notice().key()).contains(key));
    }

    @Test
    void eachKindCountsItsDataInItsOwnWords() {
        assertThat(LifeHandler.INSTANCE.counts(new Lifetimes()
                        .failed(1)
                        .failedBetween(0, 2)
                        .failedBetween(2, 3)
                        .survived(4)
                        .build()))
                .isEqualTo("4 units, 3 failed (1 before a first inspection, 1 between inspections), 1 still working");
        assertThat(RepairHandler.INSTANCE.counts(new Lifetimes()
                        .ofSystem("a")
                        .failed(1)
                        .ofSystem("a")
                        .failed(2)
                        .ofSystem("a")
                        .survived(3)
                        .buildRepairs()))
                .isEqualTo("1 system, 2 repairs");
        assertThat(DegradationHandler.INSTANCE.counts(new Readings()
                        .add("a", 0, 0)
                        .add("a", 1, 2)
                        .add("a", 2, 3)
                        .build()))
                .isEqualTo("1 unit, 2 increments between readings");
    }

    @Test
    void drawnLivesAreWrittenAsIntervalsIfAnyIsOne() {
        assertThat(LifeHandler.INSTANCE
                        .plannedTest()
                        .orElseThrow()
                        .table(new Lifetimes()
                                .count(3)
                                .failedBetween(1, 2)
                                .count(4)
                                .survived(2)
                                .build()))
                .containsExactly(
                        List.of("from", "to", "status", "count"),
                        List.of(1.0, 2.0, "failed", 3L),
                        List.of(2.0, Double.NaN, "censored", 4L));
    }

    @Test
    void drawnIncrementsAreWrittenAsTheReadingsThatTheyCameFrom() {
        Observations drawn = new Readings()
                .falling()
                .initial(10)
                .add("a", 1, 9.9)
                .add("a", 2, 9.7)
                .add("b", 1, 8.5)
                .build();
        assertThat(DegradationHandler.INSTANCE.plannedTest().orElseThrow().table(drawn).stream()
                        .map(Object::toString))
                .containsExactly("[unit, time, value]", "[a, 1.0, 9.9]", "[a, 2.0, 9.7]", "[b, 1.0, 8.5]");
    }
}
