package dev.perdure.analysis.fit;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Goodness;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The test of a fit against data that is drawn from it, where a study asks for one. */
final class GoodnessCheck {

    /** With one less than a multiple of 20, the test's size is 5% exactly. More draws only sharpen the p-value. */
    private static final int DRAWS = 999;

    private static final int DRAWS_OF_MANY_UNITS = 199;
    private static final int MANY_UNITS = 1000;
    private static final int FEW_FAILURES = 10;

    private GoodnessCheck() {}

    static Optional<Goodness> of(Study study, Fit fit) {
        if (!study.isOn(QuestionKeys.GOODNESS)) {
            return Optional.empty();
        }
        int usual = fit.data().units() > MANY_UNITS ? DRAWS_OF_MANY_UNITS : DRAWS;
        return Optional.of(fit.goodness(
                study.has(QuestionKeys.RESAMPLES) ? (int) study.whole(QuestionKeys.RESAMPLES) : usual,
                study.whole(RunKeys.SEED)));
    }

    static String inWords(Goodness found, Fit fit) {
        if (found.pValue() >= Phrases.SIGNIFICANCE && fit.data().failures() < FEW_FAILURES) {
            return " With " + Words.count(fit.data().failures(), "failure")
                    + ", the test of the fit would pass almost any model.";
        }
        return found.pValue() < Phrases.SIGNIFICANCE
                ? " The model does not fit the data (" + Phrases.probability(found.pValue())
                        + "), so do not rely on this."
                : " The test of the fit finds no fault (" + Phrases.probability(found.pValue()) + ").";
    }

    /** Under censoring the draws span several powers of ten, which no histogram shows. */
    static Chart plot(Goodness found) {
        double[] draws = found.draws().stream()
                .mapToDouble(Double::doubleValue)
                .filter(draw -> draw > 0)
                .toArray();
        double[] shares = Arrays.stream(Series.rows(draws.length))
                .map(rank -> (draws.length - rank) / found.draws().size())
                .toArray();
        return new Chart(
                "goodness",
                "The misfit, beside what chance gives",
                "Each of " + Digits.whole(found.draws().size())
                        + " data sets was drawn from the fit and refitted. The point's height is the p-value: below 5%, it speaks against the model.",
                Axis.log("Anderson-Darling statistic"),
                Axis.shares("Data sets at least as far off").holding(0, 1),
                List.of(
                        Series.of(Series.Mark.LINE, "drawn from the fit", 0, draws, shares),
                        Series.of(Series.Mark.POINTS, "this data", 1, new double[] {found.statistic()}, new double[] {
                            found.pValue()
                        })));
    }
}
