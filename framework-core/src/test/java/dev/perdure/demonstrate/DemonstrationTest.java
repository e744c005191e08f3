package dev.perdure.demonstrate;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the binomial law, and the closed forms of tests without failures. */
class DemonstrationTest {
    private static final Perdure PERDURE = Perdure.load();
    private static final double NONE = Double.NaN;
    private static final Goal USUAL = Goal.ofReliability(0.9, 100, 0.95);
    private static final Model RAYLEIGH = Model.of("rayleigh");

    private static Trial passOrFail(long units, Long... failures) {
        return new Trial(Optional.empty(), Condition.NONE, Condition.NONE, units, NONE, List.of(failures));
    }

    private static Trial timed(Model model, long units, double duration) {
        return new Trial(Optional.of(model), Condition.NONE, Condition.NONE, units, duration, List.of());
    }

    private static Trial accelerated(double slope) {
        return new Trial(
                Optional.of(RAYLEIGH.withStress("x", "linear").withFixed("scale:x", slope)),
                Condition.of("x", 0),
                Condition.of("x", 1),
                10,
                NONE,
                List.of());
    }

    private static Demonstration.Sized first(Goal goal, Trial trial) {
        return PERDURE.demonstrate(goal, trial).plans().get(0);
    }

    private static double passing(long units, long failures, double failing) {
        return new BinomialDistribution(null, (int) units, failing).cumulativeProbability((int) failures);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.9, 22", "0.95, 0.95, 59", "0.99, 0.95, 299", "0.1, 0.99, 2"})
    void aSuccessRunHasTheTablesLength(double reliability, double confidence, long units) {
        Demonstration.Sized plan = first(Goal.ofReliability(reliability, NONE, confidence), passOrFail(0));

        assertThat(plan.units()).isEqualTo(units);
        assertThat(plan.confidence()).isCloseTo(1 - Math.pow(reliability, (double) units), within(1e-13));
        assertThat(plan.meanLife()).isNaN();
    }

    @Test
    void withFailuresAllowedOneUnitLessWouldNotDo() {
        Demonstration sized = PERDURE.demonstrate(USUAL, passOrFail(0, 1L, 4L, 1L, 30L));

        assertThat(sized.solvedFor()).isEqualTo(Demonstration.Unknown.UNITS);
        assertThat(sized.plans()).extracting(Demonstration.Sized::failures).containsExactly(1L, 4L, 30L);
        assertThat(sized.plans()).allSatisfy(plan -> {
            assertThat(passing(plan.units(), plan.failures(), 0.1)).isLessThanOrEqualTo(0.05);
            assertThat(passing(plan.units() - 1, plan.failures(), 0.1)).isGreaterThan(0.05);
            assertThat(plan.expected()).as("a fifth of the failures").isCloseTo(0.98, within(1e-15));
            assertThat(plan.chanceOfPassing()).isCloseTo(passing(plan.units(), plan.failures(), 0.02), within(1e-12));
        });
    }

    @Test
    void whatAFinishedTestShowsIsTheClopperPearsonBound() {
        Demonstration.Sized plan = first(USUAL, passOrFail(40, 2L));

        assertThat(passing(40, 2, 1 - plan.reliability())).isCloseTo(0.05, within(1e-12));
        assertThat(plan.confidence()).isEqualTo(0.95);
        assertThat(plan.confidenceInGoal()).isCloseTo(1 - passing(40, 2, 0.1), within(1e-12));
        assertThat(plan.passingByTruth().y())
                .hasSizeGreaterThan(50)
                .containsExactly(
                        Arrays.stream(plan.passingByTruth().x())
                                .map(truth -> passing(40, 2, 1 - truth))
                                .toArray(),
                        within(1e-11));
    }

    @Test
    void underAKnownShapeTimeTradesAgainstUnits() {
        // Without failures, units × (duration / 100)² must reach ln 0.05 / ln 0.9.
        double needed = Math.log(0.05) / Math.log(0.9);
        Demonstration.Sized plan = first(USUAL, timed(RAYLEIGH, 0, 200));

        assertThat(plan.units()).isEqualTo((long) Math.ceil(needed / 4));
        assertThat(plan.unitsByDuration().y())
                .containsExactly(Arrays.stream(plan.unitsByDuration().x())
                        .map(time -> Math.ceil(needed * 1e4 / (time * time)))
                        .toArray());
        assertThat(plan.meanLife())
                .isCloseTo(100 / Math.sqrt(-Math.log(0.9)) * Math.sqrt(Math.PI) / 2, withinPercentage(1e-7));
        assertThat(first(USUAL, timed(RAYLEIGH, 10, NONE)).duration())
                .isCloseTo(100 * Math.sqrt(needed / 10), within(1e-8));
        assertThat(first(USUAL, accelerated(-Math.log(4))).duration())
                .isCloseTo(25 * Math.sqrt(needed / 10), within(1e-8));
    }

    @Test
    void aMeanLifeAtAConstantRateNeedsItsTotalTime() {
        Goal goal = new Goal(NONE, 50, 1000, 0.9, NONE);
        Demonstration sized = PERDURE.demonstrate(goal, timed(Model.of("constant-rate"), 5, NONE));
        Demonstration.Sized plan = sized.plans().get(0);

        assertThat(sized.isAboutMean() && sized.isConstantRate()).isTrue();
        assertThat(5 * plan.duration()).isCloseTo(1000 * Math.log(10), withinPercentage(1e-7));
        assertThat(plan.reliability()).isCloseTo(Math.exp(-0.05), within(1e-9));
        assertThat(plan.chanceOfPassing()).as("with three times the life").isCloseTo(Math.cbrt(0.1), within(1e-9));
        assertThat(PERDURE.demonstrate(goal, timed(RAYLEIGH, 5, NONE)).isConstantRate())
                .isFalse();
    }

    @Test
    void aPoorChanceOfPassingAndAKindStressAreWarnedOf() {
        // The 29 units pass with a chance of 0.8 at a reliability of 0.99233.
        assertThat(PERDURE.demonstrate(USUAL.expecting(0.992), passOrFail(0)).warnings())
                .extracting(Warning::code)
                .containsExactly("poor-chance");
        assertThat(PERDURE.demonstrate(USUAL.expecting(0.993), passOrFail(0)).warnings())
                .isEmpty();
        assertThat(PERDURE.demonstrate(USUAL, accelerated(0.1)).warnings())
                .extracting(Warning::code)
                .containsExactly("stress-lengthens-life");
        assertThat(PERDURE.demonstrate(USUAL, accelerated(0)).warnings()).isEmpty();
    }

    @Test
    void aGoalThatIsUnclearOrOutOfReachIsRefused() {
        String bad = "bad-demonstration";

        assertRefused(bad, "demonstrate.reliability", () -> first(Goal.ofReliability(1, NONE, 0.9), passOrFail(0)));
        assertRefused(bad, "demonstrate.meanLife", () -> first(new Goal(0.9, 1, 5, 0.9, NONE), passOrFail(0)));
        assertRefused(
                bad, "demonstrate.time", () -> first(Goal.ofReliability(0.9, NONE, 0.9), timed(RAYLEIGH, 5, NONE)));
        assertRefused(bad, "demonstrate.failures", () -> first(USUAL, passOrFail(3, 3L)));
        assertRefused(bad, "model", () -> first(Goal.ofMeanLife(5, 0.9), passOrFail(0)));
        assertRefused(bad, "test.duration", () -> first(USUAL, timed(RAYLEIGH, 0, NONE)));
        assertRefused("missing-key", "fixed", () -> first(USUAL, timed(Model.of("log-normal"), 5, NONE)));
        assertRefused("contradiction", "fixed", () -> first(USUAL, timed(RAYLEIGH.withFixed("scale", 1), 5, NONE)));
        assertRefused("out-of-reach", "test.duration", () -> first(USUAL, timed(RAYLEIGH, 0, 1e-9)));
        assertRefused("out-of-reach", "demonstrate.time", () -> first(USUAL, timed(RAYLEIGH, 5, 1e12)));
    }
}
