package dev.perdure.analysis.fit;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitPlots;
import dev.perdure.analysis.internal.fits.FitSummary;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Goodness;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fits a model to data, and gives lives and probabilities with bounds. */
public final class FitAnalysis extends Analysis<FitAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param fit the fit, which can be asked more
     * @param questions what the study asked
     * @param answers what the fit says of that
     * @param checks the tests of the model's assumptions
     */
    public record Findings(Fit fit, Questions questions, Answers answers, List<RatioTest> checks) {}

    /** Makes one; all are alike. */
    public FitAnalysis() {
        super("fit", "Fit a model, and give lives and probabilities with bounds", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(
                List.of(List.of(ModelKeys.MODEL), Fitting.keys(QuestionKeys.ASKED), List.of(QuestionKeys.GOODNESS)));
    }

    @Override
    public String question() {
        return "How long will it last?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of("model", "stresses", "use", "threshold", "quantiles", "times", "confidence", "intervals");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                ModelKeys.MODEL.setting("NAME"),
                Setting.of("stresses", "temp", "arrhenius"),
                Setting.of("use", "temp", "40"),
                QuestionKeys.QUANTILES.setting("0.01,0.1"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        List<Choice> model = List.of(ModelKeys.model(stated).choice());

        // A faulty question is refused before a long file is read.
        QuestionKeys.questions(stated);
        Dataset data = DataReader.read(stated, model);
        Study study = data.study();

        Perdure engine = RunKeys.engine(study);
        Fit fit = Fitting.fit(data);
        // The headers may have shown a stress's unit.
        Questions questions = QuestionKeys.questions(study, fit);
        Supplier<List<RatioTest>> testing = FitWarnings.startChecks(data, fit);
        Supplier<List<Warning>> outlier = FitWarnings.startOutlierCheck(data, fit);
        Answers answers = fit.predict(questions);
        Optional<Goodness> goodness = Fitting.doubting(data, () -> GoodnessCheck.of(study, fit));
        List<RatioTest> checks = Stream.concat(testing.get().stream(), goodness.map(Goodness::test).stream())
                .toList();

        AnsweredFit answered = new AnsweredFit(fit, questions, answers, data.timeUnit());
        FitSummary summary = new FitSummary(answered);
        Page page = summary.open(RunKeys.title(
                study,
                Phrases.model(fit.model()) + ", "
                        + InferenceWords.of(fit.model()).fitted(fit)));
        // With few failures Wald's bounds are known to be rough, so better ones stand beside them.
        Optional<Estimate> second = questions.bounds().method() == Bounds.Method.WALD
                        && !Double.isNaN(fit.aic())
                        && answers.warnings().stream()
                                .anyMatch(warning -> warning.code().equals("few-failures"))
                ? fit.headline(questions.withBounds(Bounds.of(Bounds.Method.LIKELIHOOD)
                        .withConfidence(questions.bounds().confidence())
                        .withSided(questions.bounds().sided())))
                : Optional.empty();
        second.ifPresent(bounds -> summary.addLikelihoodBounds(page, bounds));
        data.addTo(page);
        summary.addTo(page);
        goodness.ifPresent(found -> page.answer(GoodnessCheck.inWords(found, fit)));
        checks.forEach(test -> page.text(Phrases.test(test)));

        Map<String, Object> keys = FitJson.of(answered);
        keys.putAll(Tree.map(
                "headlineByLikelihood",
                second,
                "checks",
                checks,
                "skippedRows",
                data.skippedRows(),
                "fitted",
                SavedFit.describe(study.catalog(), answered)));
        return Outcome.of(
                        this,
                        stated,
                        new Findings(fit, questions, answers, checks),
                        new Outcome.Shown(
                                keys,
                                page,
                                () -> Stream.concat(
                                                new FitPlots(engine, fit, questions, data.timeUnit()).all().stream(),
                                                goodness.map(GoodnessCheck::plot).stream())
                                        .toList()),
                        Fitting.provenance(data, model))
                .withWarnings(outlier.get())
                .withWarnings(ImpliedStresses.unusedRelations(study))
                .withWarnings(FitWarnings.of(fit, answers, checks))
                .withWarnings(goodness.isPresent() ? List.of() : QuestionKeys.unusedResamples(study))
                .withWarnings(data.warnings());
    }
}
