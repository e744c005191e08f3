package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import dev.perdure.internal.numeric.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result must own up to what speaks against it. */
class FitWarningsTest {
    @TempDir
    Path folder;

    private List<String> lives(int seed, String model, int inspectedEvery) {
        RandomGenerator random = Streams.of(22, seed);
        StringBuilder rows = new StringBuilder("start,end");
        for (int unit = 0; unit < 80; unit++) {
            double life = 100 * Math.pow(random.nextExponential(), 0.25);
            double start = inspectedEvery == 0 ? life : inspectedEvery * Math.floor(life / inspectedEvery);
            rows.append(life > 120 ? "//120,*" : "//" + start + "," + (start + inspectedEvery));
        }
        return Run.onRows(folder, "fit", rows.toString(), "model=" + model).warnings();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aShareOutsideTheBoundsIsWarnedOfUnderAWrongModelAlone(int inspectedEvery) {
        assertThat(IntStream.range(0, 50)
                        .filter(seed -> lives(seed, "weibull", inspectedEvery).contains("share-outside-bounds"))
                        .count())
                .isLessThan(2);
        assertThat(lives(0, "exponential", inspectedEvery)).contains("share-outside-bounds");
    }

    @Test
    void warnsWhenStressSeemsToLengthenLife() {
        assertThat(Run.on(
                                "fit",
                                Run.write(folder, "d.csv", "hours,volts\n10,5\n15,5\n90,9\n70,9\n"),
                                "model=weibull stresses.volts=power")
                        .warnings())
                .contains("stress-lengthens-life");
    }

    private Run causes(int rare, int blank) {
        String rows = "hours,status,cause,count//10,F,common,30//20,F,rare," + rare + "//15,F,," + blank + "//50,S,,9";
        return Run.onRows(folder, "fit", rows, "model=competing-exponential data.cause=cause");
    }

    @Test
    void aCauseWithUnderFiveFailuresIsNamed() {
        Run run = causes(4, 0);
        assertThat(run.warnings()).containsOnlyOnce("few-failures-of-cause");
        assertThat(run.messages()).contains("'rare' has only 4 failures");
        assertThat(causes(5, 0).warnings()).doesNotContain("few-failures-of-cause");
    }

    @Test
    void failuresWithoutACauseAreCounted() {
        Run run = causes(5, 2);
        assertThat(run.warnings()).contains("unknown-cause");
        assertThat(run.messages()).contains("2 failures had no cause");
        assertThat(causes(5, 0).warnings()).doesNotContain("unknown-cause");
    }

    @Test
    void aNegativeLifeIsBlamedOnTheModel() {
        // The mean is 20 and the standard deviation 19, so a share of 14.6% lies below 0.
        assertThat(Run.onRows(folder, "fit", "hours//1//39", "model=normal quantiles=0.14")
                        .warnings())
                .contains("negative-life");
        assertThat(Run.onRows(folder, "fit", "hours//1//39", "model=normal quantiles=0.15")
                        .warnings())
                .doesNotContain("negative-life");
    }

    @Test
    void aKindOfBoundsThatPriorsOverruleIsSaidToBeUnused() {
        String settings = "model=exponential priors.mean=5,500";
        assertThat(Run.onRows(folder, "fit", "hours//10//40", settings + " intervals=likelihood")
                        .warnings())
                .contains("intervals-unused");
        assertThat(Run.onRows(folder, "fit", "hours//10//40", settings).warnings())
                .doesNotContain("intervals-unused");
    }
}
