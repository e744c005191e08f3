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
    private static final int BINS = 30;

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

    static Chart plot(Goodness found) {
        List<Double> draws = found.draws();
        // The last bin takes the long tail.
        double width = draws.get((draws.size() - 1) * 99 / 100) / BINS;
        double[] counts = new double[BINS + 1];
        draws.forEach(draw -> counts[(int) Math.min(BINS, draw / width)]++);
        return new Chart(
                "goodness",
                "The misfit, beside what chance gives",
                "Each of " + Digits.whole(draws.size())
                        + " data sets was drawn from the fit and refitted. A line far to the right of them speaks against the model.",
                Axis.linear("Anderson-Darling statistic").holding(0),
                Axis.counting("Data sets").holding(0),
                List.of(
                        Series.between(
                                Series.Mark.COLUMNS,
                                "drawn from the fit",
                                0,
                                Arrays.stream(Series.rows(BINS + 1))
                                        .map(bin -> (bin + 0.5) * width)
                                        .toArray(),
                                counts,
                                new double[BINS + 1]),
                        Series.of(
                                Series.Mark.DASHED,
                                "this data",
                                Series.INK,
                                new double[] {found.statistic(), found.statistic()},
                                new double[] {0, Arrays.stream(counts).max().orElseThrow()})));
    }
}
