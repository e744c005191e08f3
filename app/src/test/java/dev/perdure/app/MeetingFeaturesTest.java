package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers where two features meet, against closed forms and against the same question put another way. */
class MeetingFeaturesTest {

    private static final String OVENS =
            "hours,status,celsius//4100,F,100//5200,F,100//6000,S,100//6000,S,100//1500,F,125//2100,F,125//2900,F,125"
                    + "//6000,S,125//410,F,150//520,F,150//760,F,150//1300,F,150";
    private static final String ARRHENIUS = " --stress celsius=arrhenius --use celsius=60";
    private static final String POWER = "model: {name: gamma-process, time: power}";
    private static final String LIVES = "hours//21//34//47//58//73//96//131//208";

    @TempDir
    Path folder;

    private Run fit(String rows, String flags) {
        return Run.onRows(folder, "fit", rows, flags + " --json");
    }

    private Run fit(String rows, String keys, String flags) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on("fit", Run.write(folder, "s.yaml", "{data: {file: d.csv}, " + keys + "}"), flags + " --json");
    }

    private Run study(String command, String text) {
        return Run.of(command, Run.write(folder, "s.yaml", text), "--json");
    }

    @ParameterizedTest
    @CsvSource({"A,B", "B,A"})
    void mostlyBlankCausesAreNotSwapped(String early, String late) {
        StringBuilder rows = new StringBuilder("hours,status,cause");
        for (int i = 1; i <= 30; i++) {
            double hazard = -Math.log(1 - i / 31.0);
            rows.append("//" + 60 * Math.pow(hazard, 1 / 0.7) + ",F," + (i == 24 ? early : ""));
            rows.append("//" + 900 * Math.pow(hazard, 1 / 8.0) + ",F," + (i == 2 ? late : ""));
        }
        Run run = fit(rows.toString(), "--model competing-weibull --cause cause");
        assertThat(run.number("parameters/shape[" + early + "]/estimate")).isLessThan(1);
        assertThat(run.number("parameters/shape[" + late + "]/estimate")).isGreaterThan(5);
    }

    @Test
    void aRidgeThatReachesALimitIsRefused() {
        fit("start,end,count//0,100,4//100,300,9//300,,37", "--model weibull-limited")
                .refuses(3, "fraction");
    }

    @Test
    void aProcessWithAPowerOfTimeNeedsMoreThanOneInspection() {
        fit("unit,hours,wear//a,500,0.21//b,500,0.34//c,500,0.27//d,500,0.41", POWER, "--threshold 1")
                .refuses(3, "power");
    }

    @Test
    void aBoundReachesTheBranchOnWhichEveryUnitCanFail() {
        String rows = "hours,status,count//15,F,1//40,F,1//70,F,1//160,S,60";
        String flags = " --intervals likelihood --at-time 9000";
        Run limited = fit(rows, "--model weibull-limited" + flags);
        Run plain = fit(rows, "--model weibull" + flags);
        // The plain model is the limited one at its limit, and has that much less of the drop left.
        double left =
                Math.sqrt(3.841458820694124 - 2 * (limited.number("logLikelihood") - plain.number("logLikelihood")));
        double there = fit(
                        rows,
                        "--model weibull" + flags + " --confidence "
                                + (2
                                                * Math.exp(Special.logNormalCdf(Jet.constant(left))
                                                        .value())
                                        - 1))
                .number("failProbabilities/0/upper");
        assertThat(limited.number("failProbabilities/0/upper")).isGreaterThan(there - 1e-6);
    }

    @Test
    void anEndlessLifeHasTheLowerBoundAtWhichItsShareBecomesPossible() {
        String rows = "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14";
        double lower = fit(rows, "--model weibull-limited --intervals likelihood --quantile 0.5")
                .number("quantiles/0/lower");
        assertThat(fit(rows, "--model weibull-limited --intervals likelihood --at-time " + lower)
                        .number("failProbabilities/0/upper"))
                .isCloseTo(0.5, within(1e-4));
    }

    @Test
    void bootstrapBoundsOfAccelerationExistWhereTheMedianMayNot() {
        Run run = fit(
                OVENS + "//6000,S,150//6000,S,150//6000,S,125",
                "--model weibull-limited --intervals bootstrap --resamples 200" + ARRHENIUS);
        assertThat(run.number("accelerationFactors/0/estimate"))
                .isStrictlyBetween(
                        run.number("accelerationFactors/0/lower"), run.number("accelerationFactors/0/upper"));
    }

    @Test
    void theActivationEnergyOfARateIsThatOfLife() {
        Run life = fit(OVENS, "--model weibull" + ARRHENIUS);
        Run rate = fit(OVENS, "--model competing-weibull" + ARRHENIUS);
        for (String part : List.of("estimate", "lower", "upper")) {
            assertThat(rate.number("effects/0/" + part)).isCloseTo(life.number("effects/0/" + part), within(1e-5));
        }
    }

    @Test
    void underAPowerOfTimeTheActivationEnergyGivesTheAccelerationFactor() {
        Run run = fit(
                "unit,hours,wear,celsius//a,100,0.11,100//a,400,0.2,100//a,900,0.33,100//b,100,0.3,140//b,400,0.64,140//b,900,0.91,140",
                POWER,
                "--threshold 1" + ARRHENIUS);
        assertThat(Math.exp(run.number("effects/0/estimate") * 11604.518 * (1 / 333.15 - 1 / 373.15)))
                .isCloseTo(run.number("accelerationFactors/0/estimate"), withinPercentage(0.01));
    }

    @Test
    void aBootstrapOfOnePathIsAboutAsWideAsWaldBounds() {
        String rows = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "//a," + 10 * i + "," + (0.01 * i + 0.003 * Math.sin(i * i)))
                .collect(Collectors.joining("", "unit,hours,wear", ""));
        Function<String, Double> width = method -> {
            Run run = fit(rows, "--model gamma-process --threshold 1 --intervals " + method);
            return Math.log(run.number("quantiles/0/upper") / run.number("quantiles/0/lower"));
        };
        assertThat(width.apply("bootstrap")).isCloseTo(width.apply("wald"), withinPercentage(25));
    }

    @Test
    void aUnitThatCrossedAndCameBackHasNoLifeLeft() {
        Run run = fit(
                "unit,hours,wear//a,10,0.6//a,20,1.1//a,30,0.9//b,10,0.2//b,20,0.5//b,30,0.9",
                "--model wiener-process --threshold 1");
        assertThat(run.number("remainingLife/0/quantiles/0/estimate")).isZero();
        assertThat(run.number("remainingLife/1/quantiles/0/estimate")).isPositive();
    }

    @Test
    void theMeanLifeLeftOfAHeavyTailHasItsClosedForm() {
        double scale = fit(LIVES, "--model loglogistic --fixed shape=2").number("parameters/scale/estimate");
        for (double age : new double[] {5, 80, 3000}) {
            assertThat(fit(LIVES, "model: loglogistic, age: " + age, "--fixed shape=2")
                            .number("meanLife/estimate"))
                    .isCloseTo((1 + Math.pow(age / scale, 2)) * scale * Math.atan(scale / age), withinPercentage(1e-4));
        }
    }

    @Test
    void sharesByCauseCountFromTheAge() {
        Run run = fit(
                "hours,cause//5,A//30,A//90,A//70,B//110,B//140,B",
                "model: competing-weibull, age: 100",
                "--cause cause --fixed shape[A]=1 --fixed shape[B]=2");
        double a = run.number("parameters/rate[A]/estimate");
        double b = run.number("parameters/rate[B]/estimate");
        double share = IntStream.range(0, 200_000)
                .mapToDouble(i -> 100 + (i + 0.5) / 100)
                .map(t -> a * Math.exp(-a * (t - 100) - b * (t * t - 1e4)) / 100)
                .sum();
        assertThat(run.number("causes/A/share/estimate")).isCloseTo(share, within(1e-6));
    }

    @Test
    void weibayesCountsOnlyTheTimeWatched() {
        Run run = fit("hours,status,in//500,S,300//400,S,0", "--model weibull --time hours --entry in --fixed shape=2");
        assertThat(run.number("parameters/scale/lower"))
                .isCloseTo(Math.sqrt((25e4 - 9e4 + 16e4) / Math.log(20)), within(1e-4));
    }

    @Test
    void aFixedInterceptIsCheckedAsTheFixedParameterIs() {
        assertThat(fit(OVENS, "--model weibull --fixed shape:intercept=0" + ARRHENIUS)
                        .number("checks/0/pValue"))
                .isCloseTo(fit(OVENS, "--model exponential" + ARRHENIUS).number("checks/0/pValue"), within(1e-8));
    }

    @Test
    void onlyUnitsInsideTheirCalendarWarrantyAreForecast() {
        Run.write(folder, "w.csv", "km,status,months\n900,F,3\n2500,F,7\n4000,S,12\n1000,S,6\n");
        Run run = study("forecast", """
                model: exponential
                estimator: {name: pseudo-ml, followUp: 1, warranty: {age: 12}}
                data: {file: w.csv, time: km, status: status, age: months}
                forecast: {periods: 5, length: 600}
                """);
        assertThat(run.number("total/expected")).isCloseTo(-Math.expm1(-1000 / 4200.0), within(1e-9));
    }

    private static final String TWO_STRESSES = """
            model: lognormal
            stresses: {celsius: arrhenius, rh: linear}
            use: {celsius: 40, rh: 40}
            assume:
              coefficients: {"mu:intercept": -12, "mu:celsius": 0.7, "mu:rh": %s}
              parameters: {sigma: 0.6}
            test:
              duration: 2000
              range: {celsius: [40, 130], rh: [40, 90]}
              precision: {within: 0.3, rule: %s}
            sensitivity: {sigma: [0.5, 0.9]}
            """;

    @Test
    void aCompromiseOverTwoStressesHasThreeValuesOfEach() {
        Run run = study("plan", TWO_STRESSES.formatted(-0.03, "nominal"));
        for (String stress : List.of("celsius", "rh")) {
            assertThat(run.at("compromise/levels").items().stream()
                            .map(level -> Math.round(level.get("at").get(stress).number()))
                            .distinct())
                    .hasSizeGreaterThan(2);
        }
        assertThat(run.at("compromise/levels").items()).hasSizeGreaterThan(3);
        assertThat(run.warnings()).doesNotContain("stress-lengthens-life");
    }

    @Test
    void aPlanWarnsOfAStressThatLengthensLife() {
        assertThat(study("plan", TWO_STRESSES.formatted(0.005, "nominal")).warnings())
                .contains("stress-lengthens-life");
    }

    @ParameterizedTest
    @CsvSource({"nominal,nominal", "worst-case,worstCase", "conservative,conservative"})
    void theRuleSaysWhichSampleSizeIsAllocated(String rule, String size) {
        Run run = study("plan", TWO_STRESSES.formatted(-0.03, rule));
        assertThat(run.at("levels").items().stream()
                        .mapToDouble(level -> level.get("units").number())
                        .sum())
                .isEqualTo(run.number("sampleSize/" + size));
        assertThat(run.number("sampleSize/worstCase"))
                .isEqualTo(Math.ceil(3.841458820694124 * run.number("sensitivity/1/value") / 0.09));
    }
}
