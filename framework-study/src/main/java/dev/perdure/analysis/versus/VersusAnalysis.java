package dev.perdure.analysis.versus;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.Setting;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.study.Choice;
import dev.perdure.versus.Contrasts;
import dev.perdure.versus.Rivals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fits each group alone, and says which lasts longer. */
public final class VersusAnalysis extends Analysis<Contrasts> {
    private static final Key BY = DataKeys.BY.withMeaning("The column that tells the designs or suppliers apart");

    private static final Key REFERENCE = Key.of(
                    "reference",
                    Key.Type.TEXT,
                    "GROUP",
                    "The group that the others are held against (default: the first)")
            .titled("Hold against");

    /** Makes one; all are alike. */
    public VersusAnalysis() {
        super("versus", "Say which of several designs lasts longer, and by how much", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(List.of(BY, REFERENCE, ModelKeys.MODEL), Fitting.keys(QuestionKeys.ASKED)));
    }

    @Override
    public String question() {
        return "Which is better?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of(
                "by", "reference", "model", "stresses", "use", "threshold", "quantiles", "confidence", "intervals");
    }

    @Override
    public List<Setting> example() {
        return List.of(
                BY.setting("supplier"), ModelKeys.MODEL.setting("NAME"), QuestionKeys.QUANTILES.setting("0.1,0.5"));
    }

    @Override
    protected Result<Contrasts> analyse(Study stated) {
        List<Choice> model = List.of(ModelKeys.model(stated).choice());
        // A faulty question is refused before a long file is read.
        QuestionKeys.questions(stated);
        String by = by(stated);
        Dataset data = DataReader.read(stated.with(List.of(ModelKeys.STRESSES.name(), by), BuiltIn.CATEGORY), model);
        Study study = withoutStress(data.study(), by);
        Questions questions = QuestionKeys.questions(study);
        Perdure engine = RunKeys.engine(study);
        Rivals rivals =
                new Rivals(by, Optional.of(study.get(REFERENCE).text("")).filter(name -> !name.isEmpty()));
        Contrasts found = Fitting.doubting(
                data,
                () -> engine.versus(
                        Fitting.model(study), data.observations(), ModelKeys.estimator(study), rivals, questions));
        VersusSummary summary = new VersusSummary(found, questions, by, data.timeUnit());
        return Outcome.of(
                        this,
                        stated,
                        found,
                        new Outcome.Shown(
                                summary.json(data.skippedRows()),
                                summary.page(
                                        RunKeys.title(study, Phrases.model(Fitting.model(study)) + ", for each " + by),
                                        data),
                                () -> VersusPlots.of(engine, found, questions, data.timeUnit())),
                        Fitting.provenance(data, study, model))
                .withWarnings(found.warnings())
                .withWarnings(summary.warnings())
                .withWarnings(QuestionKeys.unusedResamples(study))
                .withWarnings(QuestionKeys.unusedGoodness(stated))
                .withWarnings(data.warnings());
    }

    /** The groups are read as a category, whether or not the study has them as one. */
    private static String by(Study study) {
        String written = study.choice(DataKeys.LAYOUT).equals("columns") && !study.has(BY)
                ? "group"
                : study.get(BY)
                        .need(
                                "Name the column that tells the groups apart with ",
                                BY.setting("COLUMN"),
                                ", or give ",
                                DataKeys.LAYOUT.setting("columns"),
                                " if each has a column of its own.")
                        .text();
        String name = ModelKeys.stressName(study, written);
        if (ModelKeys.isNumeric(study, name)) {
            throw study.get(BY)
                    .fault(
                            "is '" + name
                                    + "', which is a stress of the model too, and within one group it never varies.",
                            "Take it out of 'stresses' and 'use', or group by another column.");
        }
        return name;
    }

    private static Study withoutStress(Study study, String name) {
        Study rest = study;
        for (Key key : List.of(ModelKeys.STRESSES, QuestionKeys.USE)) {
            Map<String, Value> kept = new LinkedHashMap<>(study.get(key).entries());
            kept.keySet()
                    .removeIf(written -> ModelKeys.stressName(study, written).equals(name));
            rest = kept.isEmpty()
                    ? rest.without(key.name())
                    : rest.without(key.name()).with(key.name(), kept);
        }
        return rest;
    }
}
