package dev.perdure.analysis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Trace;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ChartDrawingTest {
    private static double[] of(double... values) {
        return values;
    }

    private static Chart chart(Series... series) {
        return new Chart("c", "A <b> title", "R&D", Axis.log("Time"), Axis.linear("Wear"), List.of(series));
    }

    @Test
    void isWellFormedAndNamesEachLabelOnce() throws Exception {
        String svg = ChartDrawing.svg(chart(
                Series.of(Series.Mark.LINE, "lot <1>", 0, of(1, 10), of(1, 2)),
                Series.of(Series.Mark.POINTS, "lot <1>", 0, of(1, 10), of(1, 2)),
                Series.of(Series.Mark.POINTS, "empty", 1, of(), of())));
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        NodeList texts = document.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .containsOnlyOnce("A <b> title", "Time", "Wear", "lot <1>")
                .doesNotContain("empty");
        assertThat(document.getElementsByTagName("desc").item(0).getTextContent())
                .isEqualTo("R&D");
    }

    @Test
    void aTraceLiesOnItsMarksAndFollowsTheScales() {
        Chart chart = chart(Series.of(Series.Mark.POINTS, "data", 0, of(1, 4, 64), of(0, 1, 4)));
        Trace trace = ChartDrawing.traces(chart).get(0);
        assertThat(trace.isCurve()).isFalse();
        assertThat(trace.values()).containsExactly("Time: 1\nWear: 0", "Time: 4\nWear: 1", "Time: 64\nWear: 4");
        assertThat(trace.x().get(1)).isCloseTo((2 * trace.x().get(0) + trace.x().get(2)) / 3, within(0.1));
        assertThat(trace.y().get(1))
                .isCloseTo(0.75 * trace.y().get(0) + 0.25 * trace.y().get(2), within(0.1))
                .isLessThan(trace.y().get(0));
        for (int i = 0; i < 3; i++) {
            assertThat(ChartDrawing.svg(chart))
                    .contains("M" + Svg.at(trace.x().get(i), trace.y().get(i)) + "m");
        }
    }

    @Test
    void aClippedSeriesMovesNoAxis() {
        Series data = Series.of(Series.Mark.POINTS, "data", 0, of(1, 100), of(0, 4));
        List<Trace> traces = ChartDrawing.traces(chart(
                data,
                Series.of(Series.Mark.LINE, "fit", 0, of(10, 1e6), of(2, 900)).clipped()));
        assertThat(traces.get(0)).isEqualTo(ChartDrawing.traces(chart(data)).get(0));
        assertThat(traces.get(1).values()).containsExactly("Time: 10\nWear: 2");
    }

    @Test
    void aRangeReadsAsItsEndsAndABarAsItsLength() {
        List<Trace> traces = ChartDrawing.traces(new Chart(
                "c",
                "",
                "",
                Axis.linear("Life"),
                Axis.names(List.of("a", "b")),
                List.of(
                        Series.between(Series.Mark.RANGES, "", 0, of(7), of(0), of(3)),
                        Series.between(Series.Mark.BARS, "", 0, of(5), of(1), of(0)))));
        assertThat(traces.get(0).values()).containsExactly("Life: 3 to 7\na", "Life: 3 to 7\na");
        assertThat(traces.get(1).values()).containsOnly("Life: 5\nb");
        assertThat(traces.get(0).y().get(0)).isLessThan(traces.get(1).y().get(0));
    }
}
