package dev.perdure.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.StressRelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationTest {
    @Test
    void arrheniusGivesTheAccelerationFactorOfAnEnergyInElectronVolts() {
        // exp(0.7 × 11604.518 × (1 / 328.15 − 1 / 398.15)), from 55 °C to 125 °C at 0.7 eV.
        assertThat(Math.exp(0.7 * (Relation.ARRHENIUS.term(328.15) - Relation.ARRHENIUS.term(398.15))))
                .isCloseTo(77.65, within(0.01));
        assertThat(Relation.ARRHENIUS.logLifeFactor(300)).isZero();
    }

    @Test
    void eyringAlsoDividesLifeByTheTemperature() {
        assertThat(Relation.EYRING.term(300)).isEqualTo(Relation.ARRHENIUS.term(300));
        assertThat(Math.exp(Relation.EYRING.logLifeFactor(300))).isCloseTo(1.0 / 300, within(1e-17));
        assertThat(Relation.EYRING.domain()).isEqualTo(StressRelation.Domain.TEMPERATURE);
    }

    @ParameterizedTest
    @CsvSource({"POWER, 10, 2.302585093", "LINEAR, -3, -3", "RECIPROCAL, 4, 0.25", "LOGIT, 0.8, 1.386294361"})
    void eachPlainRelationHasItsTerm(Relation relation, double stress, double term) {
        assertThat(relation.term(stress)).isCloseTo(term, within(1e-9));
        assertThat(relation.domain()).isEqualTo(StressRelation.Domain.NUMBER);
    }

    @ParameterizedTest
    @CsvSource({"ARRHENIUS, -1", "EYRING, 0", "POWER, 0", "RECIPROCAL, 0", "LOGIT, 85"})
    void aStressOutsideItsRequirementHasNoFiniteTerm(Relation relation, double stress) {
        assertThat(Double.isFinite(relation.term(stress))).isFalse();
    }
}
