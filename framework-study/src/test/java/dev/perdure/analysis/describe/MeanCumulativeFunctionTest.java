package dev.perdure.analysis.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs of repairs without a model. */
class MeanCumulativeFunctionTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String THREE =
            "system,days,status//A,5,repair//A,8,repair//A,17,end//B,12,repair//B,16,repair//B,16,repair//B,20,end//C,10,end";

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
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
        List<Value> steps = run("describe", rows.toString(), LOG + "data.entry=entry")
                .at("groups/0/steps")
                .items();
        assertThat(steps.get(steps.size() - 1).get("meanCumulative").get("se").number())
                .isCloseTo(
                        Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum()), within(1e-10));
    }

    @Test
    void groupsAreComparedByTheRobustScoreTest() throws IOException {
        String rows = Files.readAllLines(Run.EXAMPLES.resolve("valve-seats.csv")).stream()
                .skip(1)
                .map(line -> "//" + line + ",G" + Integer.parseInt(line.split(",")[0]) % 3)
                .collect(Collectors.joining());
        // From the definition, written out in R.
        assertThat(run("describe", "engine,days,event,plant" + rows, LOG + "by=plant")
                        .number("logRank/statistic"))
                .isCloseTo(0.708470131, within(1e-7));
    }
}
