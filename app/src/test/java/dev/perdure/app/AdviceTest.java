package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.internal.numeric.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice must be safe to follow, and a result must own up to what speaks against it. */
class AdviceTest {
    private static final String FALLING = "unit,hours,lumen//A,1,98//A,2,95//A,3,93//B,1,99//B,2,97//B,3,92";

    @TempDir
    Path folder;

    private Run run(String command, String rows, String flags) {
        return Run.onRows(folder, command, rows, flags == null ? "" : flags);
    }

    @Test
    void fallingReadingsWithoutAStartAreSentToTheirStartFirst() {
        String flags = "--model wiener-process --threshold 30 --json";
        run("fit", FALLING, flags).refuses(2, "--initial", "--direction down");
        Run half = run("fit", FALLING, flags + " --direction down");
        half.refuses(2, "--initial");
        assertThat(half.err()).doesNotContain("--direction up");
        assertThat(run("fit", FALLING, flags + " --direction down --initial 100")
                        .number("parameters/drift/estimate"))
                .isCloseTo(2.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status//5,failed//9,unsuspended//7,censored§§Did you mean",
                "hours,status//5,failed//9,removed//7,censored§§--skip-bad-rows",
                "hours//5//500+§§--skip-bad-rows",
                "hours,lot//5,L1//9,L2//7,L1//4,L2§--stress lot=category --use lot=L3§Did you mean",
                "hours,lot//5,A1//9,B1//7,A1//4,B1§--stress lot=category --use lot=C1§Did you mean",
                "hours,t,status//5,90,F//9,90,F//9,50,S§--stress t=arrhenius§drop the stress"
            })
    void givesNoHintThatLeadsToAWrongFit(String rows, String flags, String unsafe) {
        Run run = run("fit", rows, "--model weibull " + (flags == null ? "" : flags));
        assertThat(run.exit()).isIn(2, 3);
        assertThat(run.err()).doesNotContain(unsafe);
    }

    private List<String> wear(int seed, double spread) {
        RandomGenerator random = Streams.of(21, seed);
        StringBuilder rows = new StringBuilder("unit,hours,wear");
        for (int unit = 0; unit < 10; unit++) {
            double pace = Math.exp(spread * random.nextGaussian());
            double level = 0;
            for (int time = 1; time <= 12; time++) {
                level += pace * (random.nextExponential() + random.nextExponential());
                rows.append("//U")
                        .append(unit)
                        .append(',')
                        .append(time)
                        .append(',')
                        .append(level);
            }
        }
        return run("fit", rows.toString(), "--model gamma-process --threshold 28 --json")
                .warnings();
    }

    @Test
    void unitsAreSaidToDifferWhenTheyDoAndRarelyOtherwise() {
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> !wear(seed, 0).isEmpty())
                        .count())
                .isLessThan(3);
        assertThat(IntStream.range(0, 20)
                        .filter(seed -> wear(seed, 0.6).contains("units-differ"))
                        .count())
                .isGreaterThan(15);
    }

    private List<String> lives(int seed, String model, int inspectedEvery) {
        RandomGenerator random = Streams.of(22, seed);
        StringBuilder rows = new StringBuilder("start,end");
        for (int unit = 0; unit < 80; unit++) {
            double life = 100 * Math.pow(random.nextExponential(), 0.25);
            double start = inspectedEvery == 0 ? life : inspectedEvery * Math.floor(life / inspectedEvery);
            rows.append(life > 120 ? "//120,*" : "//" + start + "," + (start + inspectedEvery));
        }
        return run("fit", rows.toString(), "--json --model " + model).warnings();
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
    void aForecastSaysWhatAPeriodIs() {
        String dated = "ship date,return date//2025-01-01,2025-06-01//2025-02-01,2025-04-01//2025-03-01,//2025-11-01,";
        String flags = "--model exponential --as-of 2025-12-31";
        Run daily = run("forecast", dated, flags + " --warranty 24");
        assertThat(daily.out()).contains("next 12 days");
        assertThat(daily.err().replaceAll("\\s+", " ")).contains("--date-unit months", "2 of the 2 claims");
        Run monthly = run("forecast", dated, flags + " --warranty 24 --date-unit months --length 3 --periods 4");
        assertThat(monthly.out()).contains("next 4 periods of 3 months", "warranty of 24 months");
        assertThat(monthly.err()).doesNotContain("--date-unit", "warranty's end");
        assertThat(Run.of("forecast", Run.EXAMPLES.resolve("pump-returns.yaml")).out())
                .containsPattern("next \\d+ months");
    }

    @Test
    void thousandsMarksAreCaughtInAStudysLists() {
        Run.write(folder, "d.csv", "hours\n5\n9\n");
        for (String list : List.of("[5,000]", "[1,500, 2,500]")) {
            Run.of("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: " + list))
                    .refuses(2, "line 3", "thousands mark");
        }
        assertThat(Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: [1,500]"), "--json")
                        .warnings())
                .contains("thousands-mark");
        assertThat(Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\ndata: d.csv\ntimes: [1, 500]"), "--json")
                        .warnings())
                .doesNotContain("thousands-mark");
    }
}
