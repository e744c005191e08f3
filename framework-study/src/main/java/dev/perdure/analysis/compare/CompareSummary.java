package dev.perdure.analysis.compare;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A ranking of models in words, and as JSON keys. */
final class CompareSummary {
    /** Models within this much AIC of the best have about as much support. */
    private static final double CLOSE = 2;

    private final Comparison comparison;
    private final Questions questions;
    private final List<Fit> fits;
    private final List<Answers> answers;
    private final List<FitWords> words;
    private final List<List<Warning>> warnings;

    CompareSummary(Comparison comparison, Questions questions, Dataset data) {
        this.comparison = comparison;
        this.questions = questions;
        this.fits = comparison.models().stream()
                .flatMap(entry -> entry.fit().stream())
                .toList();
        // Checks refit a model, which is worth the time only for one that might be chosen.
        List<Supplier<List<RatioTest>>> checks = fits.stream()
                .<Supplier<List<RatioTest>>>map(fit -> isClose(fit) ? FitWarnings.startChecks(data, fit) : List::of)
                .toList();
        this.answers = fits.stream().map(fit -> fit.predict(questions)).toList();
        this.warnings = IntStream.range(0, fits.size())
                .mapToObj(i -> FitWarnings.of(
                        fits.get(i), answers.get(i), checks.get(i).get()))
                .toList();
        this.words = IntStream.range(0, fits.size())
                .mapToObj(i ->
                        data.kind().words(new AnsweredFit(fits.get(i), questions, answers.get(i), data.timeUnit())))
                .toList();
    }

    List<Answers> answers() {
        return answers;
    }

    List<Fit> fits() {
        return fits;
    }

    private boolean isClose(Fit fit) {
        return fit.aic() - fits.get(0).aic() < CLOSE;
    }

    /** The best model's, and of its close rivals' those of another kind. One that not all models share names its own. */
    List<Warning> warnings() {
        List<Warning> shown = new ArrayList<>();
        for (int i = 0; i < fits.size() && isClose(fits.get(i)); i++) {
            List<String> said = shown.stream().map(Warning::code).toList();
            String whose =
                    Phrases.label(fits.get(i).model().choice()) + (i == 0 ? ", the best fit" : ", a close rival");
            warnings.get(i).stream()
                    .filter(warning -> !said.contains(warning.code()))
                    .map(warning -> warnings.stream().allMatch(each -> each.contains(warning))
                            ? warning
                            : FitWarnings.about(whose, warning))
                    .forEach(shown::add);
        }
        return shown;
    }

    Map<String, Object> json() {
        List<Object> models = new ArrayList<>();
        for (int i = 0; i < comparison.models().size(); i++) {
            Comparison.Entry entry = comparison.models().get(i);
            Map<String, Object> model = Tree.map(
                    "name",
                    entry.model().choice().name(),
                    "options",
                    entry.model().choice().options(),
                    "logLikelihood",
                    entry.fit().map(Fit::logLikelihood),
                    "aic",
                    entry.fit().map(Fit::aic),
                    "bic",
                    entry.fit().map(Fit::bic),
                    "deltaAic",
                    entry.fit().map(fit -> fit.aic() - fits.get(0).aic()));
            model.putAll(
                    i < fits.size()
                            ? Tree.map(
                                    "coefficients",
                                    answers.get(i).coefficients(),
                                    "parameters",
                                    answers.get(i).parameters(),
                                    "quantiles",
                                    answers.get(i).quantiles(),
                                    "failProbabilities",
                                    answers.get(i).failProbabilities(),
                                    "warnings",
                                    warnings.get(i))
                            : Tree.map("reason", entry.refusal()));
            if (i < fits.size()) {
                model.put("bounds", FitJson.bounds(fits.get(i), fits.get(i).choose(questions.bounds())));
                model.putAll(words.get(i).answerKeys());
                model.putAll(FitJson.occasional(answers.get(i)));
            }
            models.add(model);
        }
        Map<String, Object> json = Tree.map("models", models);
        json.putAll(QuestionKeys.ageAsKey(questions.age()));
        return json;
    }

    Page page(Study study, Dataset data) {
        List<String> close = fits.stream()
                .skip(1)
                .filter(this::isClose)
                .map(fit -> Phrases.label(fit.model().choice()))
                .toList();
        Page page =
                new Page(RunKeys.title(study, Words.count(comparison.models().size(), "model") + " ranked by AIC"));
        page.answer("The best fit is " + Phrases.label(fits.get(0).model().choice()) + "."
                + (close.isEmpty() ? "" : " The data cannot tell it from " + Words.list(close) + " (AIC within 2)."));
        data.addTo(page);
        List<String> header = new ArrayList<>(List.of("Model", "log-likelihood", "AIC", "above best"));
        if (first(0).isPresent()) {
            header.addAll(List.of(words.get(0).firstColumn(), "lower", "upper"));
            String where = Phrases.without(questions.without())
                    + (questions.use().values().isEmpty() ? "" : " at " + questions.use())
                    + Phrases.afterAge(questions.age(), data.timeUnit());
            Bounds best = fits.get(0).choose(questions.bounds());
            List<String> others = fits.stream()
                    .filter(fit -> fit.choose(questions.bounds()).method() != best.method())
                    .map(fit -> Phrases.label(fit.model().choice()) + " has "
                            + Phrases.method(fit.choose(questions.bounds())) + " bounds")
                    .toList();
            page.text("Bounds: " + Phrases.bounds(best) + (where.isEmpty() ? "." : "; lives are" + where + ".")
                    + InferenceWords.of(fits.get(0).model()).choice(best)
                    + (others.isEmpty() ? "" : " By the same rule, " + Words.list(others) + "."));
        }
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            Fit fit = fits.get(i);
            List<String> row = new ArrayList<>(List.of(
                    Phrases.label(fit.model().choice()),
                    fixed(fit.logLikelihood()),
                    fixed(fit.aic()),
                    fixed(fit.aic() - fits.get(0).aic())));
            DoubleFunction<String> format =
                    words.get(i).firstIsTime() ? time -> Phrases.orNever(time, Digits::of) : Digits::percent;
            first(i).ifPresent(
                            value -> row.addAll(Phrases.row("", value, format).subList(1, 4)));
            rows.add(row);
        }
        page.table(header, rows);
        addTargetStresses(page, data.timeUnit());
        comparison.models().stream()
                .filter(entry -> entry.fit().isEmpty())
                .forEach(entry -> page.text(
                        "Not fitted: " + Phrases.label(entry.model().choice()) + ". ",
                        entry.refusal().orElseThrow()));
        return page;
    }

    private void addTargetStresses(Page page, String unit) {
        answers.get(0)
                .targetStress()
                .ifPresent(best -> page.table(
                        Phrases.header(best.stress() + " for a " + Digits.bLife(best.p()) + " life of "
                                + Phrases.withUnit(best.life(), unit)),
                        IntStream.range(0, fits.size())
                                .filter(i -> answers.get(i)
                                        .targetStress()
                                        .filter(own -> own.stress().equals(best.stress()))
                                        .isPresent())
                                .mapToObj(i -> Phrases.row(
                                        Phrases.label(fits.get(i).model().choice()),
                                        answers.get(i)
                                                .targetStress()
                                                .orElseThrow()
                                                .value()))
                                .toList()));
    }

    private static String fixed(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** A model's answer to the first question. */
    Optional<Estimate> first(int model) {
        return words.get(model).first();
    }

    String firstAxis() {
        return words.get(0).firstAxis();
    }
}
