package dev.perdure.analysis.predict;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitPlots;
import dev.perdure.analysis.internal.fits.FitSummary;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.fits.SavedQuestions;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RepairKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.questions.ConditionKeys;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.plugin.ExtensionPoint;
import java.util.List;
import java.util.Map;

/** Answers other questions from a saved fit. */
public final class PredictAnalysis extends Analysis<PredictAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param fit the saved fit, which holds no data
     * @param questions what was asked; where nothing is, what the saved fit was asked
     * @param answers what the fit says of that
     */
    public record Findings(Fit fit, Questions questions, Answers answers) {}

    /** The key that names the saved fit. */
    public static final Key FIT = SavedQuestions.FIT;

    private static final List<Key> ASKED = List.of(
            QuestionKeys.USE,
            Profiles.KEY,
            QuestionKeys.QUANTILES,
            QuestionKeys.TIMES,
            QuestionKeys.AGE,
            QuestionKeys.TARGET_LIFE,
            RepairKeys.TARGET_MTBF,
            QuestionKeys.WITHOUT,
            QuestionKeys.INTERVALS.withMeaning(
                    "A saved fit holds no data, so only wald can be given, or with priors nothing"),
            QuestionKeys.CONFIDENCE,
            QuestionKeys.SIDED,
            RunKeys.TITLE,
            RunKeys.THREADS);

    /** Makes one; all are alike. */
    public PredictAnalysis() {
        super("predict", "Answer other questions from a saved fit", Input.SAVED_FIT);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(List.of(FIT), ASKED));
    }

    @Override
    public String question() {
        return "Ask a saved fit";
    }

    @Override
    public List<String> mainKeys() {
        return List.of("fit", "use", "quantiles", "times", "age", "confidence");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                Setting.of("use", "temp", "55"), QuestionKeys.TIMES.setting("20000"), QuestionKeys.AGE.setting("5000"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        stated.get(FIT).need("Name the saved fit.");
        SavedFit saved = SavedQuestions.read(stated);
        Study study = SavedQuestions.asked(stated, saved, ASKED);
        Fit fit = saved.fit();
        String unit = saved.timeUnit();
        Perdure engine = RunKeys.engine(study);
        Questions questions = QuestionKeys.questions(study, fit);
        Answers answers = fit.predict(questions);

        AnsweredFit answered = new AnsweredFit(fit, questions, answers, unit);
        FitWords words = ObservationHandlers.of(fit).words(answered);
        FitSummary summary = new FitSummary(answered);
        Page page = summary.open(RunKeys.title(study, Phrases.model(fit.model()) + ", from " + saved.file()));
        page.text(Phrases.capital(InferenceWords.of(fit.model()).fitted(fit)) + " to "
                + words.counts(engine.catalog()
                        .create(ExtensionPoint.MODEL, fit.model().choice()))
                + ".");
        saved.edits().forEach(edit -> page.text(edit.text()));
        summary.addTo(page);

        Map<String, Object> keys = FitJson.of(answered);
        // A saved fit knows no single unit or group.
        keys.keySet().removeAll(words.unitKeys().keySet());
        keys.remove("groups");
        return Outcome.of(
                        this,
                        stated,
                        new Findings(fit, questions, answers),
                        new Outcome.Shown(keys, page, () -> new FitPlots(engine, fit, questions, unit).all()),
                        Provenance.of(study, List.of(fit.model().choice())).withData(saved.dataSha256(), saved.edits()))
                .withWarnings(answers.warnings())
                .withWarnings(QuestionKeys.unusedGoodness(stated))
                .withWarnings(SavedQuestions.otherBounds(stated, saved))
                .withWarnings(ObservationHandlers.of(fit).unusedQuestions(stated))
                .withWarnings(ConditionKeys.unusedProfiles(stated, List.of(questions.use())))
                .withWarnings(new UnusedKeys(stated)
                        .add(
                                join(List.of(
                                        ModelKeys.STRUCTURE,
                                        List.of(ModelKeys.ESTIMATOR, RunKeys.TIME_UNIT),
                                        DataKeys.ALL)),
                                "The saved fit settles it.")
                        .add(QuestionKeys.RESAMPLES, "A saved fit holds no data to refit.")
                        .warnings());
    }
}
