package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.Headline;
import dev.perdure.analysis.internal.observation.Outlier;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Warning;
import java.util.Optional;

/** Says what one unlikely value does to the answer. It never advises leaving the value out, which would bias the fit if it is right. */
final class OutlierWarning {
    private OutlierWarning() {}

    static Optional<Warning> of(Dataset data, Fit fit) {
        return data.kind()
                .outlier(data, fit)
                .map(outlier -> Warning.of(Notice.of("outlier", outlier.finding() + effect(data, fit, outlier))
                        .at(outlier.place())
                        .mend(
                                "Check its row against the records. If it is mistyped, give the right value under ",
                                EditKeys.CORRECTIONS.setting(),
                                "; if it is right, confirm it with ",
                                EditKeys.KEEP.setting(
                                        Integer.toString(outlier.place().line())),
                                ".")));
    }

    private static String effect(Dataset data, Fit fit, Outlier outlier) {
        Study study = data.study();
        try {
            Optional<Headline> with = headline(data, fit);
            Optional<Headline> without = headline(
                    data,
                    RunKeys.engine(study).fit(fit.model(), outlier.without().get(), ModelKeys.estimator(study)));
            return with.isEmpty() || without.isEmpty()
                    ? ""
                    : " " + with.get().subject() + " is " + value(with.get()) + " with it, and " + value(without.get())
                            + " without it.";
        } catch (InputException | UndeterminedException e) {
            return " Without it there would be no fit.";
        }
    }

    private static Optional<Headline> headline(Dataset data, Fit fit) {
        Questions questions = QuestionKeys.questions(data.study()).withBounds(Bounds.of(Bounds.Method.WALD));
        return new FitSummary(new AnsweredFit(fit, questions, fit.predict(questions), data.timeUnit()))
                .headline()
                .filter(first -> Double.isFinite(first.value().estimate()));
    }

    private static String value(Headline headline) {
        return headline.format().apply(headline.value().estimate());
    }
}
