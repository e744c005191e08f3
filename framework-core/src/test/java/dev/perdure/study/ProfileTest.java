package dev.perdure.study;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static Profile.Builder oven() {
        return Profile.named("oven", List.of("celsius", "volts"));
    }

    @Test
    void aRampIsStraightAndAHoldIsLevelHoweverManyStepsCameFirst() {
        Profile.Builder steps = oven();
        IntStream.range(0, 30).forEach(i -> steps.hold(1 + i, i, 5));
        Profile profile =
                steps.ramp(4, new double[] {20, 5}, new double[] {100, 1}).build();

        assertThat(profile.steps()).isEqualTo(31);
        assertThat(profile.length(29)).isEqualTo(30);
        assertThat(profile.value(29, 0, 0.5)).isEqualTo(29);
        assertThat(new double[] {profile.value(30, 0, 0.25), profile.value(30, 1, 0.25), profile.value(30, 1, 2)})
                .containsExactly(40, 4, 1);
    }

    @Test
    void profilesAreEqualByTheirStepsAndWhetherTheyRepeat() {
        assertThat(oven().hold(1, 2, 3).build())
                .isEqualTo(oven().hold(1, 2, 3).build())
                .isNotEqualTo(oven().hold(1, 2, 4).build())
                .isNotEqualTo(oven().hold(1, 2, 3).repeating());
    }

    @Test
    void aStepNeedsALengthAndAValueOfEachStress() {
        Stream.<ThrowingCallable>of(
                        () -> oven().build(),
                        () -> oven().hold(0, 1, 1),
                        () -> oven().hold(1, 1),
                        () -> oven().hold(1, 1, Double.NaN),
                        () -> Profile.named("oven", List.of()))
                .forEach(work -> assertRefused("bad-profile", "profiles", work));
    }
}
