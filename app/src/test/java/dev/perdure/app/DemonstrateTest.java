package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemonstrateTest {
    private static Run run(String flags) {
        return Run.of((Object[]) ("demonstrate " + flags).split(" "));
    }

    @Test
    void aMeanLifeNeedsMinitabsDuration() {
        // A Weibull scale of 1,000 at a shape of 1.3 is a mean of 1,000 Γ(1 + 1/1.3).
        assertThat(run("--model weibull --fixed shape=1.3 --mean-life 923.5767 --units 3 --json")
                        .number("plans/0/duration"))
                .isCloseTo(998.906, within(1e-3));
    }

    @Test
    void noFailuresAtAConstantRateShowTheChiSquareBound() {
        Run run = run("--model exponential --units 77 --duration 50 --time-unit days --confidence 0.6 --json");
        double mtbf = 77 * 50 / -Math.log(0.4);
        assertThat(run.number("plans/0/mtbf")).isCloseTo(mtbf, withinPercentage(1e-8));
        assertThat(run.number("plans/0/fit")).isCloseTo(1e9 / 24 / mtbf, withinPercentage(1e-8));
    }

    @Test
    void aRiskThatIsMetExactlyCostsNoFurtherUnit() {
        assertThat(run("--reliability 0.1 --confidence 0.99 --json").number("plans/0/units"))
                .isEqualTo(2);
    }

    @Test
    void aProductThatJustMeetsTheGoalPassesAsRarelyAsThePlanSays() {
        Run run = Run.of("demonstrate", Run.EXAMPLES.resolve("ten-year-demonstration.yaml"), "--json");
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
                "gamma --fixed shape=3",
                "lognormal --fixed sigma=0.5",
                "normal --fixed sigma=200",
                "weibull-limited --fixed shape=2,fraction=0.6",
                "weibull-3p --fixed shape=1.5,threshold=300",
                "generalized-gamma --fixed sigma=0.5,lambda=0.01",
                "frailty-gamma --fixed alpha=0.4",
                "gamma-process --threshold 1 --fixed scale=0.05",
                "competing-weibull --fixed shape=2"
            })
    void theThreeQuestionsAgreeForAnyModel(String model) {
        String common = "--json --failures 1 --time 1000 --model " + model;
        double duration = run(common + " --reliability 0.95 --units 30").number("plans/0/duration");
        assertThat(run(common + " --reliability 0.95 --duration " + duration * (1 + 1e-9))
                        .number("plans/0/units"))
                .isEqualTo(30);
        assertThat(run(common + " --units 30 --duration " + duration).number("plans/0/reliability"))
                .isCloseTo(0.95, within(1e-8));
    }

    @Test
    void whatWasShownIsRoundedDown() {
        // 0.1^(1/22) is 0.90063.
        assertThat(run("--units 22 --confidence 0.9").out()).contains("at least 90.06%");
    }

    @Test
    void aFinishedTestSaysWhetherItHasShownTheGoal() {
        assertThat(run("--units 22 --confidence 0.9 --reliability 0.9").out().replaceAll("\\s+", " "))
                .contains("90% is met");
        assertThat(run("--units 21 --confidence 0.9 --reliability 0.9").out().replaceAll("\\s+", " "))
                .contains("90% is not shown");
    }

    @Test
    void aPoorChanceAndAMilderTestAreWarnedOf() {
        assertThat(
                        run("--json --model exponential --stress t=arrhenius --fixed mean:t=-0.7 --use t=50 --at t=90 --reliability 0.9 --time 10 --duration 900 --expected 0.92")
                                .warnings())
                .contains("poor-chance", "stress-lengthens-life");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "--model weibull --reliability 0.9 --time 5 --units 3§--fixed shape=VALUE",
                "--model weibull --fixed shape=2,scale=9 --reliability 0.9 --time 5 --units 3§the life that the test is to show",
                "--reliability 0.9 --time 5 --duration 50§--model NAME",
                "--mean-life 5§--model NAME",
                "--reliability 99§between 0 and 1",
                "--model exponential --reliability 0.9 --units 3§--time T",
                "--model exponential --mean-life 9§--duration T",
                "--units 3 --failures 3§fewer than the units",
                "--confidence 0.9§no goal",
                "--model weibull-limited --fixed shape=2,fraction=0.2 --reliability 0.9 --time 5 --units 3§Test more units"
            })
    void aFaultNamesItsMend(String flags, String mend) {
        run(flags).refuses(2, mend);
    }
}
