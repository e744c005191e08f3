package dev.perdure.analysis.versus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersusAnalysisTest {
    /** Under a constant rate the means are 30 and 120, from five failures each. */
    private static final String TWO =
            "hours,status,design//10,1,A//20,1,A//30,1,A//40,1,A//50,1,A//40,1,B//80,1,B//120,1,B//160,1,B//200,1,B";

    private static final Path BEARINGS = Run.EXAMPLES.resolve("bearing-suppliers.yaml");

    @TempDir
    Path folder;

    private Run two(String more, String settings) {
        return Run.onRows(folder, "versus", TWO + more, "by=design model=exponential " + settings);
    }

    private static String words(Run run) {
        return run.summary().replaceAll("\\s+", " ");
    }

    @Test
    void twoConstantRatesHaveTheirClosedForms() {
        Run run = two("", "");
        double half = 1.959964 * Math.sqrt(0.4);

        assertThat(run.number("pairs/0/ratios/0/estimate")).isCloseTo(4, within(1e-6));
        assertThat(run.number("pairs/0/ratios/0/lower")).isCloseTo(4 * Math.exp(-half), within(1e-4));
        assertThat(run.number("pairs/0/outlives/estimate")).isCloseTo(0.8, within(1e-6));
        assertThat(run.number("pairs/0/outlives/upper")).isCloseTo(1 / (1 + Math.exp(-half) / 4), within(1e-4));
        assertThat(run.number("tests/0/statistic")).isCloseTo(10 * Math.log(75.0 * 75 / (30 * 120)), within(1e-6));
        assertThat(words(run))
                .contains(
                        "B lasts longer than A: its B10 life is 4 times A's (95% bounds: 1.16 to 13.8).",
                        "confirm it with");
    }

    /** The ratio of two such means is the true one times F(10, 10), whose 97.5% point is 3.717. */
    @ParameterizedTest
    @ValueSource(strings = {"corrected", "calibrated", "auto"})
    void betterBoundsAreThoseOfTheVarianceRatio(String method) {
        assertThat(two("", "intervals=" + method).number("pairs/0/ratios/0/upper"))
                .isCloseTo(4 * 3.717, withinPercentage(8));
    }

    @Test
    void aThirdGroupWidensTheVerdictAndNotTheTable() {
        Run run = two("//10,1,C//20,1,C//30,1,C//40,1,C//50,1,C", "");

        assertThat(run.number("pairs/0/ratios/0/lower")).isGreaterThan(1);
        assertThat(run.number("pairs/0/simultaneous/lower"))
                .isCloseTo(4 * Math.exp(-2.241403 * Math.sqrt(0.4)), within(1e-4));
        assertThat(words(run)).contains("cannot tell whether the B10 life of B or C differs from A's", "2 comparisons");
    }

    @Test
    void aGroupWithoutFailuresIsNamedWithItsBound() {
        Run run = two("//500,0,C//500,0,C//100,0,C", "");

        assertThat(run.number("groups/2/unfailed/reliability")).isCloseTo(Math.sqrt(0.05), within(1e-9));
        assertThat(run.at("pairs").items()).hasSize(1);
        assertThat(words(run)).contains("C had no failures", "at 500 hours is at least 22.4%");
    }

    @Test
    void oneSideClaimsNothingOfTheOther() {
        assertThat(words(two("", "reference=b sided=lower"))).contains("A is not shown to last longer than B");
    }

    @Test
    void curvesThatCrossAreSaidTo() {
        Run run = Run.onRows(
                folder,
                "versus",
                "hours,design//90,A//95,A//100,A//105,A//110,A//5,B//40,B//150,B//400,B//900,B",
                "by=design model=weibull");
        double shapeA = run.number("groups/0/parameters/shape/estimate");
        double shapeB = run.number("groups/1/parameters/shape/estimate");
        double logTime = (shapeA * Math.log(run.number("groups/0/parameters/scale/estimate"))
                        - shapeB * Math.log(run.number("groups/1/parameters/scale/estimate")))
                / (shapeA - shapeB);

        assertThat(run.number("pairs/0/crossing/time")).isCloseTo(Math.exp(logTime), withinPercentage(0.01));
        assertThat(words(run)).contains("by them A is better before then, and worse after.");
    }

    @Test
    void aGroupIsWhatFitGivesForItsRows() {
        Run versus = Run.on("versus", BEARINGS, "intervals=wald");
        Run alone = Run.on("fit", BEARINGS, "intervals=wald data.where.supplier=Coated");

        assertThat(versus.number("groups/1/quantiles/1/lower"))
                .isCloseTo(alone.number("quantiles/1/lower"), withinPercentage(1e-4));
        assertThat(versus.result().plots()).extracting(Plot::id).containsExactly("probability", "ratios");
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        two("", "reference=Z").refuses("unknown-name", "A, B");
        Run.onRows(folder, "versus", TWO, "model=weibull")
                .refuses("missing-key")
                .advises("by");
        Run.onRows(folder, "versus", "hours,volts//1,1//2,1//3,2//5,2", "model=weibull by=volts stresses.volts=power")
                .refuses("bad-value", "never varies");
        Run.onRows(
                        folder,
                        "versus",
                        "unit,hours,status,site//a,5,1,N//a,9,0,N//b,4,1,S//b,9,0,S",
                        "model=exponential by=site data.layout=repairs")
                .refuses("unsuited-data", "log of repairs");
    }
}
