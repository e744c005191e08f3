package dev.perdure.bench.answers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Notice;
import dev.perdure.bench.answers.Ledger.Rigour;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeTest {
    private static final CoveringDesign DESIGN = new CoveringDesign(Set.of());

    @TempDir
    static Path scratch;

    private static Library library;

    @BeforeAll
    static void load() throws IOException {
        library = new Library(Duration.ofMinutes(2), scratch);
    }

    private static Trial trial(String labels) {
        return new Trial(library, DESIGN.plainest(Level.named(labels)), 1).run();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lives,late-entry,outside-model,stepped-test,seasons,aged,predict",
                "lives,inspected,causes,two-stresses,lower,forecast",
                "lives,causes,stepped-test,duty-cycle,aged",
                "lives,censored,one-stress,likelihood,upper",
                "repairs,ignored-paces,duty-cycle,forecast",
                "repairs,inspected,causes,one-stress,forecast",
                "repairs,windows,outside-model,lower,predict",
                "repairs,spans,own-paces,compare",
                "gamma,power-clock,fixed-energy,failure-level,compare",
                "wiener,stepped-test",
                "lives,lots,one-stress,auto,compare",
                "paths,lots",
                "lives,causes,one-stress,maintain",
                "lives,censored,one-stress,versus",
                "lives,causes,seasons,aged,without",
                "lives,censored,stepped-test,goodness",
                "lives,two-stresses,stepped-test,duty-cycle,accelerate",
                "destructive,one-stress,random-starts,failure-level"
            })
    void everyAnswerIsThatOfSimulatedUnits(String labels) {
        Trial trial = trial(labels);
        assertThat(trial.faults).isEmpty();
        assertThat(trial.isAnswered()).isTrue();
    }

    @Test
    void aRefusalOfTheTableIsNoFault() {
        Trial trial = trial("gamma,forecast");
        assertThat(trial.faults).isEmpty();
        assertThat(trial.notes).singleElement().asString().contains("refused by the table");
    }

    @Test
    void anyOtherRefusalIsNoRowOfTheTable() {
        assertThat(RefusalTable.rowOf(Notice.of("unsuited-model", "It does not suit.")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"estimate", "lower", "upper"})
    void aLifeThatIsFivePercentOffIsFound(String part) {
        Trial trial = trial("lives,one-stress");
        Json fit = trial.ledgers.get(0).result;
        double life = fit.get("quantiles").get(0).number(part);
        Json wrong = Json.parse(
                trial.files.get("fit-result.json").replace(Double.toString(life), Double.toString(1.05 * life)));
        assertThat(trial.faults).isEmpty();
        trial.judge(new Ledger("wrong", wrong, trial.faults), Fitted.of(wrong, trial.scenario.experiment()));
        assertThat(trial.faults).anyMatch(fault -> fault.contains("quantiles#0." + part));
    }

    @Test
    void aNumberThatNoCheckClaimsIsCountedByItsKey() {
        Json result = Json.parse("{\"known\": 1, \"novel\": [{\"ratio\": 2}, {\"ratio\": 3}]}");
        Ledger ledger = new Ledger("fit", result, new ArrayList<>());
        ledger.equal(result.get("known"), 1);
        Map<Rigour, Map<String, Integer>> counts = new EnumMap<>(Rigour.class);
        ledger.count(counts);
        assertThat(counts)
                .isEqualTo(Map.of(Rigour.CHECKED, Map.of("known", 1), Rigour.UNCHECKED, Map.of("novel.ratio", 2)));
    }

    @Test
    void theStudiesOfASeedHoldEveryPair() {
        List<Set<Level>> studies = DESIGN.studies(1);
        assertThat(DESIGN.pairs())
                .contains(EnumSet.of(Level.NESTED, Level.CALIBRATED), EnumSet.of(Level.WIENER, Level.SEASONS))
                .allMatch(pair -> studies.stream().anyMatch(study -> study.containsAll(pair)));
    }
}
