package dev.perdure.analysis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.fit.Estimate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarksTest {
    private static double[] of(double... values) {
        return values;
    }

    /** Ten pixels to a unit across, and one down. */
    private static String path(Series series) {
        Svg svg = new Svg();
        new Marks(series, x -> 10 * x, y -> y).draw(svg);
        return svg.toString().replaceFirst("(?s)<path d=\"([^\"]*)\".*", "$1");
    }

    @Test
    void aLineBreaksAtAGap() {
        assertThat(path(Series.of(Series.Mark.LINE, "", 0, of(1, 2, 3, 4, 5), of(1, 2, Double.NaN, 4, 5))))
                .isEqualTo("M10 1L20 2M40 4L50 5");
    }

    @Test
    void aBandGoesOutAlongOneSideAndBackAlongTheOther() {
        assertThat(path(Series.between(Series.Mark.BAND, "", 0, of(1, 2, 3), of(1, 2, 3), of(5, 6, Double.NaN))))
                .isEqualTo("M10 1L20 2L20 6L10 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"SPANS|M20 30V5", "RANGES|M20 30H50", "BARS|M20 23H50v14H20z", "COLUMNS|M16.4 30V5h7.2V30z"})
    void aMarkWithTwoEndsRunsItsOwnWay(Series.Mark mark, String path) {
        assertThat(path(Series.between(mark, "", 0, of(2), of(30), of(5)))).isEqualTo(path);
    }

    @Test
    void pointsOnOnePixelAreDrawnOnce() {
        assertThat(path(Series.of(Series.Mark.POINTS, "", 1, of(1, 1.01, 2), of(5, 5, 5))))
                .isEqualTo("M10 5m-3-3h6v6h-6zM20 5m-3-3h6v6h-6z");
    }

    @Test
    void aCrowdIsThinnedButKeepsAnOutlier() {
        SplittableRandom random = new SplittableRandom(4);
        double[] x = random.doubles(20_000, 0, 40).toArray();
        double[] y = random.doubles(20_000, 0, 300).toArray();
        x[x.length - 1] = 90;
        y[y.length - 1] = 900;
        String path = path(Series.of(Series.Mark.POINTS, "", 0, x, y));
        assertThat(path.chars().filter(c -> c == 'M').count()).isBetween(300L, 1500L);
        assertThat(path).contains("M900 900");
    }

    @Test
    void aLongThinLineKeepsItsEnds() {
        String path = path(Series.curve(Series.Mark.THIN, "", 0, Series.rows(1001), x -> x));
        assertThat(path).startsWith("M0 0L").endsWith("L10000 1000");
        assertThat(path.chars().filter(c -> c == 'L').count()).isLessThanOrEqualTo(250);
    }

    @Test
    void nothingIsDrawnOfNoValues() {
        assertThat(path(Series.of(Series.Mark.LINE, "", 0, of(), of()))).isEmpty();
    }

    @Test
    void aMissingBoundIsDrawnAtTheEstimate() {
        List<Estimate> values = List.of(new Estimate(2, 1, Double.NaN), new Estimate(5, 4, 6));
        assertThat(Series.side(values, Estimate::lower)).containsExactly(1, 4);
        assertThat(Series.side(values, Estimate::upper)).containsExactly(2, 6);
    }
}
