package dev.perdure.analysis.compare;

import dev.perdure.Perdure;
import dev.perdure.PluginException;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.fits.FitWarnings;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Candidates;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Setting;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Fits several models to one data set, and ranks them by AIC. */
public final class CompareAnalysis extends Analysis<CompareAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param comparison the models, best first
     * @param answers those of each model that could be fitted, in the same order
     */
    public record Findings(Comparison comparison, List<Answers> answers) {}

    private static final Key MODELS = Key.extension(
                    "models",
                    ExtensionPoint.MODEL,
                    true,
                    "The models, or all (default: the usual ones that suit the data)")
            .titled("Models to compare");

    /** Makes one; all are alike. */
    public CompareAnalysis() {
        super("compare", "Fit several models and rank them by AIC", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(List.of(MODELS), Fitting.keys(QuestionKeys.ASKED)));
    }

    @Override
    public String question() {
        return "Which model fits?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of("stresses", "use", "threshold", "quantiles", "times", "confidence");
    }

    @Override
    public List<Setting> example() {
        return List.of(Setting.of("stresses", "temp", "arrhenius"), Setting.of("use", "temp", "40"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        boolean all = asksForAll(stated);
        List<Choice> named = all ? List.of() : Extensions.all(stated, MODELS);
        // A faulty question is refused before a long file is read.
        QuestionKeys.questions(stated);
        Dataset data = DataReader.read(stated, named);
        Study study = data.study();
        Questions questions = QuestionKeys.questions(study);
        Perdure engine = RunKeys.engine(study);
        Candidates candidates = data.kind().candidates(data.observations());
        List<Choice> choices =
                named.isEmpty() ? suitable(study.catalog(), candidates, data.observations(), all) : named;
        Comparison ranked = Fitting.doubting(
                data,
                () -> engine.compare(
                        choices.stream()
                                .map(choice -> Fitting.withPriors(
                                        ModelKeys.model(data.kind().forOneOf(study, choice, choices), choice), study))
                                .toList(),
                        data.observations(),
                        ModelKeys.estimator(study)));
        Comparison comparison = ableToAnswer(ranked, questions);
        Supplier<List<Warning>> outlier = comparison.models().stream()
                .flatMap(entry -> entry.fit().stream())
                .findFirst()
                .map(best -> FitWarnings.startOutlierCheck(data, best))
                .orElse(List::of);
        CompareSummary summary = new CompareSummary(comparison, questions, data);
        Page page = summary.page(study, data);
        if (named.isEmpty() && data.observations().causes().size() > 1) {
            page.text(
                    "These models tell the causes of failure apart. To compare plain distributions, name them with ",
                    MODELS.setting(),
                    ".");
        }
        if (named.isEmpty() && !all) {
            candidates.remark().ifPresent(page::text);
        }
        return Outcome.of(
                        this,
                        stated,
                        new Findings(comparison, summary.answers()),
                        new Outcome.Shown(
                                summary.json(),
                                page,
                                () -> ComparePlots.of(engine, summary, questions, data.timeUnit())),
                        Fitting.provenance(data, choices))
                .withWarnings(outlier.get())
                .withWarnings(summary.warnings())
                .withWarnings(QuestionKeys.unusedResamples(study))
                .withWarnings(QuestionKeys.unusedGoodness(stated))
                .withWarnings(data.warnings());
    }

    /** A model that cannot say what is left without some causes is listed with that reason, unless none can. */
    private static Comparison ableToAnswer(Comparison ranked, Questions questions) {
        List<Comparison.Entry> entries = new ArrayList<>();
        for (Comparison.Entry entry : ranked.models()) {
            try {
                entry.fit()
                        .filter(fit -> !questions.without().isEmpty())
                        .ifPresent(
                                fit -> fit.predict(Questions.at(questions.use()).withoutCauses(questions.without())));
                entries.add(entry);
            } catch (InputException e) {
                entries.add(new Comparison.Entry(
                        entry.model(), Optional.empty(), e.notice().toString(), Optional.of(e.notice())));
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.fit().isEmpty()));
        return entries.get(0).fit().isEmpty() ? ranked : new Comparison(entries);
    }

    private static boolean asksForAll(Study study) {
        List<Value> items = study.get(MODELS).items();
        return items.size() == 1
                && (items.get(0).isMap() ? items.get(0).get("name") : items.get(0))
                        .text("")
                        .equals("all")
                && study.catalog().offers(ExtensionPoint.MODEL).stream()
                        .noneMatch(offer -> offer.extension().name().equals("all"));
    }

    private static List<Choice> suitable(Catalog catalog, Candidates candidates, Observations data, boolean all) {
        return catalog.offers(ExtensionPoint.MODEL).stream()
                .filter(offer -> all || !offer.extension().isOnRequest() || candidates.evenOnRequest())
                .map(offer -> Choice.of(catalog.nameOf(ExtensionPoint.MODEL, offer)))
                .filter(choice -> suits(catalog, choice, candidates, data))
                .toList();
    }

    private static boolean suits(Catalog catalog, Choice choice, Candidates candidates, Observations data) {
        try {
            return Blame.on(catalog, () -> {
                LifeModel model = catalog.create(ExtensionPoint.MODEL, choice);
                return candidates.include(model)
                        && ModelTraits.hasCauses(model) == (data.causes().size() > 1)
                        && !(model.plainTime() && new RowDetails(data).hasProfiles())
                        && model.covariates().stream()
                                .allMatch(covariate -> new RowDetails(data)
                                        .variables().stream().anyMatch(covariate.name()::equalsIgnoreCase))
                        && (model.sites().isEmpty()
                                || new RowDetails(data).variables().contains(BuiltIn.SITE));
            });
        } catch (InputException | PluginException e) {
            // Fitting it fails the same way, and it is then listed with the reason.
            return true;
        }
    }
}
