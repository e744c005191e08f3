package dev.perdure.analysis.describe;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.fits.Fitting;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.DescriptionView;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.analysis.internal.reading.DataReader;
import dev.perdure.api.Estimator;
import dev.perdure.api.Setting;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.plugin.ExtensionPoint;
import java.util.List;

/** Gives reliability against time without a model, by group. */
public final class DescribeAnalysis extends Analysis<Description> {
    private static final Key BY = DataKeys.BY;

    /** Makes one; all are alike. */
    public DescribeAnalysis() {
        super("describe", "Give reliability without a model, and compare groups", Input.STUDY_OR_DATA);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(
                List.of(
                        BY,
                        QuestionKeys.CONFIDENCE,
                        QuestionKeys.SIDED,
                        ModelKeys.STRESSES.withoutAlias(),
                        ModelKeys.ESTIMATOR.withoutAlias(),
                        Profiles.KEY.withoutAlias()),
                DataKeys.ALL,
                RunKeys.ALL));
    }

    @Override
    public String question() {
        return "What does the data show?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of("by", "confidence");
    }

    @Override
    public List<Setting> example() {
        return List.of(BY.setting("supplier"));
    }

    @Override
    protected Result<Description> analyse(Study stated) {
        if (stated.catalog()
                .find(ExtensionPoint.ESTIMATOR, ModelKeys.estimator(stated).name())
                .hasOption(Estimator.FOLLOW_UP)) {
            throw stated.get(ModelKeys.ESTIMATOR)
                    .fault(
                            "says that the file holds only a sample of the survivors, so counting its rows would make the product look far worse than it is.",
                            "The report of 'perdure fit' plots the weighted shares.");
        }
        Bounds bounds = QuestionKeys.bounds(stated);
        Dataset data = DataReader.read(grouped(stated.without("random")), List.of());
        Description found = Fitting.doubting(data, () -> RunKeys.engine(stated).describe(data.observations(), bounds));

        String by = new RowDetails(data.observations()).hasProfiles()
                ? "profile"
                : String.join(
                        ", ", data.study().get(ModelKeys.STRESSES).entries().keySet());
        DescriptionView view = data.kind().describe(found, data, bounds, by);
        return Outcome.of(
                        this,
                        stated,
                        found,
                        new Outcome.Shown(
                                Tree.map(
                                        "data",
                                        Tree.fields(data.observations().counts()),
                                        "bounds",
                                        Tree.map("confidence", bounds.confidence(), "sided", bounds.sided()),
                                        "groups",
                                        view.groups(),
                                        "logRank",
                                        found.logRank(),
                                        "skippedRows",
                                        data.skippedRows()),
                                view.page(),
                                view.plots()),
                        Fitting.provenance(data, List.of()))
                .withWarnings(found.warnings())
                .withWarnings(QuestionKeys.unusedWithout(stated))
                .withWarnings(new UnusedKeys(stated)
                        .add(QuestionKeys.AGE, "A description starts from new; 'perdure fit' answers for an age.")
                        .warnings())
                .withWarnings(data.warnings());
    }

    /** The groups are read as a category, which is then the only stress. */
    private static Study grouped(Study study) {
        return study.has(BY)
                ? study.without(ModelKeys.STRESSES.name())
                        .without(Profiles.KEY.name())
                        .without("data.profile")
                        .with(List.of(ModelKeys.STRESSES.name(), study.get(BY).text()), BuiltIn.CATEGORY)
                : study;
    }
}
