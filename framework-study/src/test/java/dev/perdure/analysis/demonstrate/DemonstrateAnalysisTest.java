package dev.perdure.analysis.demonstrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemonstrateAnalysisTest {
    private static Run run(String settings) {
        return Run.withoutFile("demonstrate", settings);
    }

    @Test
    void aMeanLifeNeedsMinitabsDuration() {
        // A Weibull scale of 1,000 at a shape of 1.3 is a mean of 1,000 Γ(1 + 1/1.3).
        assertThat(run("model=weibull fixed.shape=1.3 demonstrate.meanLife=923.5767 test.units=3")
                        .number("plans/0/duration"))
                .isCloseTo(998.906, within(1e-3));
    }

    @Test
    void noFailuresAtAConstantRateShowTheChiSquareBound() {
        Run run = run("model=exponential test.units=77 test.duration=50 timeUnit=days confidence=0.6");
        double mtbf = 77 * 50 / -Math.log(0.4);
        assertThat(run.number("plans/0/mtbf")).isCloseTo(mtbf, withinPercentage(1e-8));
        assertThat(run.number("plans/0/fit")).isCloseTo(1e9 / 24 / mtbf, withinPercentage(1e-8));
    }

    @Test
    void aRiskThatIsMetExactlyCostsNoFurtherUnit() {
        assertThat(run("demonstrate.reliability=0.1 confidence=0.99").number("plans/0/units"))
                .isEqualTo(2);
    }

    @Test
    void aProductThatJustMeetsTheGoalPassesAsRarelyAsThePlanSays() {
        Run run = Run.on("demonstrate", Run.EXAMPLES.resolve("ten-year-demonstration.yaml"));
        double factor = Math.exp(0.7 / 8.617333262e-5 * (1 / 328.15 - 1 / 398.15));
        SplittableRandom random = new SplittableRandom(1);
        for (int allowed = 0; allowed < 3; allowed++) {
            int units = (int) run.number("plans/" + allowed + "/units");
            for (double truth : new double[] {0.99, 0.998}) {
                double scale = 87_600 / Math.sqrt(-Math.log(truth)) / factor;
                int passed = 0;
                for (int test = 0; test < 10_000; test++) {
                    passed += random.doubles(units)
                                            .filter(u -> scale * Math.sqrt(-Math.log(u)) < 2000)
                                            .count()
                                    <= allowed
                            ? 1
                            : 0;
                }
                double said = truth == 0.99
                        ? 1 - run.number("plans/" + allowed + "/confidence")
                        : run.number("plans/" + allowed + "/chanceOfPassing");
                assertThat(passed / 10_000.0).isCloseTo(said, within(4 * Math.sqrt(said * (1 - said) / 10_000)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma fixed.shape=3",
                "lognormal fixed.sigma=0.5",
                "normal fixed.sigma=200",
                "weibull-limited fixed.shape=2 fixed.fraction=0.6",
                "weibull-3p fixed.shape=1.5 fixed.threshold=300",
                "generalized-gamma fixed.sigma=0.5 fixed.lambda=0.01",
                "frailty-gamma fixed.alpha=0.4",
                "gamma-process threshold=1 fixed.scale=0.05",
                "competing-weibull fixed.shape=2"
            })
    void theThreeQuestionsAgreeForAnyModel(String model) {
        String common = "demonstrate.failures=1 demonstrate.time=1000 model=" + model;
        double duration =
                run(common + " demonstrate.reliability=0.95 test.units=30").number("plans/0/duration");
        assertThat(run(common + " demonstrate.reliability=0.95 test.duration=" + duration * (1 + 1e-9))
                        .number("plans/0/units"))
                .isEqualTo(30);
        assertThat(run(common + " test.units=30 test.duration=" + duration).number("plans/0/reliability"))
                .isCloseTo(0.95, within(1e-8));
    }

    @Test
    void whatWasShownIsRoundedDown() {
        // 0.1^(1/22) is 0.90063.
        assertThat(run("test.units=22 confidence=0.9").summary()).contains("at least 90.06%");
    }

    @Test
    void aFinishedTestSaysWhetherItHasShownTheGoal() {
        assertThat(run("test.units=22 confidence=0.9 demonstrate.reliability=0.9")
                        .summary()
                        .replaceAll("\\s+", " "))
                .contains("90% is met");
        assertThat(run("test.units=21 confidence=0.9 demonstrate.reliability=0.9")
                        .summary()
                        .replaceAll("\\s+", " "))
                .contains("90% is not shown");
    }

    @Test
    void aPoorChanceAndAMilderTestAreWarnedOf() {
        assertThat(
                        run("model=exponential stresses.t=arrhenius fixed.mean:t=-0.7 use.t=50 test.at.t=90 demonstrate.reliability=0.9 demonstrate.time=10 test.duration=900 demonstrate.expected=0.92")
                                .warnings())
                .contains("poor-chance", "stress-lengthens-life");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "model=weibull demonstrate.reliability=0.9 demonstrate.time=5 test.units=3§fixed.shape: VALUE§missing-key",
                "model=weibull fixed.shape=2 fixed.scale=9 demonstrate.reliability=0.9 demonstrate.time=5 test.units=3§the life that the test is to show§contradiction",
                "demonstrate.reliability=0.9 demonstrate.time=5 test.duration=50§'model: NAME'§bad-demonstration",
                "demonstrate.meanLife=5§'model: NAME'§bad-demonstration",
                "demonstrate.reliability=99§between 0 and 1§bad-demonstration",
                "model=exponential demonstrate.reliability=0.9 test.units=3§demonstrate.time: T§bad-demonstration",
                "model=exponential demonstrate.meanLife=9§test.duration: T§bad-demonstration",
                "test.units=3 demonstrate.failures=3§fewer than the units§bad-demonstration",
                "confidence=0.9§no goal§bad-demonstration",
                "model=weibull-limited fixed.shape=2 fixed.fraction=0.2 demonstrate.reliability=0.9 demonstrate.time=5 test.units=3§Test more units§out-of-reach"
            })
    void aFaultNamesItsMend(String settings, String mend, String code) {
        run(settings).refuses(code, mend);
    }

    @Test
    void aCycleOnTestCountsAsItsMeanStress(@TempDir Path folder) {
        String goal =
                "model: exponential\nstresses: {volts: power}\nfixed: {'mean:volts': -1}\ndemonstrate: {reliability: 0.9, time: 100}\nuse: {volts: 1}\n";
        Path cycled = Run.write(
                folder,
                "cycled.yaml",
                goal
                        + "test: {units: 5, at: {profile: on}}\nprofiles: {on: {repeat: true, steps: [{for: 0.01, volts: 3}, {for: 0.01, volts: 1}]}}");
        Path steady = Run.write(folder, "steady.yaml", goal + "test: {units: 5, at: {volts: 2}}");
        assertThat(Run.on("demonstrate", cycled).number("plans/0/duration"))
                .isCloseTo(Run.on("demonstrate", steady).number("plans/0/duration"), withinPercentage(0.01));
    }
}
