package dev.perdure.analysis.maintain;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.fits.FitJson;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.fits.SavedQuestions;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.Setting;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.maintain.Costs;
import dev.perdure.maintain.Replacement;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds the age of replacement or overhaul that costs least: from data, a saved fit, or a known law. */
public final class MaintainAnalysis extends Analysis<Replacement> {
    private static final Key PLANNED = Key.of(
                    "costs.planned", Key.Type.NUMBER, "AMOUNT", "The cost of a planned replacement or overhaul")
            .withAlias("planned-cost")
            .titled("Cost of a planned change");

    private static final Key FAILURE = Key.of(
                    "costs.failure",
                    Key.Type.NUMBER,
                    "AMOUNT",
                    "The whole cost of a failure, with its replacement or repair")
            .withAlias("failure-cost")
            .titled("Cost of a failure");

    private static final Key FIT = SavedQuestions.FIT
            .withAlias("saved-fit")
            .withMeaning("A saved fit, in place of data; with neither, the law must be fixed");

    private static final List<Key> ASKED = List.of(QuestionKeys.USE, QuestionKeys.WITHOUT);

    /** Makes one; all are alike. */
    public MaintainAnalysis() {
        super("maintain", "Give the age of replacement or overhaul that costs least", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(List.of(PLANNED, FAILURE, ModelKeys.MODEL), Fitting.keys(ASKED), List.of(FIT)));
    }

    @Override
    public boolean needsFile() {
        return false;
    }

    @Override
    public String question() {
        return "When should it be replaced?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of(
                "costs.planned", "costs.failure", "model", "stresses", "use", "threshold", "confidence", "intervals");
    }

    @Override
    public List<Setting> example() {
        return List.of(ModelKeys.MODEL.setting("NAME"), PLANNED.setting("100"), FAILURE.setting("1200"));
    }

    @Override
    protected Result<Replacement> analyse(Study stated) {
        Costs costs = new Costs(cost(stated, PLANNED), cost(stated, FAILURE));
        Result<Replacement> result;
        if (stated.has(FIT)) {
            result = saved(stated, costs);
        } else {
            result = stated.has(DataKeys.FILE) || !stated.has(ModelKeys.FIXED)
                    ? fitted(stated, costs)
                    : known(stated, costs);
        }
        return result.withWarnings(new UnusedKeys(stated)
                .add(QuestionKeys.AGE, "The best age counts from new.")
                .warnings());
    }

    private static double cost(Study study, Key key) {
        return study.get(key)
                .need("Give ", key.setting("AMOUNT"), ". Only the ratio of the two costs moves the age.")
                .number();
    }

    private Result<Replacement> known(Study stated, Costs costs) {
        Study study = ImpliedStresses.addTo(stated);
        Model model = ModelKeys.model(study).withGauge(DataKeys.gauge(study));
        Condition use = QuestionKeys.use(study);
        ReplacementSummary summary = new ReplacementSummary(
                study.engine().maintain(model, use, costs), costs, Phrases.at(use), "", RunKeys.timeUnit(study));
        Page page = summary.open(RunKeys.title(study, Phrases.model(model) + ", with known values"));
        return outcome(
                        stated,
                        summary,
                        page.text("This takes the law to be known exactly."),
                        Map.of(),
                        Provenance.of(study, List.of(model.choice())))
                .withWarnings(PriorKeys.unused(study, "There is no data to weigh them against."))
                .withWarnings(QuestionKeys.unusedWithout(study));
    }

    private Result<Replacement> saved(Study stated, Costs costs) {
        SavedFit saved = SavedQuestions.read(stated);
        Study study = SavedQuestions.asked(
                stated,
                saved,
                join(List.of(ASKED, QuestionKeys.BOUNDS, List.of(Profiles.KEY, RunKeys.TITLE, RunKeys.THREADS))));
        Provenance provenance =
                Provenance.of(study, List.of(saved.fit().model().choice())).withData(saved.dataSha256(), saved.edits());
        return answer(
                        stated,
                        study,
                        saved.fit(),
                        costs,
                        saved.timeUnit(),
                        page -> page.text("Fit: " + saved.file() + "."),
                        provenance)
                .withWarnings(SavedQuestions.otherBounds(stated, saved))
                .withWarnings(new UnusedKeys(stated)
                        .add(DataKeys.ALL, "The saved fit settles it.")
                        .warnings());
    }

    private Result<Replacement> fitted(Study stated, Costs costs) {
        List<Choice> model = List.of(ModelKeys.model(stated).choice());
        Dataset data = DataReader.read(stated, model);
        Fit fit = Fitting.fit(data);
        Supplier<List<RatioTest>> checks = FitWarnings.startChecks(data, fit);
        return answer(stated, data.study(), fit, costs, data.timeUnit(), data::addTo, Fitting.provenance(data, model))
                .withWarnings(FitWarnings.startOutlierCheck(data, fit).get())
                .withWarnings(fit.doubts(checks.get()))
                .withWarnings(QuestionKeys.unusedResamples(data.study()))
                .withWarnings(QuestionKeys.unusedGoodness(stated))
                .withWarnings(data.warnings());
    }

    private Result<Replacement> answer(
            Study stated,
            Study study,
            Fit fit,
            Costs costs,
            String unit,
            Consumer<Page> source,
            Provenance provenance) {
        Questions questions = Questions.at(QuestionKeys.use(study))
                .withBounds(fit.choose(QuestionKeys.bounds(study)))
                .withoutCauses(study.get(QuestionKeys.WITHOUT).texts());
        Replacement found = RunKeys.engine(study).maintain(fit, questions, costs);
        AnsweredFit answered = new AnsweredFit(fit, questions, fit.predict(questions), unit);
        InferenceWords inference = InferenceWords.of(fit.model());
        ReplacementSummary summary =
                new ReplacementSummary(found, costs, answered.where(), inference.bounds(questions.bounds()), unit);
        Page page = summary.open(RunKeys.title(study, Phrases.model(fit.model()) + ", " + inference.fitted(fit)));
        source.accept(page);
        Map<String, Object> keys = Tree.map(
                "bounds",
                FitJson.bounds(fit, questions.bounds()),
                "parameters",
                answered.answers().parameters());
        return outcome(stated, summary, page, keys, provenance)
                .withWarnings(answered.answers().warnings());
    }

    private Result<Replacement> outcome(
            Study stated, ReplacementSummary summary, Page page, Map<String, Object> more, Provenance provenance) {
        Map<String, Object> keys = summary.json();
        keys.putAll(more);
        summary.addTo(page);
        return Outcome.of(
                        this,
                        stated,
                        summary.found(),
                        new Outcome.Shown(keys, page, () -> List.of(summary.plot())),
                        provenance)
                .withWarnings(summary.found().warnings());
    }
}
