package dev.perdure.analysis.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits to logs of repairs, against closed forms. */
class RepairFitsTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String WEIBULL = LOG + "model=weibull ";
    private static final Path VALVES = Run.EXAMPLES.resolve("valve-seats.yaml");

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
    }

    @Test
    void oneSystemHasCrowsClosedForm() {
        Run run = run("fit", "hours,status//3,F//11,F//40,F//95,F//200,S", WEIBULL + "times=400");
        double shape = 4
                / DoubleStream.of(3, 11, 40, 95)
                        .map(time -> Math.log(200 / time))
                        .sum();
        assertThat(run.number("growthRate/estimate")).isCloseTo(1 - shape, within(1e-8));
        assertThat(run.number("growthRate/lower")).isCloseTo(1 - shape * Math.exp(1.959_964 / 2), within(1e-5));
        assertThat(run.number("today/timeBetweenFailures/estimate"))
                .isCloseTo(200 / (4 * shape), withinPercentage(1e-6));
        assertThat(run.number("today/expected/upper")).isCloseTo(4 * Math.exp(1.959_964 / 2), withinPercentage(1e-3));
        assertThat(run.number("expectedRepairs/0/estimate")).isCloseTo(4 * Math.pow(2, shape), withinPercentage(1e-6));
        assertThat(run.number("headlineByLikelihood/estimate"))
                .isEqualTo(run.number("today/timeBetweenFailures/estimate"));
    }

    @Test
    void aConstantRateIsRepairsOverTimeWatchedAtEachStress() {
        String rows =
                "unit,entry,hours,status,count,load//A,10,15,F,2,0//A,10,40,S,1,0//idle,0,35,S,2,0//B,0,4,F,1,1//B,0,9,F,4,1//B,0,20,S,1,1";
        Run run = run("fit", rows, LOG + "model=exponential data.entry=entry stresses.load=linear use.load=0");
        assertThat(run.number("today/timeBetweenFailures/estimate")).isCloseTo(100 / 2.0, within(1e-6));
        assertThat(run.number("coefficients/mean:load/estimate")).isCloseTo(Math.log(4 / 50.0), within(1e-7));
        assertThat(run.number("data/units")).isEqualTo(4);
    }

    @Test
    void causesAddTheirRates() {
        Run run = run(
                "fit",
                "hours,status,cause//3,F,seal//11,F,belt//40,F,seal//95,F,seal//200,S,",
                LOG + "model=competing-exponential");
        assertThat(run.number("today/rate/estimate")).isCloseTo(4 / 200.0, within(1e-9));
        assertThat(run.number("logLikelihood"))
                .isCloseTo(3 * Math.log(3 / 200.0) + Math.log(1 / 200.0) - 4, within(1e-8));
    }

    @Test
    void aProfileSpeedsTheClockOfRepairs() {
        Run.write(folder, "d.csv", "hours,status\n5,F\n12,F\n14,F\n19,F\n20,S\n");
        Run run = Run.on(
                "fit",
                Run.write(
                        folder,
                        "s.yaml",
                        "{model: exponential, data: {file: d.csv, layout: repairs}, stresses: {v: linear}, use: {v: 1}, profiles: {up: [{for: 10, v: 0}, {for: 10, v: 1}]}}"));
        assertThat(run.number("today/rate/estimate")).isCloseTo(0.3, within(1e-7));
    }

    @Test
    void calibratedBoundsAtALastRepairAreChiSquares() {
        Run run = run(
                "fit",
                "hours//10//35//100",
                LOG + "model=exponential intervals=calibrated confidence=0.9 resamples=4000");
        assertThat(run.number("today/timeBetweenFailures/lower")).isCloseTo(200 / 12.592, withinPercentage(5));
        assertThat(run.number("today/timeBetweenFailures/upper")).isCloseTo(200 / 1.6354, withinPercentage(8));
    }

    @Test
    void withNoRepairsThereIsABound() {
        assertThat(run("fit", "unit,hours,status//A,100,S//B,200,S", LOG + "model=exponential")
                        .number("today/timeBetweenFailures/lower"))
                .isCloseTo(300 / -Math.log(0.05), withinPercentage(1e-6));
    }

    @Test
    void systemsThatDifferAreNamedAndARandomEffectAveragesTheirRates() {
        String rows = "unit,hours,status,count"
                + IntStream.range(0, 12)
                        .mapToObj(i -> "//u" + i + ",50,F," + (1 + i * i / 3) + "//u" + i + ",100,S,1")
                        .collect(Collectors.joining());
        assertThat(run("fit", rows, LOG + "model=exponential").warnings()).contains("systems-differ");
        Run run = run("fit", rows, LOG + "model=exponential random.affects=mean");
        assertThat(run.number("today/expected/estimate"))
                .isCloseTo(
                        100
                                / run.number("parameters/mean/estimate")
                                * Math.exp(Math.pow(run.number("parameters/sd[mean]/estimate"), 2) / 2),
                        withinPercentage(1e-6));
        assertThat(run("fit", rows, LOG + "model=exponential intervals=bootstrap")
                        .number("today/expected/upper"))
                .isGreaterThan(1.2 * run("fit", rows, LOG + "model=exponential").number("today/expected/upper"));
    }

    @Test
    void theVerdictIsInPlainWordsAndASavedFitKeepsIt() {
        Path saved = folder.resolve("fit.json");
        assertThat(Run.on("fit", VALVES).savedTo(saved).summary())
                .contains("getting worse", "Crow-AMSAA", "Growth rate");
        assertThat(Run.on("predict", saved).summary()).contains("getting worse", "41 systems, 48 repairs");
        assertThat(Run.on("fit", VALVES, "model=exponential").summary())
                .contains("to be constant")
                .doesNotContain("Crow");
        assertThat(Run.on("compare", VALVES, "models=weibull,exponential")
                        .number("models/1/today/timeBetweenFailures/estimate"))
                .isCloseTo(25_363 / 48.0, within(1e-6));
    }

    private Run underACycle(String model, String steps) {
        Run.write(folder, "d.csv", "hours,status,v\n150,F,1\n420,F,1\n610,F,1\n800,F,1\n930,F,1\n1001,S,1\n");
        return Run.on(
                "fit",
                Run.write(
                        folder,
                        "s.yaml",
                        "{model: " + model
                                + ", data: {file: d.csv, layout: repairs, profile: none}, stresses: {v: power}, "
                                + "fixed: {'exponent:v': -1}, use: {profile: day}, profiles: {day: {repeat: true, steps: "
                                + steps + "}}}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{for: 8, v: 3}, {for: 16, v: 0}]",
                "[{for: 16, v: 0}, {for: 8, v: 3}]",
                "[{for: 12, v: 0.5}, {for: 12, v: 1.5}]"
            })
    void underADutyCycleTheRateAndTheTrendAreThoseOfTheWholeCycle(String steps) {
        Run constant = underACycle("exponential", steps);
        assertThat(constant.number("today/timeBetweenFailures/estimate")).isCloseTo(1001 / 5.0, within(1e-6));
        assertThat(constant.at("verdict").text()).isEqualTo("constant");
        Run power = underACycle("weibull", steps);
        assertThat(power.number("trend/estimate")).isCloseTo(power.number("parameters/shape/estimate"), within(1e-8));
    }

    @Test
    void aLawOnPlainTimeCountsFromAgeZero() {
        double[] ages = {210, 380, 520, 640, 700, 810, 880, 950};
        Run run = run(
                "fit",
                "hours,status"
                        + Arrays.stream(ages).mapToObj(age -> "//" + age + ",F").collect(Collectors.joining())
                        + "//1000,S",
                LOG + "model=sev quantiles=0.5");
        // Cox and Lewis's equations for a rate of exp(a + b t).
        double slope = 1 / run.number("parameters/sigma/estimate");
        assertThat(1000 / -Math.expm1(-1000 * slope) - 1 / slope)
                .isCloseTo(Arrays.stream(ages).average().orElseThrow(), within(1e-5));
        assertThat(run.number("today/expected/estimate")).isCloseTo(8, within(1e-6));
        assertThat(8 * Math.expm1(slope * run.number("quantiles/0/estimate")) / Math.expm1(slope * 1000))
                .isCloseTo(Math.log(2), within(1e-6));
    }

    @Test
    void aFitOfSuchALawFromAnEarlierReleaseIsMarked() {
        assertThat(Run.on("predict", Run.SAVED_FITS.resolve("repairs-on-plain-time-1.1.0.json"))
                        .warnings())
                .contains("outdated-fit");
        Path saved = folder.resolve("fit.json");
        Run.on("fit", VALVES, "model=sev").savedTo(saved);
        assertThat(Run.on("predict", saved).warnings()).doesNotContain("outdated-fit");
    }

    @Test
    void aLawUnderWhichRepairsStopWarnsAndIsNotRanked() {
        String rows = "hours,event"
                + IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> "//" + 25 * i + ",repair")
                        .collect(Collectors.joining()) + "//1130,end";
        assertThat(run("fit", rows, LOG + "model=weibull-limited").warnings()).contains("repairs-stop");
        assertThat(run("compare", rows, LOG + "models=weibull-limited,weibull").summary())
                .contains("The best fit is weibull.", "stop for good");
    }

    @Test
    void aTargetIsAnsweredInWordsAndFromASavedFit() {
        String rows = "hours//1//6//16//32//56//88//130//181//243//316//401//499";
        Path saved = folder.resolve("fit.json");
        Run run = run("fit", rows, WEIBULL + "targetMtbf=150").savedTo(saved);
        assertThat(run.summary())
                .containsIgnoringWhitespaces(
                        "If the fitted trend goes on, the age at which it reaches the target of 150 hours is");
        assertThat(Run.on("predict", saved, "targetMtbf=150").number("reachesTarget/lower"))
                .isCloseTo(run.number("reachesTarget/lower"), withinPercentage(1e-4));
        assertThat(Run.on("fit", VALVES, "targetMtbf=900").summary())
                .containsIgnoringWhitespaces("below its target, and falling");
        assertThat(Run.on("fit", VALVES, "model=exponential targetMtbf=900").summary())
                .containsIgnoringWhitespaces("never reaches the target");
        assertThat(Run.on("fit", VALVES, "targetMtbf=200").summary())
                .containsIgnoringWhitespaces("falls to the target");
        assertThat(run("fit", rows, "model=weibull targetMtbf=150").warnings()).contains("key-unused");
    }
}
