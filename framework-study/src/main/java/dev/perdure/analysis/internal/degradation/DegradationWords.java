package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.LifeModel;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a fit to readings says of its data, and of each unit's remaining life. */
final class DegradationWords extends FitWords {
    /** Enough to show which units to look at first. */
    private static final int BRIEF_UNITS = 3;

    DegradationWords(AnsweredFit answered) {
        super(answered);
    }

    static String counts(Observations.Counts counts, boolean areReadings) {
        return Words.count(counts.units(), "unit") + ", "
                + (areReadings
                        ? Words.count(counts.increments(), "reading")
                        : Words.count(counts.increments(), "increment") + " between readings");
    }

    @Override
    public String counts(LifeModel model) {
        return counts(answered.fit().data(), DegradationHandler.isPath(model));
    }

    @Override
    public Map<String, Object> countKeys() {
        Observations.Counts counts = answered.fit().data();
        return Tree.map("units", counts.units(), "increments", counts.increments());
    }

    @Override
    public void addAnswers(Page page) {
        answered.answers()
                .failedFromNew()
                .ifPresent(share -> page.table(
                        Phrases.header("New units"),
                        List.of(Phrases.row("Past the failure level already", share, Digits::percent))));
    }

    @Override
    public Map<String, Object> answerKeys() {
        return answered.answers()
                .failedFromNew()
                .map(share -> Tree.map("failedFromNew", share))
                .orElse(Map.of());
    }

    @Override
    public Map<String, Object> unitKeys() {
        return Tree.map("remainingLife", answered.answers().remainingLife());
    }

    /** The terminal shows the working units that are nearest to failing. */
    @Override
    public void addUnits(Page page) {
        Answers answers = answered.answers();
        String unit = answered.unit();
        List<List<String>> rows = answers.remainingLife().stream()
                .sorted(Comparator.comparingDouble(life -> median(life).estimate()))
                .map(life -> Phrases.row(
                        "Unit " + life.unit() + ", worn by " + Digits.of(life.change()) + " after "
                                + Phrases.withUnit(life.time(), unit),
                        median(life)))
                .toList();
        long failed = answers.remainingLife().stream()
                .filter(life -> median(life).estimate() == 0)
                .count();
        List<List<String>> brief =
                new ArrayList<>(rows.stream().skip(failed).limit(BRIEF_UNITS).toList());
        if (brief.size() < rows.size()) {
            brief.add(List.of("(the report has all " + rows.size() + " units"
                    + (failed > 0 ? "; " + failed + " have failed)" : ")")));
        }
        page.table(
                Phrases.header("Median life left" + (unit.isEmpty() ? "" : " in " + unit) + ", as tested"),
                rows,
                brief);
    }

    private static Estimate median(Answers.RemainingLife life) {
        return life.quantiles().stream()
                .filter(each -> each.p() == 0.5)
                .findFirst()
                .orElseThrow()
                .value();
    }
}
