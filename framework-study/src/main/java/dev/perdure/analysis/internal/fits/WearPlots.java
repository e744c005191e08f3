package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.curve.FitCurves;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.List;

/** The plots of degradation readings. */
final class WearPlots {
    private final FitCurves.Wear wear;
    private final String reference;
    private final double threshold;
    private final String timeTitle;
    private final List<Condition> tested;
    private final double end;

    WearPlots(FitCurves.Wear wear, String reference, double threshold, String timeTitle) {
        this.wear = wear;
        this.reference = reference;
        this.threshold = threshold;
        this.timeTitle = timeTitle;
        this.tested = wear.groups().stream().map(FitCurves.Group::at).toList();
        this.end = wear.end();
    }

    Chart paths(String id, String title) {
        List<Series> series = new ArrayList<>();
        wear.paths()
                .forEach(path -> series.add(
                        Series.of(Series.Mark.THIN, "", Math.max(0, tested.indexOf(path.at())), path.changes())));
        for (int g = 0; g < tested.size(); g++) {
            series.add(Series.of(
                    Series.Mark.LINE,
                    tested.size() < 2 ? "fitted mean" : tested.get(g).toString(),
                    g,
                    wear.groups().get(g).fitted()));
        }
        wear.atUse().ifPresent(mean -> series.add(Series.of(Series.Mark.LINE, "use: " + reference, Series.INK, mean)));
        series.add(Series.curve(Series.Mark.DASHED, "threshold", Series.INK, new double[] {0, end}, time -> threshold));
        return new Chart(
                id,
                title,
                "Thin lines are the units" + (wear.stride() > 1 ? " (one in " + wear.stride() + ")" : "")
                        + ", and thick ones the fitted means.",
                Axis.linear(timeTitle).holding(0, end),
                Axis.linear("Change towards failure"),
                series);
    }

    Chart residuals() {
        List<Series> series = new ArrayList<>();
        if (tested.size() < 2) {
            series.add(Series.of(Series.Mark.HOLLOW, "", 0, wear.residuals()));
        } else {
            wear.groups()
                    .forEach(group -> series.add(
                            Series.of(Series.Mark.HOLLOW, group.at().toString(), series.size(), group.points())));
        }
        series.add(Series.of(Series.Mark.DASHED, "", Series.INK, new double[] {0, end}, new double[2]));
        return new Chart(
                "residuals",
                "Residuals",
                "Each increment less its fitted mean. A trend over time calls for another clock, such as 'time: power'.",
                Axis.linear(timeTitle),
                Axis.linear("Increment less its mean"),
                series);
    }
}
