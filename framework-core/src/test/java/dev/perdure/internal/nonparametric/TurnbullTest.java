package dev.perdure.internal.nonparametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnbullTest {
    private static final double NEVER = SomeSpells.NEVER;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whereKaplanMeierAppliesItGivesTheSameSharesAndVariances(int seed) {
        List<Step> expected = KaplanMeier.of(SomeSpells.random(seed));
        List<Step> steps = new Turnbull(SomeSpells.random(seed)).settled();

        assertThat(SomeSpells.shares(steps)).containsExactly(SomeSpells.shares(expected), within(1e-6));
        assertThat(steps).allMatch(Step::exact);
        assertThat(steps.stream().mapToDouble(Step::variance).toArray())
                .containsExactly(expected.stream().mapToDouble(Step::variance).toArray(), within(1e-7));
    }

    @Test
    void inspectionsAtCommonTimesGiveTheMultinomialShares() {
        List<Step> steps = new Turnbull(
                        new SomeSpells().between(0, 10, 2).between(10, 20, 3).between(20, NEVER, 5).spells)
                .settled();

        assertThat(steps).extracting(Step::time).containsExactly(10.0, 20.0);
        assertThat(steps).noneMatch(Step::exact);
        assertThat(SomeSpells.shares(steps)).containsExactly(new double[] {0.2, 0.5}, within(1e-9));
        assertThat(steps.get(1).variance()).isCloseTo(0.5 * 0.5 / 10, within(1e-9));
        assertThat(steps.get(1).failures()).isCloseTo(3, within(1e-8));
        assertThat(steps.get(1).atRisk()).isCloseTo(8, within(1e-8));
    }

    @Test
    void unitsInspectedOnceGiveTheIsotonicRegression() {
        // Of ten units at each time, 1, 5, 3 and 8 had failed. The two in the middle are pooled.
        SomeSpells some = new SomeSpells();
        int[] failed = {1, 5, 3, 8};
        IntStream.range(0, 4).forEach(i -> some.between(0, i + 1, failed[i]).between(i + 1, NEVER, 10 - failed[i]));
        List<Step> steps = new Turnbull(some.spells).settled();

        assertThat(steps).extracting(Step::time).containsExactly(1.0, 2.0, 4.0);
        assertThat(SomeSpells.shares(steps)).containsExactly(new double[] {0.1, 0.4, 0.8}, within(1e-6));
        assertThat(SomeSpells.shares(some.spells.estimate()))
                .containsExactly(new double[] {0.1, 0.4, 0.8}, within(1e-6));
    }

    @Test
    void rightTruncationGivesTheProductLimitInReverseTime() {
        // Lynden-Bell: F(2) / F(3) = 1 − 1/3 among the three seen up to 3, and F(1) / F(2) = 1 − 2/5.
        Spells spells = new SomeSpells()
                .add(0, 1, 1, 3, 1)
                .add(0, 2, 2, 3, 1)
                .add(0, 3, 3, 3, 1)
                .add(0, 1, 1, 2, 2)
                .add(0, 2, 2, 2, 1)
                .spells;

        assertThat(spells.isPlain()).isFalse();
        assertThat(spells.latestLimit()).isEqualTo(3);
        assertThat(SomeSpells.shares(new Turnbull(spells).settled()))
                .containsExactly(new double[] {0.4, 2.0 / 3, 1}, within(1e-7));
    }

    @Test
    void veryManyEndsAreWidenedAndStillFollowTheShares() {
        SomeSpells some = new SomeSpells();
        IntStream.range(0, 1500).forEach(i -> some.between(i, i + 1, 1));

        assertThat(new Turnbull(some.spells).isWidened()).isTrue();
        assertThat(new Turnbull(SomeSpells.random(1)).isWidened()).isFalse();
        assertThat(Turnbull.roughly(some.spells))
                .hasSizeGreaterThan(400)
                .allSatisfy(step -> assertThat(step.after()).isCloseTo(step.time() / 1500, within(0.003)));
    }
}
