package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stress that changes, against closed forms and against the same question put another way. */
class ProfileTest {
    private static final String VOLTS = "model: weibull\ndata: d.csv\nstresses: {volts: power}\n";
    /** ReliaSoft's published step-voltage test. */
    private static final String STEPPED = "hours//280//310//330//352//360//366//371//374//378//381//385";

    private static final String RISING =
            "profiles: {rising: [{for: 250, volts: 2}, {for: 100, volts: 3}, {for: 20, volts: 4}, {for: 10, volts: 5}, {for: 10, volts: 6}, {for: 10, volts: 7}]}\n";
    private static final Path CAPACITORS = Run.EXAMPLES.resolve("stepped-capacitors.yaml");
    private static final String PLAN =
            "model: weibull\nstresses: {celsius: arrhenius}\ntest: {units: 300, duration: 183, range: {celsius: [50, 120]}}\n"
                    + "assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: 1.67}}\n";

    @TempDir
    Path folder;

    private Run run(String command, String study, String rows, String flags) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on(command, Run.write(folder, "s.yaml", study), flags);
    }

    private Run fit(String study, String rows) {
        return run("fit", study, rows, "--json");
    }

    private static void assertSame(Run one, Run other, double percent, String... keys) {
        for (String key : keys) {
            assertThat(one.number(key)).as(key).isCloseTo(other.number(key), withinPercentage(percent));
        }
    }

    @Test
    void givesThePublishedStepVoltageFitHoweverTheStepsAreCut() {
        Run whole = fit(VOLTS + RISING + "use: {volts: 2}", STEPPED);
        assertThat(whole.number("parameters/shape/estimate")).isCloseTo(2.6783, within(1e-4));
        assertThat(whole.number("coefficients/scale:volts/estimate")).isCloseTo(-3.9985, within(1e-4));
        Run cut = fit(
                VOLTS
                        + RISING.replace(
                                "{for: 100, volts: 3}",
                                "{for: 0.1, volts: 3}, {for: 59.9, volts: [3, 3]}, {for: 40, volts: 3}")
                        + "use: {volts: 2}",
                STEPPED);
        assertSame(cut, whole, 1e-6, "logLikelihood", "quantiles/0/lower");
    }

    @ParameterizedTest
    @CsvSource({
        "weibull,arrhenius,wald",
        "lognormal,eyring,likelihood",
        "gamma,power,bootstrap",
        "weibull-limited,arrhenius,wald",
        "loglogistic,linear,calibrated"
    })
    void aConstantProfileIsAConstantStress(String model, String relation, String intervals) {
        StringBuilder rows = new StringBuilder("from,to,entry,celsius");
        Random random = new Random(3);
        for (int unit = 0; unit < 45; unit++) {
            int celsius = 100 + unit % 3 * 25;
            double life = 1000 * Math.exp((100 - celsius) / 30.0) * Math.sqrt(random.nextExponential());
            double entry = unit % 5 == 0 ? Math.floor(life / 3) : 0;
            rows.append("//")
                    .append(life > 900 ? "900," : unit % 4 == 0 ? life * 0.8 + "," + life * 1.1 : life + "," + life)
                    .append(",")
                    .append(entry)
                    .append(",")
                    .append(celsius);
        }
        String study = "model: " + model + "\nstresses: {celsius: " + relation + "}\nresamples: 100\nintervals: "
                + intervals + "\ntimes: [5000]\nquantiles: [0.1]\n";
        Run steady = fit(study + "data: {file: d.csv, entry: entry}\nuse: {celsius: 60}", rows.toString());
        Run under = fit(
                study
                        + "data: {file: d.csv, entry: entry, profile: oven}\nuse: {profile: use}\nprofiles: {100: [{for: 5, celsius: 100}], 125: {repeat: true, steps: [{for: 7, celsius: 125}]},"
                        + " 150: [{for: 100, celsius: [150, 150]}], use: [{for: 50, celsius: 60}]}",
                rows.toString().replace("celsius", "oven"));
        assertSame(
                under,
                steady,
                intervals.equals("calibrated") ? 0.05 : 1e-3,
                "logLikelihood",
                "quantiles/0/estimate",
                "quantiles/0/lower",
                "quantiles/0/upper",
                "failProbabilities/0/upper");
        assertThat(under.at("meanLifeIsInfinite").text())
                .isEqualTo(steady.at("meanLifeIsInfinite").text());
    }

    @Test
    void aSlipInOneStepsNameIsNoticed() {
        Path table = Run.write(
                folder, "log.csv", "profile,for,celsius\nslow.,400,85\nslow,300,105\nfast,100,105\nfast,150,145\n");
        assertThat(Run.on(
                                "fit",
                                Run.EXAMPLES.resolve("stepped-capacitors.csv"),
                                "--json --model weibull --stress celsius=arrhenius --profile oven --profiles " + table)
                        .warnings())
                .contains("unused-profile");
    }

    @Test
    void aRampUnderThePowerLawIsWeibullOfAHigherShape() {
        String lives = "hours//61//75//82//88//95//103";
        Run plain = fit("model: weibull\ndata: d.csv\ntimes: [70]", lives);
        String ramp = VOLTS + "profiles: {ramp: [{for: 400, volts: [0, 800]}]}\nuse: {profile: ramp}\ntimes: [70]\n";
        Run ramped = fit(ramp + "fixed: {'scale:volts': -2.5}", lives);
        assertThat(ramped.number("parameters/shape/estimate") * 3.5)
                .isCloseTo(plain.number("parameters/shape/estimate"), withinPercentage(1e-6));
        assertSame(
                ramped,
                plain,
                1e-4,
                "logLikelihood",
                "failProbabilities/0/estimate",
                "failProbabilities/0/lower",
                "meanLife/estimate",
                "meanLife/upper");
        fit(ramp, lives).refuses(3, "under these profiles", "another profile");
    }

    @Test
    void theBestChangeForExponentialLivesIsTheClassicalOne() {
        Run plan = run(
                "plan",
                "model: exponential\nstresses: {x: linear}\nuse: {x: 0}\nassume: {coefficients: {'mean:intercept': 5, 'mean:x': -1}}\n"
                        + "test: {units: 100, duration: 1500, range: {x: [1, 3]}}\ndesign: {kind: step, candidates: {x: [1, 3]}}",
                "",
                "--json");
        // ξ = 1/2, so the change is at the first mean times ln 4.
        assertThat(plan.number("steps/0/for")).isCloseTo(Math.exp(4) * Math.log(4), withinPercentage(0.01));
        assertThat(plan.number("steps/0/expectedFailures")).isCloseTo(75, within(0.01));
        assertThat(plan.number("value")).isCloseTo(plan.number("constant/value"), withinPercentage(1e-3));
    }

    @Test
    void aDutyCycleAgesAtItsMeanRateAndItsBoundsSpanCycles() {
        Run cycle = Run.on("fit", CAPACITORS, "--json");
        double energy = cycle.number("coefficients/scale:celsius/estimate") * 11604.518;
        double rate = Math.exp(-energy / 338.15) / 3 + 2 * Math.exp(-energy / 303.15) / 3;
        Run equivalent = Run.on("fit", CAPACITORS, "--json --use celsius=" + (-energy / Math.log(rate) - 273.15));
        assertThat(cycle.number("quantiles/0/estimate"))
                .isCloseTo(equivalent.number("quantiles/0/estimate"), within(24.0));
        assertThat(cycle.number("meanLife/estimate")).isCloseTo(equivalent.number("meanLife/estimate"), within(24.0));
        // The mean life is smooth in the coefficients, and with the shape held its error is a quantile's.
        Run held = Run.on("fit", CAPACITORS, "--json --fixed shape=2");
        assertThat(held.number("quantiles/0/lower") / held.number("quantiles/0/estimate"))
                .isCloseTo(held.number("meanLife/lower") / held.number("meanLife/estimate"), withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 20, 300, 30_000})
    void theMeanUnderACycleWithRestsIsItsClosedForm(double mean) {
        Run run = fit(
                "model: exponential\ndata: d.csv\nstresses: {volts: power}\nfixed: {'mean:volts': -2}\nuse: {profile: shift}\n"
                        + "profiles: {shift: {repeat: true, steps: [{for: 1, volts: 1}, {for: 2, volts: 0}]}}",
                "hours,volts//" + mean + ",1");
        // Each whole hour of work is followed by two of rest.
        assertThat(run.number("meanLife/estimate")).isCloseTo(mean + 2 / Math.expm1(1 / mean), withinPercentage(1e-3));
    }

    @Test
    void aLogIsReadLikeAnyTableAndASavedFitNeedsItNoLonger() throws IOException {
        Run written = fit(VOLTS + RISING + "use: {profile: rising}", STEPPED);
        Run.write(
                folder,
                "log.csv",
                "\ufeffChamber log\n\nUntil;Volts (V)\n250;2,0\n350;3,0\n370;4,0\n380;5,0\n390;6,0\n400;7,0\n");
        Path saved = folder.resolve("fit.json");
        Run logged = run(
                "fit",
                VOLTS + "use: {profile: table}",
                STEPPED,
                "--json --profiles " + folder.resolve("log.csv") + " --save " + saved);
        assertSame(logged, written, 1e-9, "logLikelihood", "quantiles/0/lower");
        Files.delete(folder.resolve("log.csv"));
        assertSame(Run.on("predict", saved, "--json"), written, 1e-9, "quantiles/0/lower", "meanLife/upper");
        assertThat(Run.on("predict", saved, "--json --use volts=2").number("quantiles/0/estimate"))
                .isCloseTo(507.94, within(0.01));
        assertThat(Run.on(
                                "predict",
                                Run.write(
                                        folder,
                                        "q.yaml",
                                        "fit: fit.json\nuse: {profile: flat}\nprofiles: {flat: [{for: 9, volts: 2}]}"),
                                "--json")
                        .number("quantiles/0/estimate"))
                .isCloseTo(507.94, within(0.01));
    }

    @Test
    void aStressThatAProfileLeavesOutIsTheUnitsOwn() {
        String study =
                "model: exponential\ndata: {file: d.csv, profile: rig}\nstresses: {volts: power, load: linear}\nfixed: {'mean:volts': -1, 'mean:load': -0.6931471805599453}\n"
                        + "use: {volts: 1, load: 0}\nprofiles: {up: [{for: 10, volts: 1}, {for: 10, volts: [1, 3]}]}";
        // Exposures of 10 + 20 + 15, of twice that, and of 5 × 4 at constant stress.
        assertThat(fit(study, "hours,rig,volts,load//25,up,,0//25,UP,9,1//5,,4,0")
                        .number("parameters/mean/estimate"))
                .isCloseTo((45 + 90 + 20) / 3.0, within(1e-8));
        fit(study, "hours,rig,volts//25,up,1").refuses(2, "no value of 'load'");
        fit(study, "hours,rig,load//25,upp,1").refuses(2, "line 2", "no profile", "Did you mean 'up'");
    }

    @Test
    void wearUnderStepsHasItsLifeLeftUnderTheStepsToCome() {
        String study =
                "model: gamma-process\ndata: d.csv\nthreshold: 30\nstresses: {volts: power}\nfixed: {'shape:volts': 1}\nuse: {volts: 1}\n";
        Run stepped = fit(
                study + "profiles: {up: [{for: 10, volts: 1}, {for: 15, volts: 2}, {for: 1, volts: 4}]}",
                "unit,hours,wear//a,5,1//a,15,4.5//a,20,6//b,5,1.4//b,15,4//b,20,6.5");
        Run even = fit(study, "unit,hours,wear,volts//a,5,1,1//a,20,4.5,1//a,30,6,1//b,5,1.4,1//b,20,4,1//b,30,6.5,1");
        assertSame(stepped, even, 1e-5, "logLikelihood", "quantiles/0/lower");
        assertThat(stepped.number("remainingLife/0/quantiles/1/estimate"))
                .isCloseTo(5 + (even.number("remainingLife/0/quantiles/1/estimate") - 10) / 4, withinPercentage(1e-6));
    }

    @Test
    void whatCannotWorkIsRefusedWithItsReason() {
        for (String model : List.of("normal", "weibull-3p", "competing-weibull")) {
            fit(VOLTS.replace("weibull", model) + RISING, STEPPED).refuses(2, "'" + model + "'", "no scale of time");
        }
        fit(VOLTS.replace("power", "{relation: power, affects: [scale, shape]}") + RISING, STEPPED)
                .refuses(2, "scale, shape");
        fit(
                        "model: {name: gamma-process, time: power}\ndata: d.csv\nthreshold: 3\nstresses: {volts: power}\n"
                                + RISING,
                        "unit,hours,wear//a,5,1//a,9,2")
                .refuses(2, "plain clock");
        fit(VOLTS + RISING + "use: {profile: raising}", STEPPED).refuses(2, "no such profile", "rising");
        fit(VOLTS + RISING, "hours//255//260//270//290//330").refuses(3, "under these profiles");
        fit(VOLTS + RISING, "hours,volts//255,3//360,4").refuses(2, "--profile rising", "--profile none");
        fit(VOLTS + RISING.replace("volts: 3", "volts: 0"), STEPPED).refuses(2, "line 2", "stress was 0");
        fit(VOLTS + RISING.replace("volts: 3", "volts: -3"), STEPPED).refuses(2, "step 2 of the profile 'rising'");
        fit(VOLTS + RISING.replace("for: 100", "for: 0"), STEPPED).refuses(2, "length 0");
        fit(VOLTS + RISING.replace("volts: 3", "volt: 3"), STEPPED).refuses(2, "Did you mean 'volts'");
    }

    @Test
    void aStepTestWithoutProfilesIsPointedToThem() {
        Run run = run(
                "fit",
                VOLTS + "use: {volts: 2}",
                "hours,volts,step start//280,3,250//310,3,250//330,3,250//352,4,350//360,4,350//371,5,370//374,5,370//381,6,380",
                "");
        assertThat(run.err()).contains("step-stress", "--profiles").doesNotContain("--entry");
        Run segments = run(
                "fit",
                VOLTS,
                "unit,start,end,volts,status//a,0,250,2,S//a,250,280,3,F//b,0,250,2,S//b,250,350,3,S//b,350,360,4,F",
                "");
        segments.refuses(2, "--profiles");
        assertThat(segments.err()).doesNotContain("--entry");
    }

    @Test
    void aStepPlanDeliversWhatItPromisesAndItsDataFitsAgain() {
        Run simulated = run(
                "simulate", PLAN + "use: {celsius: 50}\ndesign: {kind: step}", "", "--json --runs 300 --units 1000");
        Value slope = simulated.at("analyses/weibull/coefficients/scale:celsius");
        assertThat(slope.get("sd").number()).isCloseTo(slope.get("asymptoticSd").number(), withinPercentage(12));
        String profiles = "profiles: {up: [{for: 183, celsius: [70, 120]}]}\n";
        run(
                        "simulate",
                        PLAN + profiles
                                + "use: {celsius: 50}\ndesign: {levels: [{profile: up, fraction: 0.7}, {at: {celsius: 120}, fraction: 0.3}]}",
                        "",
                        "--json --runs 1 --write-data " + folder.resolve("drawn.csv"))
                .json();
        assertThat(fit("model: weibull\nstresses: {celsius: arrhenius}\ndata: drawn.csv\n" + profiles, "")
                        .number("coefficients/scale:celsius/estimate"))
                .isCloseTo(0.725, within(0.3));
    }

    @Test
    void plansForecastsAndDemonstrationsTakeACycle() {
        String day =
                "profiles: {day: {repeat: true, steps: [{for: 0.25, celsius: 60}, {for: 0.75, celsius: 30}]}}\nuse: {profile: day}\n";
        assertThat(run("plan", PLAN + day + "criterion: {name: quantile, p: 0.001}", "", "--json")
                        .number("quantile"))
                .isCloseTo(183, within(0.76));
        String goal =
                "model: exponential\nstresses: {volts: power}\nfixed: {'mean:volts': -1}\ndemonstrate: {reliability: 0.9, time: 100}\nuse: {volts: 1}\n";
        assertSame(
                run(
                        "demonstrate",
                        goal
                                + "test: {units: 5, at: {profile: on}}\nprofiles: {on: {repeat: true, steps: [{for: 0.01, volts: 3}, {for: 0.01, volts: 1}]}}",
                        "",
                        "--json"),
                run("demonstrate", goal + "test: {units: 5, at: {volts: 2}}", "", "--json"),
                0.01,
                "plans/0/duration");
        Run claims = run(
                "forecast",
                "model: exponential\ndata: d.csv\nstresses: {volts: power}\nfixed: {'mean:volts': -1}\nforecast: {periods: 1, length: 10}\n"
                        + "profiles: {up: [{for: 20, volts: 1}, {for: 1, volts: 3}]}",
                "hours,status,count//10,F,1//15,S,6",
                "--json");
        assertThat(claims.number("periods/0/expected")).isCloseTo(6 * -Math.expm1(-(5 + 15) / 100.0), within(1e-8));
    }
}
