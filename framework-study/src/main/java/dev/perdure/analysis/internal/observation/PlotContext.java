package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.FitCurves;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import java.util.List;

/**
 * What the plots of one fit are drawn from.
 *
 * @param unit the unit of time, or an empty string
 * @param band the label of a confidence band
 */
public record PlotContext(Fit fit, FitCurves curves, Questions questions, String unit, String band) {
    public String atReference() {
        return Phrases.at(curves.reference());
    }

    /** Whether the data's only condition is the one that the curves are at. */
    public boolean isOnlyReference(List<FitCurves.Group> groups) {
        return groups.size() == 1 && groups.get(0).at().equals(curves.reference());
    }

    /** The label of the curve at the reference, beside these groups. */
    public String referenceLabel(List<FitCurves.Group> groups) {
        if (isOnlyReference(groups) || curves.reference().values().isEmpty()) {
            return "fit";
        }
        return (curves.isAtUse() ? "use: " : "") + curves.reference();
    }
}
