package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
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

    @TempDir
    Path folder;

    private Run run(String analysis, String study, String rows, String settings) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on(analysis, Run.write(folder, "s.yaml", study), settings);
    }

    private Run fit(String study, String rows) {
        return run("fit", study, rows, "");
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
            String failure = unit % 4 == 0 ? life * 0.8 + "," + life * 1.1 : life + "," + life;
            rows.append("//")
                    .append(life > 900 ? "900," : failure)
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
        fit(ramp, lives).cannotDetermine("profile-undetermined", "under these profiles", "another profile");
    }

    @Test
    void aDutyCycleAgesAtItsMeanRateAndItsBoundsSpanCycles() {
        Run cycle = Run.on("fit", CAPACITORS);
        double energy = cycle.number("coefficients/scale:celsius/estimate") * 11604.518;
        double rate = Math.exp(-energy / 338.15) / 3 + 2 * Math.exp(-energy / 303.15) / 3;
        Run equivalent = Run.on("fit", CAPACITORS, "use.celsius=" + (-energy / Math.log(rate) - 273.15));
        assertThat(cycle.number("quantiles/0/estimate"))
                .isCloseTo(equivalent.number("quantiles/0/estimate"), within(24.0));
        assertThat(cycle.number("meanLife/estimate")).isCloseTo(equivalent.number("meanLife/estimate"), within(24.0));
        // The mean life is smooth in the coefficients, and with the shape held its error is a quantile's.
        Run held = Run.on("fit", CAPACITORS, "fixed.shape=2");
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
    void aRateOnAPowerOfTimeIsTheSameLawAsAScale() {
        assertSame(
                fit(VOLTS.replace("weibull", "competing-weibull") + RISING, STEPPED),
                fit(VOLTS + RISING, STEPPED),
                1e-6,
                "logLikelihood");
    }

    @Test
    void whatCannotWorkIsRefusedWithItsReason() {
        for (String model : List.of("normal", "weibull-3p")) {
            fit(VOLTS.replace("weibull", model) + RISING, STEPPED)
                    .refuses("no-time-scale", "'" + model + "'", "no scale of time");
        }
        fit(VOLTS.replace("power", "{relation: power, affects: [scale, shape]}") + RISING, STEPPED)
                .refuses("no-time-scale", "scale, shape");
        fit(
                        "model: {name: wiener-process, time: power}\ndata: d.csv\nthreshold: 3\nstresses: {volts: power}\n"
                                + RISING,
                        "unit,hours,wear//a,5,1//a,9,2")
                .refuses("no-time-scale", "no rate of wear", "gamma process");
        fit(VOLTS + RISING + "use: {profile: raising}", STEPPED).refuses("unknown-name", "no such profile", "rising");
        fit(VOLTS + RISING, "hours//255//260//270//290//330")
                .cannotDetermine("profile-undetermined", "under these profiles");
        fit(VOLTS + RISING, "hours,volts//255,3//360,4")
                .refuses("missing-column")
                .advises("data.profile: rising", "data.profile: none");
        fit(VOLTS + RISING.replace("volts: 3", "volts: 0"), STEPPED).refuses("at-rest", "line 2", "stress was 0");
        fit(VOLTS + RISING.replace("volts: 3", "volts: -3"), STEPPED)
                .refuses("bad-stress", "step 2 of the profile 'rising'");
        fit(VOLTS + RISING.replace("for: 100", "for: 0"), STEPPED).refuses("bad-profile", "length 0");
        fit(VOLTS + RISING.replace("volts: 3", "volt: 3"), STEPPED).refuses("bad-value", "Did you mean 'volts'");
    }
}
