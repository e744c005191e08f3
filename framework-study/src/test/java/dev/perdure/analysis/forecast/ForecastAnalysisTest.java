package dev.perdure.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.analysis.Run;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Model;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastAnalysisTest {
    private static final Perdure PERDURE = Perdure.load();

    @TempDir
    Path folder;

    private Run study(String analysis, String text) {
        return Run.on(analysis, Run.write(folder, "s.yaml", text));
    }

    @Test
    void aConstantRateGivesItsClosedFormWithShipmentsWarrantyAndCost() {
        Path data = Run.write(folder, "d.csv", "time,cause,count\n5,A,3\n5,B,1\n10,,38\n");
        Run run = Run.on(
                "forecast",
                data,
                "model=competing-exponential forecast.periods=3 forecast.warranty=11.5 forecast.shipments=0,100 forecast.cost=20");
        DoubleUnaryOperator failed = time -> -Math.expm1(-0.01 * time);
        double total = 38 * failed.applyAsDouble(1.5) + 100 * failed.applyAsDouble(2);
        assertThat(run.number("periods/0/expected")).isCloseTo(38 * failed.applyAsDouble(1), within(1e-8));
        assertThat(run.number("periods/2/cumulative")).isCloseTo(total, within(1e-8));
        assertThat(run.number("total/causes/A/expected")).isCloseTo(0.75 * total, within(1e-8));
        assertThat(run.number("total/cost/upper")).isEqualTo(20 * run.number("total/upper"));
    }

    @ParameterizedTest
    @CsvSource({"WALD,600", "BOOTSTRAP,200"})
    void predictionBoundsCoverAsTheyClaim(Bounds.Method method, int runs) {
        Outlook outlook = Outlook.of(1)
                .withLength(6)
                .withBounds(Bounds.of(method).withConfidence(0.9).withResamples(200));
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            RandomGenerator random = Streams.of(9, run);
            Lifetimes lives = new Lifetimes();
            int future = 0;
            for (int unit = 0; unit < 3000; unit++) {
                int age = 1 + unit % 8;
                double life = 50 * Math.pow(random.nextExponential(), 1 / 1.6);
                lives.failedBetween(
                        life <= age ? Math.floor(life) : age,
                        life <= age ? Math.floor(life) + 1 : Double.POSITIVE_INFINITY);
                future += life > age && life <= age + 6 ? 1 : 0;
            }
            Estimate claims = PERDURE.forecast(PERDURE.fit(Model.of("weibull"), lives.build()), outlook)
                    .periods()
                    .get(0)
                    .claims()
                    .cumulative();
            covered += claims.lower() <= future && future <= claims.upper() ? 1 : 0;
        }
        assertThat((double) covered / runs).isCloseTo(0.9, within(3 * Math.sqrt(0.09 / runs)));
    }

    @Test
    void aForecastSaysWhatAPeriodIs() {
        String dated = "ship date,return date//2025-01-01,2025-06-01//2025-02-01,2025-04-01//2025-03-01,//2025-11-01,";
        String settings = "model=exponential data.asOf=2025-12-31";
        Run daily = Run.onRows(folder, "forecast", dated, settings + " forecast.warranty=24");
        assertThat(daily.summary()).contains("next 12 days");
        assertThat(daily.messages()).contains("data.dateUnit: months", "2 of the 2 claims");
        Run monthly = Run.onRows(
                folder,
                "forecast",
                dated,
                settings + " forecast.warranty=24 data.dateUnit=months forecast.length=3 forecast.periods=4");
        assertThat(monthly.summary()).contains("next 4 periods of 3 months", "warranty of 24 months");
        assertThat(monthly.messages()).doesNotContain("data.dateUnit", "warranty's end");
        assertThat(Run.on("forecast", Run.EXAMPLES.resolve("pump-returns.yaml")).summary())
                .containsPattern("next \\d+ months");
    }

    @Test
    void aForecastWithNoClaimsYetRestsOnThePriors() {
        Run run = Run.onRows(
                folder,
                "forecast",
                "months,status,count//10,S,1000",
                "model=exponential priors.mean=1000,1e7 forecast.periods=10");
        // Each unit's chance is as in the ten months seen. The posterior of the expected count m is its prior times
        // exp(−m).
        double[] weights = IntStream.range(0, 4000)
                .mapToDouble(k ->
                        Math.exp(-Math.pow((k / 200.0 - 12 - Math.log(0.1)) / (Math.log(1e4) / 5.15166), 2) / 2
                                - Math.exp(k / 200.0 - 12)))
                .toArray();
        Arrays.parallelPrefix(weights, Double::sum);
        double median = Math.exp(-Arrays.binarySearch(weights, weights[3999] / 2) / 200.0 - 12.0075);
        assertThat(run.number("periods/9/cumulative")).isCloseTo(median, withinPercentage(1));
        // By the same grid, there is at most one claim with a chance of 97.5%, and none with 87.5%.
        assertThat(Run.on(
                                "forecast",
                                folder.resolve("d.csv"),
                                "model=exponential priors.mean=1000,1e7 forecast.periods=10 confidence=0.85")
                        .number("periods/9/cumulativeUpper"))
                .isEqualTo(1);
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

    @Test
    void theAnswerGivesTheClaimsAndTheirCost() {
        // The mean life is 250 / 5, so each of three survivors fails within 20 hours with the chance 1 − exp(−0.4).
        Run run = Run.onRows(
                folder,
                "forecast",
                "hours,status,count//20,F,5//50,S,3",
                "model=exponential forecast.periods=2 forecast.length=10 forecast.cost=5");
        assertThat(run.result().outline().answer())
                .startsWith("Expect 0.989 claims in the next 2 periods of 10 hours")
                .contains("costing 4.95");
        assertThat(run.summary()).contains("At risk now: 3 units");
    }

    @Test
    void survivorsGoOnUnderTheirProfile() {
        Run.write(folder, "d.csv", "hours,status,count\n10,F,1\n15,S,6");
        Path study = Run.write(
                folder,
                "s.yaml",
                "model: exponential\ndata: d.csv\nstresses: {volts: power}\nfixed: {'mean:volts': -1}\nforecast: {periods: 1, length: 10}\n"
                        + "profiles: {up: [{for: 20, volts: 1}, {for: 1, volts: 3}]}");
        assertThat(Run.on("forecast", study).number("periods/0/expected"))
                .isCloseTo(6 * -Math.expm1(-(5 + 15) / 100.0), within(1e-8));
    }
}
