package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.ChartDrawing;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.api.StandardDistribution;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlottedValuesTest {
    private static final Perdure PERDURE = Perdure.load();

    private static List<Series> plotted(Fit fit, int chart, Series.Mark mark) {
        return new FitPlots(PERDURE, fit, Questions.at(Condition.NONE), "")
                .all().get(chart).series().stream()
                        .filter(series -> series.mark == mark)
                        .toList();
    }

    private static Series points(Lifetimes lives) {
        return plotted(PERDURE.fit(Model.of("exponential"), lives.build()), 0, Series.Mark.POINTS)
                .get(0);
    }

    private static Lifetimes fans() throws IOException {
        Lifetimes lives = new Lifetimes();
        Files.readAllLines(Run.EXAMPLES.resolve("generator-fans.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> lives.failedBetween(
                        Double.parseDouble(cells[0]),
                        cells[1].equals("failed") ? Double.parseDouble(cells[0]) : Double.POSITIVE_INFINITY));
        return lives;
    }

    @Test
    void pointsLieHalfwayUpTheStepsOfSurvfitAndTheLineIsSurvregs() throws IOException {
        // R: survfit(Surv(hours, status) ~ 1, genfan)$surv at the failures, and survreg's Weibull fit.
        double[] surviving = {
            1,
            0.9857142857,
            0.9567226891,
            0.9420038785,
            0.9077491920,
            0.8906218487,
            0.8716724477,
            0.8523019489,
            0.8272342445,
            0.7954175428,
            0.7070378158
        };
        Fit fit = PERDURE.fit(Model.of("weibull"), fans().build());
        Series points = plotted(fit, 0, Series.Mark.POINTS).get(0);
        assertThat(points.x).containsExactly(450, 1150, 1150, 1600, 2070, 2070, 2080, 3100, 3450, 4600, 6100, 8750);
        assertThat(points.y)
                .containsExactly(
                        IntStream.range(0, 10)
                                .boxed()
                                // Two failures are tied in the second step, and two in the fourth.
                                .flatMapToDouble(i -> (i == 1 || i == 3
                                                ? DoubleStream.of(0.25, 0.75)
                                                : DoubleStream.of(0.5))
                                        .map(part -> 1 - surviving[i] + part * (surviving[i] - surviving[i + 1])))
                                .toArray(),
                        within(1e-9));
        Series line = plotted(fit, 0, Series.Mark.LINE).get(0);
        assertThat(line.y)
                .containsExactly(
                        Arrays.stream(line.x)
                                .map(time -> -Math.expm1(-Math.pow(time / 26296.84517, 1.058445850)))
                                .toArray(),
                        within(1e-7));
    }

    @Test
    void lateEntryLeavesAUnitOutUntilItIsWatched() {
        // R: survfit(Surv(c(0, 0, 3, 3, 0), c(2, 5, 4, 6, 9), c(1, 1, 1, 0, 0)) ~ 1) gives 2/3, 1/2 and 1/3.
        Series points = points(new Lifetimes()
                .failed(2)
                .failed(5)
                .entry(3)
                .failed(4)
                .entry(3)
                .survived(6)
                .survived(9));
        assertThat(points.y).containsExactly(new double[] {1.0 / 6, 5.0 / 12, 7.0 / 12}, within(1e-12));
    }

    @Test
    void turnbullPoolsInspectionsThatContradictEachOther() {
        // Shares of 4/10 at time 1 and 2/10 at time 2 pool to 0.3; then 6/10 at time 3.
        Series points = points(new Lifetimes()
                .count(4)
                .failedBetween(0, 1)
                .count(6)
                .survived(1)
                .count(2)
                .failedBetween(0, 2)
                .count(8)
                .survived(2)
                .count(6)
                .failedBetween(0, 3)
                .count(4)
                .survived(3));
        assertThat(points.x).containsExactly(1, 3);
        assertThat(points.y).containsExactly(new double[] {0.3, 0.6}, within(1e-6));
    }

    @Test
    void rightTruncatedPointsAreScaledByTheFittedShareWithinTheLimit() {
        // Lynden-Bell's estimate: looking back, 1 of 2 fails at time 3 and 1 of 3 at time 2, so the steps are 1/3, 1/2
        // and 1.
        Lifetimes lives = new Lifetimes()
                .limit(2)
                .failed(1)
                .limit(9)
                .failed(1)
                .limit(2)
                .failed(2)
                .limit(9)
                .failed(3);
        double within = -Math.expm1(-9 / 5.0);
        Series points = plotted(
                        PERDURE.fit(Model.of("exponential").withFixed("mean", 5), lives.build()), 0, Series.Mark.POINTS)
                .get(0);
        assertThat(points.y)
                .containsExactly(new double[] {within / 12, within / 4, within * 5 / 12, within * 3 / 4}, within(1e-6));
    }

    @Test
    void survivorsCountWithTheirFollowUpWeight() {
        Fit fit = PERDURE.fit(
                Model.of("exponential"),
                new Lifetimes().failed(1).failed(2).survived(5).survived(6).build(),
                Choice.of("pseudo-ml").with("population", 100));
        assertThat(plotted(fit, 0, Series.Mark.POINTS).get(0).y)
                .containsExactly(new double[] {0.005, 0.015}, within(1e-9));
    }

    @Test
    void theDrawingPutsAValueWhereItsTickIs() {
        Chart chart = new Chart(
                "c",
                "t",
                "",
                Axis.log("x").holding(1, 100),
                Axis.paper("y", StandardDistribution.NORMAL).holding(0.01, 0.99),
                List.of(Series.of(Series.Mark.POINTS, "", 0, new double[] {10}, new double[] {0.1})));
        String svg = ChartDrawing.svg(chart);
        Matcher point = Pattern.compile("M([\\d.]+) ([\\d.]+)m-3.3").matcher(svg);
        assertThat(point.find()).isTrue();
        assertThat(svg)
                .containsPattern("x=\"" + point.group(1) + "\"[^>]*>10<")
                .containsPattern(" " + point.group(2) + "H[^>]*>\n<text[^>]*>10%<");
    }
}
