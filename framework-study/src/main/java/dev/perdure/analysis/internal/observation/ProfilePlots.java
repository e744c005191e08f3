package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.FitCurves;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;

/** The profiles of stress that the units were under. */
public final class ProfilePlots {
    private ProfilePlots() {}

    /** None at constant stress. The label is that of the rows which are no failures. */
    public static List<Chart> of(PlotContext context, String unfailed) {
        List<FitCurves.History> histories = context.curves().histories();
        return histories.stream()
                .limit(DistributionPlots.MOST_STRESSES)
                .map(each -> chart(each, "profile-" + (histories.indexOf(each) + 1), unfailed, context.unit()))
                .toList();
    }

    private static Chart chart(FitCurves.History history, String id, String unfailed, String unit) {
        List<Series> series = new ArrayList<>();
        history.profiles().forEach((name, line) -> series.add(Series.of(Series.Mark.LINE, name, series.size(), line)));
        series.add(Series.of(Series.Mark.POINTS, "failed", Series.INK, history.failures()));
        series.add(Series.of(Series.Mark.HOLLOW, unfailed, Series.INK, history.survivors()));
        return new Chart(
                id,
                "Profiles of " + history.stress(),
                "Each unit stands at the stress that was in force at its time."
                        + (history.others() > 0
                                ? " " + Digits.whole(history.others()) + " more profiles have no line."
                                : ""),
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.linear(history.stress()),
                series);
    }
}
