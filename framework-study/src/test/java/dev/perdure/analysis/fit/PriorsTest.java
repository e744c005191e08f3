package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Posteriors, against fixed values, closed forms and grids. */
class PriorsTest {
    private static final Path FANS = Run.EXAMPLES.resolve("generator-fans.csv");
    private static final Path OVEN = Run.EXAMPLES.resolve("one-hot-oven.yaml");

    @TempDir
    Path folder;

    @Test
    void aVeryNarrowPriorIsAFixedValue() {
        // With sigma known and no censoring, the posterior of mu is the normal law of Wald's bounds.
        String rows = "hours//12//25//31//58//90";
        Run narrow = Run.onRows(folder, "fit", rows, "model=lognormal priors.sigma=0.69999,0.70001");
        Run fixed = Run.onRows(folder, "fit", rows, "model=lognormal fixed.sigma=0.7");
        for (String end : List.of("estimate", "lower", "upper")) {
            assertThat(narrow.number("quantiles/0/" + end))
                    .isCloseTo(fixed.number("quantiles/0/" + end), withinPercentage(0.5));
        }
        assertThat(narrow.warnings()).contains("prior-only").doesNotContain("few-failures");
    }

    @Test
    void aKnownShapeGivesChiSquareBoundsUnderCensoring() {
        Run run = Run.onRows(
                folder,
                "fit",
                "hours,status,count//10,F,1//25,F,1//65,F,1//100,S,9",
                "confidence=0.9 model=weibull priors.shape=0.99999,1.00001");
        assertThat(run.number("parameters/scale/lower")).isCloseTo(2000 / 12.592, withinPercentage(1));
        assertThat(run.number("parameters/scale/upper")).isCloseTo(2000 / 1.6354, withinPercentage(1.5));
    }

    @Test
    void threeFailuresLeaveAStudentTailThatIsFollowed() {
        // A prior on the slope of a constant column is no information, so mu is Student's with two degrees of freedom.
        Run run = Run.onRows(
                folder, "fit", "hours,x//11,0//12,0//16,0", "model=normal stresses.x=linear use.x=0 priors.mu:x=-1,1");
        assertThat((run.number("parameters/mu/upper") - 13) / Math.sqrt(7.0 / 3))
                .isCloseTo(4.3027, within(0.12));
    }

    @Test
    void aPriorOnAParameterThatStressMovesIsOnItsValueAtUse() {
        Run run = Run.on("fit", OVEN, "priors.scale=99990,100010");
        assertThat(run.number("parameters/scale/lower")).isBetween(99_990.0, 100_000.0);
        Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("one-hot-oven.csv"),
                        "model=weibull stresses.celsius=arrhenius priors.scale=1,2")
                .refuses("missing-key")
                .advises("use");
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheThreads() {
        Run one = Run.on("fit", OVEN, "threads=1");
        assertThat(Run.on("fit", OVEN, "threads=3").number("quantiles/0/lower"))
                .isEqualTo(one.number("quantiles/0/lower"));
        assertThat(Run.on("fit", OVEN, "seed=2").number("quantiles/0/lower"))
                .isNotEqualTo(one.number("quantiles/0/lower"))
                .isCloseTo(one.number("quantiles/0/lower"), withinPercentage(3));
        assertThat(one.number("effectiveDraws")).isGreaterThan(10_000);
        assertThat(one.at("bounds/method").text()).isEqualTo("posterior");
    }

    @Test
    void priorsWorkWithProfilesAndWithTooFewLots() {
        Path steps = Run.EXAMPLES.resolve("stepped-capacitors.yaml");
        assertThat(Run.on("fit", steps, "priors.scale:celsius=0.6999,0.7001").number("quantiles/0/estimate"))
                .isCloseTo(
                        Run.on("fit", steps, "fixed.scale:celsius=0.7").number("quantiles/0/estimate"),
                        withinPercentage(3));
        String rows = "hours,lot//10,a//12,a//14,a//15,b//17,b//19,b";
        Run.onRows(folder, "fit", rows, "model=normal random.by=lot")
                .cannotDetermine("few-groups", "sd[mu]")
                .advises("priors");
        Run.onRows(folder, "fit", rows, "model=normal random.by=lot priors.sigma=1,3")
                .cannotDetermine("improper-posterior", "no posterior", "sd[mu]");
        Run run =
                Run.onRows(folder, "fit", rows, "model=normal random.by=lot fixed.sigma=2 priors.sd[mu]=2.9999,3.0001");
        assertThat(run.number("parameters/mu/upper"))
                .isCloseTo(14.5 + 1.96 * Math.sqrt((9 + 4.0 / 3) / 2), within(0.05));
    }

    @Test
    void dataThatContradictsAPriorIsNamed() {
        assertThat(Run.on("fit", FANS, "model=weibull priors.shape=4,6").warnings())
                .contains("prior-conflict");
        assertThat(Run.on("fit", FANS, "model=weibull priors.shape=0.5,2").warnings())
                .doesNotContain("prior-conflict", "prior-only");
    }

    @Test
    void whatHasNoPosteriorOrMakesNoSenseSaysWhy() {
        Path oven = Run.EXAMPLES.resolve("one-hot-oven.csv");
        String settings = "model=weibull stresses.celsius=arrhenius use.celsius=55";
        Run.on("fit", oven, settings).cannotDetermine("stress-undetermined").advises("priors.energy:celsius: LOW,HIGH");
        Run.on("fit", oven, settings + " priors.shape=1,3")
                .cannotDetermine("improper-posterior", "no posterior")
                .advises("priors.energy:celsius: LOW,HIGH");
        Run.onRows(folder, "fit", "hours,status,count//50,S,9", "model=weibull priors.scale=200,900")
                .cannotDetermine("improper-posterior", "shape");
        Run.on("fit", FANS, "model=weibull-limited priors.shape=1,3").cannotDetermine("improper-posterior", "fraction");
        Run.on("fit", FANS, "model=weibull priors.shape=3,1").refuses("bad-value", "lower end first");
        Run.on("fit", FANS, "model=weibull priors.shape=0,2").refuses("bad-value", "above 0");
        Run.on("fit", FANS, "model=weibull priors.scale=1,000,9,000").refuses("bad-value", "two numbers");
        Run.on("fit", FANS, "model=weibull priors.shape=1,2 fixed.shape=1").refuses("contradiction", "fixed");
        Run.on("fit", FANS, "model=weibull priors.shape=1,2 estimator=rank-regression")
                .refuses("unsuited-estimator", "rank-regression");
        Run.on("compare", FANS, "priors.shape=1,2").refuses("no-likelihood", "priors have no part");
    }
}
