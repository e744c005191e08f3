package dev.perdure.analysis.internal.fits;

import dev.perdure.Perdure;
import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.curve.Curve;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;

/** What taking causes of failure away would buy; nothing, where none is. */
final class RedesignWords {
    private RedesignWords() {}

    /** After the answer. */
    static void addGain(Page page, AnsweredFit answered) {
        answered.answers().redesign().ifPresent(redesign -> {
            double gain = redesign.gain().estimate();
            if (!redesign.quantiles().isEmpty()) {
                page.answer(" Today's " + Digits.bLife(redesign.p()) + " life is "
                        + Phrases.orNever(redesign.quantiles().get(0).value().estimate(), answered::time)
                        + (Double.isFinite(gain) ? ", so the redesign buys a factor of " + Digits.of(gain, 3) : "")
                        + ".");
            } else if (!redesign.failProbabilities().isEmpty()) {
                Answers.Probability first = redesign.failProbabilities().get(0);
                page.answer(" Today's chance of failing by " + answered.time(first.time()) + " is "
                        + Digits.percent(first.value().estimate()) + ".");
            }
            page.text(
                    redesign.isIndependent()
                            ? "This takes the causes to be independent, which the data cannot show, and the redesign to leave the others as they are."
                            : "This takes the causes to depend on each other just as the model has it, and the redesign to leave the others as they are.");
        });
    }

    static void addTables(Page page, AnsweredFit answered) {
        answered.answers().redesign().ifPresent(redesign -> {
            List<List<String>> today = new ArrayList<>();
            redesign.quantiles()
                    .forEach(each -> today.add(
                            Phrases.lifeRow(Digits.bLife(each.p()) + " life", answered.unit(), each.value())));
            redesign.failProbabilities()
                    .forEach(each -> today.add(
                            Phrases.row("Failed by " + answered.time(each.time()), each.value(), Digits::percent)));
            today.add(Phrases.row(
                    "Gain in " + Digits.bLife(redesign.p()) + " life" + Phrases.without(redesign.without()),
                    redesign.gain()));
            page.table(Phrases.header("Today, with all causes"), today);
            page.table(
                    Phrases.header("Gain in " + Digits.bLife(redesign.p()) + " life, best first"),
                    redesign.ranking().stream()
                            .map(each -> Phrases.row("Without " + each.cause(), each.gain()))
                            .toList());
        });
    }

    /** Reliability with and without the causes. */
    static Chart plot(Perdure engine, Fit fit, Questions questions, String unit) {
        Curve after = engine.curves(fit, questions).reliability();
        Curve today = engine.curves(fit, questions.withoutCauses(List.of())).reliability();
        String label = Phrases.without(questions.without()).strip();
        return new Chart(
                "redesign",
                "Reliability " + label,
                "The share still working, beside today's. The gap is what the redesign buys.",
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.shares("Still working").holding(0, 1),
                List.of(
                        Series.band(label, 0, after),
                        Series.of(Series.Mark.LINE, label, 0, after),
                        Series.of(Series.Mark.DASHED, "today", Series.INK, today)));
    }
}
