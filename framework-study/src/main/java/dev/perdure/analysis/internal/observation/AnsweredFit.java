package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import java.util.List;

/**
 * A fit, with what it was asked and what it said.
 *
 * @param unit the unit of time, or an empty string
 */
public record AnsweredFit(Fit fit, Questions questions, Answers answers, String unit) {
    /** Any causes that were taken away, the use condition and the age already reached, with a space before each. */
    public String where() {
        return without()
                + Phrases.at(questions.use())
                + (questions.age() > 0 ? " after an age of " + time(questions.age()) : "");
    }

    public String without() {
        return Phrases.without(answers.redesign().map(Answers.Redesign::without).orElse(List.of()));
    }

    public String time(double time) {
        return Phrases.withUnit(time, unit);
    }
}
