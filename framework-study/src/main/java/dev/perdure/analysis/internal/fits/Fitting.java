package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Fit;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** From a study to its data and its fit. */
public final class Fitting {
    private Fitting() {}

    /** The keys of an analysis that fits data and asks about the fit, after those that name its models. */
    public static List<Key> keys(List<Key> asked) {
        return Stream.of(
                        ModelKeys.STRUCTURE,
                        List.of(PriorKeys.PRIORS, Profiles.KEY, ModelKeys.ESTIMATOR),
                        asked,
                        QuestionKeys.BOUNDS,
                        List.of(RunKeys.SEED),
                        DataKeys.ALL,
                        RunKeys.ALL)
                .flatMap(List::stream)
                .toList();
    }

    /** False where there were no failures, and only a bound can be given. */
    public static boolean hasEstimate(Fit fit) {
        return !Double.isNaN(fit.logLikelihood());
    }

    /** The study's model, with its priors. */
    public static Model model(Study study) {
        return withPriors(ModelKeys.model(study), study);
    }

    public static Model withPriors(Model model, Study study) {
        return PriorKeys.addTo(model, study, () -> QuestionKeys.use(study));
    }

    /** Fits the study's model to data that was read for it. */
    public static Fit fit(Dataset data) {
        Study study = data.study();
        return doubting(
                data, () -> RunKeys.engine(study).fit(model(study), data.observations(), ModelKeys.estimator(study)));
    }

    /** A doubt about the reading may be the very reason for a refusal, so a refusal carries them. */
    public static <T> T doubting(Dataset data, Supplier<T> work) {
        List<Notice> doubts = data.warnings().stream().map(Warning::notice).toList();
        try {
            return work.get();
        } catch (InputException e) {
            throw e.notice().withDoubts(doubts).badInput(e);
        } catch (UndeterminedException e) {
            throw e.notice().withDoubts(doubts).undetermined();
        }
    }

    /** With the columns that were found, so that the study in a result reads the same data again. */
    public static Provenance provenance(Dataset data, List<Choice> models) {
        return provenance(data, data.study(), models);
    }

    /** The same where the data was read with more than the study states. */
    public static Provenance provenance(Dataset data, Study study, List<Choice> models) {
        Study resolved = study;
        for (Map.Entry<String, String> column : data.columns().entrySet()) {
            resolved = resolved.with(List.of("data", column.getKey()), column.getValue());
        }
        return Provenance.of(resolved, models).withData(data.sha256().get(), data.edits());
    }
}
