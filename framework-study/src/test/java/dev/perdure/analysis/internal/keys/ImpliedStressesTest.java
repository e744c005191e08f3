package dev.perdure.analysis.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models and relations that read columns themselves, with the other features. */
class ImpliedStressesTest {
    private static final Path STEEL = Run.EXAMPLES.resolve("steel-fatigue.yaml");

    @TempDir
    Path folder;

    private Run onSteel(String analysis, String settings) {
        return Run.on(analysis, Run.EXAMPLES.resolve("steel-fatigue.csv"), "data.time=cycles " + settings);
    }

    @Test
    void theLoadForALifeIsTheOneAtWhichThatLifeIsPredicted() {
        Path saved = folder.resolve("steel.json");
        Run fit = Run.on("fit", STEEL).savedTo(saved);
        assertThat(fit.summary())
                .containsIgnoringWhitespaces("The value of MPa at which the B5 life is 2,000,000 cycles");
        assertThat(fit.result().plots()).anyMatch(plot -> plot.title().startsWith("S-N plot"));
        Run again = Run.on("predict", saved, "use.MPa=" + fit.number("targetStress/estimate"));
        assertThat(again.number("quantiles/0/estimate")).isCloseTo(2e6, withinPercentage(1e-4));
        assertThat(again.number("targetStress/lower"))
                .isCloseTo(fit.number("targetStress/lower"), withinPercentage(1e-8));
        assertThat(again.result().plots()).anyMatch(plot -> plot.title().startsWith("S-N plot"));
    }

    @Test
    void atTheLimitsOwnQuantileThatShareEverFailsAndALongerLifeIsNever() {
        double load = Run.on("fit", STEEL).number("derived/limitB10/estimate");
        Run there = onSteel("fit", "model=fatigue-limit,load=MPa quantiles=0.15,0.9 use.MPa=" + load);
        assertThat(there.number("neverFailing/estimate")).isCloseTo(0.9, within(1e-8));
        assertThat(there.summary())
                .containsIgnoringWhitespaces("is never (95% confidence: at least")
                .containsPattern("B90 life \\(cycles\\) +never +never");
        assertThat(there.number("quantiles/0/lower")).isPositive();
        assertThat(there.warnings()).contains("never-reached");
    }

    @Test
    void withoutALimitItIsTheLognormalPowerLawAndAComparisonGivesTheRelationToTheOthersAlone() {
        Run both = onSteel("compare", "stresses.MPa=power models=lognormal,fatigue-limit,load=MPa");
        assertThat(both.number("models/0/logLikelihood"))
                .isCloseTo(Run.on("fit", STEEL).number("logLikelihood"), within(1e-6));
        assertThat(Run.on("fit", STEEL, "fixed.limit=0").number("logLikelihood"))
                .isCloseTo(both.number("models/1/logLikelihood"), within(1e-6));
        assertThat(onSteel("compare", "models=lognormal,fatigue-limit,load=MPa")
                        .at("models/1/reason")
                        .text())
                .contains("has no relation");
        assertThat(Run.on("fit", STEEL, "stresses.MPa=power").warnings()).contains("key-unused");
    }

    @Test
    void badLoadsAndDataWithoutALimitAreNamed() {
        Run.onRows(folder, "fit", "load,cycles//300,1000//-20,5000//250,9000", "model=fatigue-limit")
                .refuses("bad-rows", "line 3", "a load above 0");
        onSteel("fit", "model=fatigue-limit")
                .refuses("missing-column", "reads the column 'load'")
                .advises("model.load");
        Run.on("fit", STEEL, "use.MPa=0").refuses("bad-value", "a load above 0");
        Run.onRows(folder, "fit", "load,cycles//300,1000//300,5000//300,9000//300,3000", "model=fatigue-limit")
                .cannotDetermine("one-level", "one value of 'load'");
        String straight = IntStream.range(0, 24)
                .mapToObj(i -> (200 + 50 * (i / 4)) + ","
                        + Math.pow(2000.0 / (200 + 50 * (i / 4)), 6) * Math.exp(0.2 * (i % 4)))
                .collect(Collectors.joining("//"));
        assertThat(Run.onRows(folder, "fit", "load,cycles//" + straight, "model=fatigue-limit")
                        .messages())
                .containsIgnoringCase("no fatigue limit");
    }

    @Test
    void aLoadCannotFollowAProfile() throws IOException {
        Files.copy(Run.EXAMPLES.resolve("steel-fatigue.csv"), folder.resolve("steel-fatigue.csv"));
        String study = Files.readString(STEEL)
                .replace("use: {MPa: 280}", "use: {profile: duty}")
                .replace("targetLife: 2000000", "");
        Run.on("fit", Run.write(folder, "s.yaml", study + "profiles: {duty: [{for: 5, MPa: 300}, {for: 5, MPa: 350}]}"))
                .refuses("no-time-scale", "reads 'MPa' itself");
    }

    @Test
    void aFitsReferenceIsSavedAndAPlanFromItKeepsThat() {
        Path saved = folder.resolve("curved.json");
        Run fit = onSteel("fit", "model=lognormal stresses.MPa=box-cox use.MPa=300")
                .savedTo(saved);
        assertThat(fit.summary()).contains("box-cox in MPa, from 330");
        assertThat(Run.on("predict", saved).number("quantiles/0/lower"))
                .isCloseTo(fit.number("quantiles/0/lower"), withinPercentage(1e-8));
        Path study = Run.write(
                folder,
                "next.yaml",
                "assume: {fit: curved.json}\ntest: {units: 30, duration: 1e7, range: {MPa: [350, 500]}}");
        Run plan = Run.on("plan", study);
        assertThat(plan.number("quantile")).isCloseTo(fit.number("quantiles/0/estimate"), withinPercentage(1e-6));
        assertThat(plan.at("levels").items()).hasSize(3);
    }

    @Test
    void cracksThatBlowUpDuringASimulatedTestGiveNoMoreReadings() {
        Path study = Run.write(folder, "cracks.yaml", """
                model: paris-path
                fixed: {start: 1}
                failureLevel: 3
                assume: {parameters: {rate: 0.01, exponent: 2, noise: 0.05, "sd[rate]": 0.25}}
                test: {units: 15, duration: 80, inspections: 8}
                simulation: {runs: 20}
                """);
        Run runs = Run.on("simulate", study);
        assertThat(runs.number("analyses/paris-path/failedRuns")).isLessThanOrEqualTo(1);
        // 1 / (1 − rate × t) is 3 at t = 2 / (3 rate).
        assertThat(runs.number("analyses/paris-path/quantiles/0/truth"))
                .isCloseTo(200.0 / 3 * Math.exp(-0.25 * 1.2815515655), withinPercentage(1e-4));
        assertThat(runs.number("analyses/paris-path/parameters/exponent/mean")).isCloseTo(2, within(0.05));
    }

    @Test
    void aCrackMustStartAboveZero() {
        Run.on("fit", Run.EXAMPLES.resolve("crack-growth.yaml"), "fixed.start=0")
                .refuses("bad-value", "a size above 0");
    }

    @Test
    void anUpperBoundThatIsNeverIsNoLostSearch() {
        Run run = Run.on(
                "fit",
                Run.EXAMPLES.resolve("steel-fatigue.csv"),
                "model=fatigue-limit,load=MPa data.time=cycles use.MPa=300 quantiles=0.5,0.6,0.7,0.8,0.9 intervals=likelihood");

        assertThat(run.at("quantiles").items())
                .anyMatch(life -> life.has("estimate") && life.has("lower") && !life.has("upper"));
        assertThat(run.warnings()).doesNotContain("bound-not-found");
    }
}
