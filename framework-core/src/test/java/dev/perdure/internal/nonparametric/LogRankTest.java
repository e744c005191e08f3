package dev.perdure.internal.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.describe.Description;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;

class LogRankTest {
    private static double statistic(Spells... groups) {
        return LogRank.of(List.of(groups)).orElseThrow().statistic();
    }

    @Test
    void twoSmallGroupsAgreeWithTheTablesWorkedByHand() {
        // At times 1, 2 and 3 the first group has 2 of 4, 1 of 3 and 1 of 2 at risk.
        double excess = 2 - (0.5 + 1.0 / 3 + 0.5);
        double variance = 0.25 + 2.0 / 9 + 0.25;
        Description.LogRankTest test = LogRank.of(
                        List.of(new SomeSpells().failed(1, 3).spells, new SomeSpells().failed(2, 4).spells))
                .orElseThrow();

        assertThat(test.statistic()).isCloseTo(excess * excess / variance, within(1e-14));
        assertThat(test.df()).isEqualTo(1);
        assertThat(test.pValue())
                .isCloseTo(1 - new ChiSquaredDistribution(1).cumulativeProbability(test.statistic()), within(1e-12));
    }

    @Test
    void atASingleTimeItIsPearsonsStatisticWithOneUnitLess() {
        double[] failed = {2, 9, 4};
        double[] units = {10, 20, 30};
        double pearson = 0;
        Spells[] groups = new Spells[3];
        for (int g = 0; g < 3; g++) {
            groups[g] =
                    new SomeSpells().between(5, 5, failed[g]).between(5, SomeSpells.NEVER, units[g] - failed[g]).spells;
            pearson += Math.pow(failed[g] - units[g] / 4, 2) / (units[g] * 0.25 * 0.75);
        }

        assertThat(statistic(groups)).isCloseTo(pearson * 59 / 60, within(1e-12));
    }

    @Test
    void theOrderOfGroupsIsNoMatterAndTwinsDoNotDiffer() {
        Spells a = SomeSpells.random(1);
        Spells b = SomeSpells.random(2);
        Spells c = SomeSpells.random(3);

        assertThat(statistic(a, b, c)).isPositive().isCloseTo(statistic(c, a, b), within(1e-11));
        assertThat(statistic(a, a)).isCloseTo(0, within(1e-20));
    }

    @Test
    void aGroupThatMeetsNoOtherAddsNothing() {
        Spells early = new SomeSpells().failed(1, 3).spells;
        Spells late = new SomeSpells().add(10, 12, 12, SomeSpells.NEVER, 1).add(10, 14, 14, SomeSpells.NEVER, 1).spells;

        assertThat(LogRank.of(List.of(early, late))).isEmpty();
        assertThat(LogRank.of(List.of(late, early, new SomeSpells().failed(2, 4).spells))
                        .orElseThrow()
                        .df())
                .isEqualTo(1);
    }
}
