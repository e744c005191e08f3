package dev.perdure.internal.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KaplanMeierTest {
    @Test
    void withoutCensoringItIsTheShareFailedWithTheBinomialVariance() {
        List<Step> steps = new SomeSpells().failed(5, 1, 3, 3, 9).spells.estimate();

        assertThat(steps).extracting(Step::time).containsExactly(1.0, 3.0, 5.0, 9.0);
        assertThat(SomeSpells.shares(steps)).containsExactly(new double[] {0.2, 0.6, 0.8, 1}, within(1e-15));
        assertThat(steps.get(1).before()).isCloseTo(0.2, within(1e-15));
        assertThat(steps.get(1).variance()).isCloseTo(0.6 * 0.4 / 5, within(1e-15));
    }

    @Test
    void aUnitIsAtRiskAtItsExitAndNotAtItsEntry() {
        List<Step> steps =
                KaplanMeier.of(new SomeSpells().failed(2).survived(2).add(2, 4, 4, SomeSpells.NEVER, 1).spells);

        assertThat(steps).extracting(Step::atRisk).containsExactly(2.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void itAgreesWithCountingTheUnitsAtEachTime(int seed) {
        Spells spells = SomeSpells.random(seed);
        double surviving = 1;
        double greenwood = 0;
        List<Step> steps = KaplanMeier.of(spells);

        assertThat(steps).hasSizeGreaterThan(8);
        for (Step step : steps) {
            double atRisk = 0;
            double failed = 0;
            for (int i = 0; i < spells.size; i++) {
                atRisk += spells.entry[i] < step.time() && step.time() <= spells.lower[i] ? spells.weight[i] : 0;
                failed += spells.upper[i] == step.time() ? spells.weight[i] : 0;
            }
            surviving *= 1 - failed / atRisk;
            greenwood += failed / atRisk / (atRisk - failed);

            assertThat(new double[] {step.atRisk(), step.failures(), step.after(), step.variance()})
                    .containsExactly(
                            new double[] {atRisk, failed, 1 - surviving, surviving * surviving * greenwood},
                            within(1e-14));
        }
    }
}
