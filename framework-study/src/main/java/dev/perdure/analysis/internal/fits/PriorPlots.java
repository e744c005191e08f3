package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.curve.FitCurves;
import java.util.List;
import java.util.stream.IntStream;

/** Each prior under its posterior. */
final class PriorPlots {
    private PriorPlots() {}

    static List<Chart> of(List<FitCurves.Learning> all) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> chart("prior-" + (i + 1), all.get(i)))
                .toList();
    }

    private static Chart chart(String id, FitCurves.Learning learning) {
        return new Chart(
                id,
                "What the data adds: " + learning.name(),
                "Curves that agree mean that the answer rests on the prior alone; curves far apart, that the data contradicts it.",
                learning.logarithmic() ? Axis.log(learning.name()) : Axis.linear(learning.name()),
                Axis.linear("Density").holding(0),
                List.of(
                        Series.of(Series.Mark.DASHED, "prior", Series.INK, learning.prior()),
                        Series.of(Series.Mark.LINE, "posterior", 0, learning.posterior())));
    }
}
