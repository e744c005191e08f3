package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The plots of degradation readings. */
final class ReadingPlots {
    private final FitCurves.Wear wear;
    private final String reference;

    private final String timeTitle;
    private final List<Condition> tested;
    private final double end;

    ReadingPlots(FitCurves.Wear wear, String reference, String timeTitle) {
        this.wear = wear;
        this.reference = reference;

        this.timeTitle = timeTitle;
        this.tested = wear.groups().stream().map(FitCurves.Group::at).toList();
        this.end = wear.end();
    }

    Chart paths(String id, String title) {
        List<Series> series = new ArrayList<>();
        boolean ownCourses =
                wear.paths().stream().anyMatch(path -> path.fitted().x().length > 0);
        Map<Integer, List<Curve>> points = new TreeMap<>();
        for (FitCurves.UnitPath path : wear.paths()) {
            int colour = Math.max(0, tested.indexOf(path.at()));
            if (ownCourses || wear.isPath()) {
                points.computeIfAbsent(colour, key -> new ArrayList<>()).add(path.changes());
            }
            if (ownCourses || !wear.isPath()) {
                series.add(Series.of(Series.Mark.THIN, "", colour, ownCourses ? path.fitted() : path.changes()));
            }
        }
        points.forEach((colour, all) -> series.add(Series.of(
                Series.Mark.HOLLOW,
                tested.size() < 2 ? "" : tested.get(colour).toString(),
                colour,
                all.stream().flatMapToDouble(each -> Arrays.stream(each.x())).toArray(),
                all.stream().flatMapToDouble(each -> Arrays.stream(each.y())).toArray())));
        String typical = ownCourses ? "typical unit" : "fitted mean";
        for (int g = 0; g < tested.size(); g++) {
            series.add(Series.of(
                    Series.Mark.LINE,
                    tested.size() < 2 ? typical : tested.get(g).toString(),
                    g,
                    wear.groups().get(g).fitted()));
        }
        wear.atUse().ifPresent(mean -> series.add(Series.of(Series.Mark.LINE, "use: " + reference, Series.INK, mean)));
        series.add(Series.curve(
                Series.Mark.DASHED,
                wear.isPath() ? "failure" : "threshold",
                Series.INK,
                new double[] {0, end},
                time -> wear.failure()));
        return new Chart(
                id,
                title,
                caption(ownCourses),
                Axis.linear(timeTitle).holding(0, end),
                Axis.linear(wear.isPath() ? "Reading" : "Change towards failure"),
                series);
    }

    private String caption(boolean ownCourses) {
        String shown = wear.stride() > 1 ? " (one unit in " + wear.stride() + ")" : "";
        if (ownCourses) {
            return "Points are the readings, and thin lines each unit's own fitted course" + shown
                    + ". Thick lines are the typical unit.";
        }
        return (wear.isPath() ? "Points are the readings" : "Thin lines are the units") + shown
                + ". Thick lines are the fitted means.";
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
                (wear.isPath() ? "Each reading less its fitted path" : "Each increment less its fitted mean")
                        + ". A trend over time calls for another clock, such as 'time: power'.",
                Axis.linear(timeTitle),
                Axis.linear(wear.isPath() ? "Reading less its path" : "Increment less its mean"),
                series);
    }
}
