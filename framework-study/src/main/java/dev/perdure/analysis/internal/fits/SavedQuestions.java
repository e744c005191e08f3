package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;

/** New questions over those that a saved fit was asked. */
public final class SavedQuestions {
    public static final Key FIT =
            Key.of("fit", Key.Type.FILE, "FIT.json", "The saved fit").titled("Saved fit");

    private SavedQuestions() {}

    /** Throws {@link InputException} where the study states what that fit settles. */
    public static SavedFit read(Study stated) {
        for (Key settled : List.of(
                ModelKeys.MODEL,
                ModelKeys.STRESSES,
                ModelKeys.FIXED,
                PriorKeys.PRIORS,
                ModelKeys.THRESHOLD,
                ModelKeys.FAILURE_LEVEL,
                ModelKeys.FAILURE_SHARE,
                ModelKeys.RANDOM_BY,
                ModelKeys.RANDOM_AFFECTS)) {
            if (stated.has(settled)) {
                throw stated.get(settled).fault("is settled by the saved fit.", "Drop it, or fit the data again.");
            }
        }
        return SavedFit.read(stated, FIT);
    }

    private static boolean isAutomatic(SavedFit saved) {
        return saved.study().choice(QuestionKeys.INTERVALS).equals("auto");
    }

    /** The saved study's kind of bounds is the one question that cannot be asked again. */
    public static List<Warning> otherBounds(Study stated, SavedFit saved) {
        String method = saved.study().choice(QuestionKeys.INTERVALS);
        if (stated.has(QuestionKeys.INTERVALS)
                || method.equals("wald")
                || isAutomatic(saved)
                || !saved.fit().model().priors().isEmpty()
                || !Fitting.hasEstimate(saved.fit())) {
            return List.of();
        }
        return List.of(Warning.of(Notice.of(
                        "intervals-unused",
                        "The saved study asked for " + method
                                + " bounds, which need the data, so these are Wald bounds.")
                .mend("Run 'perdure fit' again, or accept them with ", QuestionKeys.INTERVALS.setting("wald"), ".")));
    }

    /** The saved study with the new questions over it. The use condition changes stress by stress. */
    public static Study asked(Study questions, SavedFit fit, List<Key> keys) {
        Study saved = isAutomatic(fit) ? fit.study() : fit.study().without(QuestionKeys.INTERVALS.name());
        // A saved fit writes a use condition down even where its study had none.
        Study study = saved.get(QuestionKeys.USE).entries().isEmpty() ? saved.without(QuestionKeys.USE.name()) : saved;
        // A stress for a life is of new units at one condition, so it gives way to a question that is not.
        if (questions.has(QuestionKeys.AGE) || questions.has(Profiles.KEY)) {
            study = study.without(QuestionKeys.TARGET_LIFE.name());
        }
        for (Key key : keys) {
            if (questions.get(key).isMap()) {
                for (Map.Entry<String, Value> entry :
                        questions.get(key).entries().entrySet()) {
                    study = study.with(List.of(key.name(), entry.getKey()), entry.getValue());
                }
            } else if (questions.has(key)) {
                study = study.with(key.name(), questions.get(key));
            }
        }
        return study;
    }
}
