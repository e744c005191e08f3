package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs of repairs, against closed forms and the same log written another way. */
class RepairsTest {
    private static final String LOG = "--json --layout repairs ";
    private static final String WEIBULL = LOG + "--model weibull ";
    private static final String THREE =
            "system,days,status//A,5,repair//A,8,repair//A,17,end//B,12,repair//B,16,repair//B,16,repair//B,20,end//C,10,end";
    private static final Path VALVES = Run.EXAMPLES.resolve("valve-seats.yaml");

    @TempDir
    Path folder;

    private Run run(String command, String rows, String flags) {
        return Run.onRows(folder, command, rows, flags);
    }

    @Test
    void oneSystemHasCrowsClosedForm() {
        Run run = run("fit", "hours,status//3,F//11,F//40,F//95,F//200,S", WEIBULL + "--at-time 400");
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
    void theMeanItsErrorAndTheTrendAreThoseWorkedByHand() {
        Run run = run("describe", THREE, LOG);
        assertThat(run.at("groups/0/steps").items())
                .extracting(step -> step.get("atRisk").number())
                .containsExactly(3.0, 3.0, 2.0, 2.0);
        assertThat(run.number("groups/0/steps/3/meanCumulative/estimate")).isCloseTo(2.0 / 3 + 1.5, within(1e-12));
        // The systems' own sums are 4/9 − 3/4, −2/9 + 3/4 and −2/9.
        assertThat(run.number("groups/0/steps/3/meanCumulative/se"))
                .isCloseTo(Math.sqrt(11.0 * 11 + 19 * 19 + 8 * 8) / 36, within(1e-12));
        assertThat(run.number("groups/0/trend/statistic"))
                .isCloseTo((13 - 17 + 44 - 30) / Math.sqrt((2 * 289 + 3 * 400) / 12.0), within(1e-12));
    }

    @Test
    void withLateStartsTheErrorIsThatOfTheDefinition() {
        Random random = new Random(9);
        double[][] watched = Stream.generate(() -> new double[] {random.nextInt(3) * 5, 12 + random.nextInt(15)})
                .limit(12)
                .toArray(double[][]::new);
        int[][] repairs = new int[12][30];
        StringBuilder rows = new StringBuilder("unit,entry,days,status");
        for (int i = 0; i < 12; i++) {
            for (int day = (int) watched[i][0] + 1; day <= watched[i][1]; day++) {
                repairs[i][day] = random.nextInt(5) == 0 ? 1 : 0;
                rows.append(repairs[i][day] > 0 ? "//u" + i + "," + watched[i][0] + "," + day + ",F" : "");
            }
            rows.append("//u")
                    .append(i)
                    .append(',')
                    .append(watched[i][0])
                    .append(',')
                    .append(watched[i][1])
                    .append(",S");
        }
        double[] parts = new double[12];
        for (int day = 1; day < 30; day++) {
            int today = day;
            int[] there = IntStream.range(0, 12)
                    .filter(i -> watched[i][0] < today && today <= watched[i][1])
                    .toArray();
            double mean =
                    Arrays.stream(there).map(i -> repairs[i][today]).average().orElse(0);
            Arrays.stream(there).forEach(i -> parts[i] += (repairs[i][today] - mean) / there.length);
        }
        List<Value> steps = run("describe", rows.toString(), LOG + "--entry entry")
                .at("groups/0/steps")
                .items();
        assertThat(steps.get(steps.size() - 1).get("meanCumulative").get("se").number())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum()), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "engine,days,count,event//B,20,0,End//B,16,2,Replacement//C,10,,End//A,8,1,Replacement//A,5,1,Replacement//A,17,1,End//B,12,1,Replacement|",
                "id,start,stop,status//1,0,5,1//1,5,8,1//1,8,17,0//2,0,12,1//2,12,16,1//2,16,16,1//2,16,20,0//3,0,10,0|",
                "serial,installed,date//A,2025-01-04,2025-01-09//A,2025-01-04,2025-01-12//B,2025-01-01,2025-01-13//B,2025-01-01,2025-01-17//B,2025-01-01,2025-01-17//C,2025-01-11,|--as-of 2025-01-21"
            })
    void everyWayToWriteALogGivesOneFit(String rows, String flags) {
        assertThat(run("fit", rows, WEIBULL + Objects.toString(flags, "")).number("logLikelihood"))
                .isCloseTo(run("fit", THREE, WEIBULL).number("logLikelihood"), within(1e-9));
    }

    @Test
    void aConstantRateIsRepairsOverTimeWatchedAtEachStress() {
        String rows =
                "unit,entry,hours,status,count,load//A,10,15,F,2,0//A,10,40,S,1,0//idle,0,35,S,2,0//B,0,4,F,1,1//B,0,9,F,4,1//B,0,20,S,1,1";
        Run run = run("fit", rows, LOG + "--model exponential --entry entry --stress load=linear --use load=0");
        assertThat(run.number("today/timeBetweenFailures/estimate")).isCloseTo(100 / 2.0, within(1e-6));
        assertThat(run.number("coefficients/mean:load/estimate")).isCloseTo(Math.log(4 / 50.0), within(1e-7));
        assertThat(run.number("data/units")).isEqualTo(4);
    }

    @Test
    void causesAddTheirRates() {
        Run run = run(
                "fit",
                "hours,status,cause//3,F,seal//11,F,belt//40,F,seal//95,F,seal//200,S,",
                LOG + "--model competing-exponential");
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
                        "{model: exponential, data: {file: d.csv, layout: repairs}, stresses: {v: linear}, use: {v: 1}, profiles: {up: [{for: 10, v: 0}, {for: 10, v: 1}]}}"),
                "--json");
        assertThat(run.number("today/rate/estimate")).isCloseTo(0.3, within(1e-7));
    }

    @Test
    void aForecastOfAWellKnownRateIsPoissons() {
        Run run = run(
                "forecast",
                "unit,hours,status,count//A,500,F,1000000//A,1e6,S,1",
                LOG + "--model exponential --periods 2 --length 5 --confidence 0.9");
        assertThat(run.number("total/expected")).isCloseTo(10, within(1e-6));
        assertThat(List.of(run.number("total/lower"), run.number("total/upper")))
                .containsExactly(5.0, 15.0);
    }

    @Test
    void calibratedBoundsAtALastRepairAreChiSquares() {
        Run run = run(
                "fit",
                "hours//10//35//100",
                LOG + "--model exponential --intervals calibrated --confidence 0.9 --resamples 4000");
        assertThat(run.number("today/timeBetweenFailures/lower")).isCloseTo(200 / 12.592, withinPercentage(5));
        assertThat(run.number("today/timeBetweenFailures/upper")).isCloseTo(200 / 1.6354, withinPercentage(8));
    }

    @Test
    void withNoRepairsThereIsABound() {
        assertThat(run("fit", "unit,hours,status//A,100,S//B,200,S", LOG + "--model exponential")
                        .number("today/timeBetweenFailures/lower"))
                .isCloseTo(300 / -Math.log(0.05), withinPercentage(1e-6));
    }

    @Test
    void systemsThatDifferAreNamedAndARandomEffectAveragesTheirRates() {
        String rows = "unit,hours,status,count"
                + IntStream.range(0, 12)
                        .mapToObj(i -> "//u" + i + ",50,F," + (1 + i * i / 3) + "//u" + i + ",100,S,1")
                        .collect(Collectors.joining());
        assertThat(run("fit", rows, LOG + "--model exponential").warnings()).contains("systems-differ");
        Run run = run("fit", rows, LOG + "--model exponential --random mean");
        assertThat(run.number("today/expected/estimate"))
                .isCloseTo(
                        100
                                / run.number("parameters/mean/estimate")
                                * Math.exp(Math.pow(run.number("parameters/sd[mean]/estimate"), 2) / 2),
                        withinPercentage(1e-6));
        assertThat(run("fit", rows, LOG + "--model exponential --intervals bootstrap")
                        .number("today/expected/upper"))
                .isGreaterThan(
                        1.2 * run("fit", rows, LOG + "--model exponential").number("today/expected/upper"));
    }

    @Test
    void theVerdictIsInPlainWordsAndASavedFitKeepsIt() {
        Path saved = folder.resolve("fit.json");
        assertThat(Run.on("fit", VALVES, "--save " + saved).out())
                .contains("getting worse", "Crow-AMSAA", "Growth rate");
        assertThat(Run.on("predict", saved, "").out()).contains("getting worse", "41 systems, 48 repairs");
        assertThat(Run.on("fit", VALVES, "--model exponential").out())
                .contains("to be constant")
                .doesNotContain("Crow");
        assertThat(Run.on("compare", VALVES, "--json --models weibull,exponential")
                        .number("models/1/today/timeBetweenFailures/estimate"))
                .isCloseTo(25_363 / 48.0, within(1e-6));
    }

    @Test
    void doubtfulLogsWarn() {
        assertThat(run("fit", "hours//30//12//50//7//44//9", WEIBULL).warnings())
                .contains("times-unordered");
        assertThat(run("fit", "rig,hours//a,3//b,12//a,50", WEIBULL).warnings()).contains("one-system");
        assertThat(run("fit", "unit,hours//a,3//b,12//a,50", WEIBULL).warnings())
                .contains("no-survivors");
        assertThat(Run.on("fit", Run.EXAMPLES.resolve("valve-seats.csv"), "--model weibull --censored end")
                        .err()
                        .replaceAll("\\s+", " "))
                .contains("--layout repairs");
    }

    @Test
    void whatCannotBeALogSaysWhy() {
        run("fit", THREE + "//A,30,repair", WEIBULL).refuses(2, "system A", "line 10");
        run("fit", THREE + "//C,12,end", WEIBULL).refuses(2, "line 10", "ended before");
        run("fit", THREE + "//D,0,repair", WEIBULL).refuses(2, "line 10", "start of watching");
        run("fit", "unit,hours,v//A,5,1//A,9,2", WEIBULL + "--stress v=linear").refuses(2, "another value of 'v'");
        run("fit", THREE, WEIBULL + "--estimator rank-regression").refuses(2, "log of repairs");
        run("fit", THREE, LOG + "--model gamma-process").refuses(2, "needs readings");
        Run.on("plan", VALVES, "").refuses(2, "fail once");
    }

    @Test
    void groupsAreComparedByTheRobustScoreTest() throws IOException {
        String rows = Files.readAllLines(Run.EXAMPLES.resolve("valve-seats.csv")).stream()
                .skip(1)
                .map(line -> "//" + line + ",G" + Integer.parseInt(line.split(",")[0]) % 3)
                .collect(Collectors.joining());
        // From the definition, written out in R.
        assertThat(run("describe", "engine,days,event,plant" + rows, LOG + "--by plant")
                        .number("logRank/statistic"))
                .isCloseTo(0.708470131, within(1e-7));
    }

    @Test
    void aRetiredSystemCountsInTheFitAndNotInTheForecast() {
        Run run = run(
                "forecast",
                THREE.replace("C,10,end", "C,10,retired"),
                LOG + "--model exponential --periods 1 --length 47");
        assertThat(run.number("total/expected")).isCloseTo(2 * 5, within(1e-6));
    }

    @Test
    void columnsAreFoundAsLogsNameThem() {
        assertThat(run(
                                "fit",
                                "Machine,Run hours,Repairs,Cost//A,1,2,9.5//A,2,0,7.1//A,3,3,4.2",
                                LOG + "--model exponential")
                        .number("parameters/mean/estimate"))
                .isCloseTo(0.6, within(1e-8));
        assertThat(run("fit", "Failure #,Cumulative hours//1,3//2,11//3,20//4,40", LOG + "--model exponential")
                        .number("parameters/mean/estimate"))
                .isCloseTo(10, within(1e-7));
        assertThat(run(
                                "fit",
                                "Date,Machine//2024-01-03,A//2024-01-21,A",
                                LOG + "--model exponential --time Date --start-date 2024-01-01")
                        .number("parameters/mean/estimate"))
                .isCloseTo(10, within(1e-7));
        assertThat(run(
                                "fit",
                                "Pump,Logged from,Hours,Event//a,0,540,repair//a,0,900,end//b,3000,3500,repair//b,3000,4000,end",
                                WEIBULL)
                        .warnings())
                .contains("no-truncation");
        run("fit", THREE, "--model weibull").refuses(2, "--layout repairs");
    }
}
