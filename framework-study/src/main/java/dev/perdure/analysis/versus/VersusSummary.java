package dev.perdure.analysis.versus;

import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import dev.perdure.versus.Contrasts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Groups against each other, as JSON and in an engineer's words. */
final class VersusSummary {
    private final Contrasts found;
    private final Questions questions;
    private final String by;
    private final String unit;
    private final Map<String, AnsweredFit> fitted = new LinkedHashMap<>();

    VersusSummary(Contrasts found, Questions questions, String by, String unit) {
        this.found = found;
        this.questions = questions;
        this.by = by;
        this.unit = unit;
        found.groups()
                .forEach(group -> group.fit()
                        .ifPresent(fit -> fitted.put(
                                group.name(),
                                new AnsweredFit(
                                        fit,
                                        questions.withBounds(fit.choose(questions.bounds())),
                                        group.answers().orElseThrow(),
                                        unit))));
    }

    private AnsweredFit any() {
        return fitted.values().iterator().next();
    }

    Map<String, Object> json(long skippedRows) {
        return Tree.map(
                "by", by,
                "model", any().fit().model().choice().name(),
                "bounds", FitJson.bounds(any().fit(), found.bounds()),
                "use", questions.use(),
                "groups", found.groups().stream().map(this::json).toList(),
                "tests", found.tests(),
                "pairs", found.pairs(),
                "skippedRows", skippedRows);
    }

    private Map<String, Object> json(Contrasts.Group group) {
        Map<String, Object> json = Tree.map("name", group.name(), "data", Tree.fields(group.data()));
        Optional.ofNullable(fitted.get(group.name())).ifPresent(answered -> json.putAll(FitJson.of(answered)));
        group.refusal().ifPresent(refusal -> json.putAll(Tree.map("reason", refusal.cause(), "code", refusal.code())));
        group.unfailed().ifPresent(unfailed -> json.put("unfailed", Tree.of(unfailed)));
        return json;
    }

    /** What all groups share is said once. */
    List<Warning> warnings() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        Map<String, Warning> distinct = new HashMap<>();
        fitted.forEach((name, answered) -> FitWarnings.of(answered.fit(), answered.answers(), List.of())
                .forEach(warning -> {
                    distinct.putIfAbsent(warning.notice().cause(), warning);
                    names.computeIfAbsent(warning.notice().cause(), cause -> new ArrayList<>())
                            .add(name);
                }));
        return names.entrySet().stream()
                .map(each -> FitWarnings.about(
                        Words.list(each.getValue()), Objects.requireNonNull(distinct.get(each.getKey()))))
                .toList();
    }

    Page page(String title, Dataset data) {
        String where = any().where();
        Page page = new Page(title).answer(new VersusVerdict(found, where, unit).text());
        if (isRough()) {
            page.answer(
                    " With so few failures these bounds are rough: confirm it with ",
                    QuestionKeys.INTERVALS.setting("auto"),
                    ".");
        }
        data.addTo(page);
        page.text("Bounds: " + InferenceWords.of(any().fit().model()).bounds(found.bounds()) + "."
                + (found.pairs().size() > 1
                        ? " Those in the tables hold one by one; those above hold all at once, by Bonferroni's rule."
                        : ""));
        page.table(Phrases.header("Each " + by + where), lives());
        page.table(Phrases.header("One against another"), ratios());
        page.table(Phrases.header("Model"), parameters());
        found.groups().stream()
                .filter(group -> group.unfailed().isEmpty())
                .forEach(group -> group.refusal()
                        .ifPresent(refusal -> page.text(group.name() + " has no fit: " + refusal.cause())));
        found.tests().forEach(test -> page.text(Phrases.test(test)));
        return page;
    }

    private boolean isRough() {
        return found.bounds().method() == Bounds.Method.WALD
                && found.pairs().stream().anyMatch(pair -> pair.standing() != Contrasts.Standing.UNCLEAR)
                && warnings().stream().anyMatch(warning -> warning.code().equals("few-failures"));
    }

    private List<List<String>> lives() {
        List<List<String>> rows = new ArrayList<>();
        fitted.forEach((name, answered) -> {
            answered.answers()
                    .quantiles()
                    .forEach(each -> rows.add(
                            Phrases.lifeRow(name + ": " + Digits.bLife(each.p()) + " life", unit, each.value())));
            answered.answers()
                    .targetStress()
                    .ifPresent(target -> rows.add(Phrases.row(
                            name + ": " + target.stress() + " for a " + Digits.bLife(target.p()) + " life of "
                                    + answered.time(target.life()),
                            target.value())));
            answered.answers()
                    .failProbabilities()
                    .forEach(each -> rows.add(Phrases.row(
                            name + ": failed by " + answered.time(each.time()), each.value(), Digits::percent)));
        });
        return rows;
    }

    private List<List<String>> ratios() {
        List<List<String>> rows = new ArrayList<>();
        for (Contrasts.Pair pair : found.pairs()) {
            pair.ratios()
                    .forEach(each -> rows.add(Phrases.row(
                            pair.name() + " over " + pair.against() + ": " + Digits.bLife(each.p()) + " life",
                            each.value(),
                            VersusVerdict::ratio)));
            rows.add(Phrases.row(
                    "A unit of " + pair.name() + " outlasts one of " + pair.against(),
                    pair.outlives(),
                    Digits::percent));
        }
        return rows;
    }

    private List<List<String>> parameters() {
        List<List<String>> rows = new ArrayList<>();
        fitted.forEach((name, answered) -> answered.answers()
                .parameters()
                .forEach((parameter, value) -> rows.add(Phrases.row(name + ": " + parameter, value))));
        return rows;
    }
}
