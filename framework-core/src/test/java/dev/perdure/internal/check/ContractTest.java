package dev.perdure.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Perdure;
import dev.perdure.internal.shared.ContractRun;
import dev.perdure.study.Choice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rayleigh",
                "normal",
                "limited",
                "competing",
                "competing-rates",
                "threshold",
                "mixture",
                "wiener",
                "line"
            })
    void aSoundModelKeepsEveryClause(String model) {
        assertThat(ContractRun.clauses(Perdure.load().catalog(), Choice.of(model)))
                .isNotEmpty()
                .allSatisfy(clause -> assertThat(clause.fault()).isEmpty());
    }
}
