package dev.perdure.analysis.demonstrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import org.junit.jupiter.api.Test;

class DemonstrationAtAnAgeTest {
    private static final String WEIBULL = "model=weibull fixed.shape=2 confidence=0.9 age=3000 ";

    private static Run run(String settings) {
        return Run.withoutFile("demonstrate", settings);
    }

    @Test
    void theGoalIsTheReliabilityAfterTheAge() {
        Run run = run(WEIBULL + "demonstrate.reliability=0.95 demonstrate.time=1000 test.units=20");
        double scaleSquared = (4000.0 * 4000 - 3000.0 * 3000) / -Math.log(0.95);
        assertThat(run.number("plans/0/duration"))
                .isCloseTo(Math.sqrt(scaleSquared * -Math.log(0.1) / 20), withinPercentage(1e-7));
        assertThat(run.summary()).containsIgnoringWhitespaces("after an age of 3,000");
    }

    @Test
    void aFinishedTestShowsWhatIsLeft() {
        Run run = run(WEIBULL + "demonstrate.time=1000 test.units=20 test.duration=2500");
        double scaleSquared = 20 * 2500.0 * 2500 / -Math.log(0.1);
        double left = 0;
        for (double time = 3000.5; time < 100_000; time++) {
            left += Math.exp((3000.0 * 3000 - time * time) / scaleSquared);
        }
        assertThat(run.number("plans/0/reliability")).isCloseTo(Math.exp(-7e6 / scaleSquared), withinPercentage(1e-7));
        assertThat(run.number("plans/0/meanLife")).isCloseTo(left, withinPercentage(1e-4));
    }

    @Test
    void aConstantRateForgetsTheAge() {
        assertThat(run("model=exponential age=700 demonstrate.meanLife=1000 test.units=5 confidence=0.9")
                        .number("plans/0/duration"))
                .isCloseTo(1000 * -Math.log(0.1) / 5, withinPercentage(1e-6));
    }

    @Test
    void anAgeThatTheTestCannotSpeakOfIsRefused() {
        run("demonstrate.reliability=0.9 age=5").refuses("bad-demonstration", "Without a model");
        run(WEIBULL + "age=-1 demonstrate.meanLife=10 test.units=3").refuses("bad-value", "'age' is -1");
        // The weak units of the worst product that passes are gone by that age, and a better one's are not.
        run("model=weibull-limited fixed.shape=3 fixed.fraction=0.3 age=3000 demonstrate.time=1000 test.units=20 test.duration=500")
                .refuses("out-of-reach", "can do worse");
    }
}
