package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.api.LifeModel;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.internal.shared.text.Digits;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a fit's summary and JSON that depends on what was observed. Unless a kind says otherwise, it speaks of life. */
public abstract class FitWords {
    protected final AnsweredFit answered;

    protected FitWords(AnsweredFit answered) {
        this.answered = answered;
    }

    /** What a fit of this model was made from, where the rows are no longer at hand. */
    public abstract String counts(LifeModel model);

    /** The value of the JSON key {@code data}. */
    public abstract Map<String, Object> countKeys();

    /** An answer that comes before any about life. */
    public Optional<Headline> headline() {
        return Optional.empty();
    }

    /** An answer that follows the first one. With an empty subject, its verdict says all. */
    public Optional<Headline> sequel() {
        return Optional.empty();
    }

    /** What cannot be given without a use condition. */
    public String answersAtUse() {
        return "lives and probabilities";
    }

    public String lifeTitle() {
        return answered.questions().age() > 0 ? "Life left" : "Life";
    }

    /** The answer to the first question, by which models are compared. */
    public Optional<Estimate> first() {
        return Stream.concat(
                        answered.answers().quantiles().stream().map(Answers.Quantile::value),
                        answered.answers().failProbabilities().stream().map(Answers.Probability::value))
                .findFirst();
    }

    /** If not, it is a share. */
    public boolean firstIsTime() {
        return !answered.questions().quantiles().isEmpty();
    }

    /** The first answer's title in a table. */
    public String firstColumn() {
        if (!firstIsTime()) {
            return "failed by " + answered.time(answered.questions().times().get(0));
        }
        String life = Digits.bLife(answered.questions().quantiles().get(0));
        return answered.unit().isEmpty() ? life + " life" : Phrases.titled(life, answered.unit());
    }

    /** Its title on a plot. */
    public String firstAxis() {
        return firstIsTime()
                ? Phrases.titled(Digits.bLife(answered.questions().quantiles().get(0)) + " life", answered.unit())
                : "Share " + firstColumn();
    }

    /** Adds the answers that only this kind has. */
    public void addAnswers(Page page) {}

    /** The same as JSON keys. */
    public Map<String, Object> answerKeys() {
        return Map.of();
    }

    /** Adds what is known of each tested unit. */
    public void addUnits(Page page) {}

    /** The same as JSON keys. */
    public Map<String, Object> unitKeys() {
        return Map.of();
    }

    /** What a saved fit of this kind keeps beyond what all do. */
    public Map<String, Object> savedKeys(StoredFit stored) {
        return Map.of();
    }
}
