package dev.perdure.internal.fit;

import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * What is observed. Each case has one implementation, in a package of its own, which brings all that differs between kinds. Java lets a
 * sealed type have its direct subtypes only beside it, so the cases stand here and their code does not.
 */
public sealed interface ObservationKind {
    /** Times of failure, censored or truncated in any way. */
    non-sealed interface Lives extends ObservationKind {}

    /** The changes of a stochastic process between readings. */
    non-sealed interface Increments extends ObservationKind {}

    /** Noisy readings along each unit's true path. */
    non-sealed interface Paths extends ObservationKind {}

    /** The repairs of systems, as a non-homogeneous Poisson process. */
    non-sealed interface RecurrentEvents extends ObservationKind {}

    /** Makes a plugin's model ready for a study. */
    Response response(LifeModel plain, Model study, List<String> causes);

    /** The study, with what the data says of how it was taken. */
    Model study(Model stated, Rows data);

    /** The rows that the likelihood sums over. Throws {@link InputException} unless the model can have produced the data. */
    Rows rows(Regression regression, Rows data, Estimator estimator);

    /** A closer look at a user's data, which may throw {@link InputException} too. */
    List<Warning> examine(DesignMatrix design);

    /** The likeliest first. */
    List<StartingGuess> guesses(DesignMatrix design);

    /** Whether a model's likelihood seldom has rival maxima. */
    boolean isRegular(LifeModel model);

    /** Whether each tested condition can be fitted alone. */
    default boolean levelsStandApart() {
        return true;
    }

    /** What to collect where the data is too little, in an engineer's words. */
    String moreData();

    /** Who the rows are of, where each can have several. */
    Optional<Subjects> subjects(Rows rows);

    /**
     * The units or systems that {@link Rows#unit} numbers.
     *
     * @param noun what one is called
     */
    record Subjects(String noun, List<String> names) {}

    /** The number of observations, for the BIC. */
    long observations(Observations.Counts counts);

    /** What the accuracy of a method of bounds depends on. */
    Events events(Observations.Counts counts, Bounds.Method method);

    /** So many of something, such as failures. */
    record Events(long count, String noun) {}

    /** For a random-weight bootstrap: a factor for each row. */
    double[] randomWeights(Rows rows, RandomGenerator random);

    /** For a parametric bootstrap. */
    Redrawing redrawing(DesignMatrix design);

    /** Asks what an engineer wants to know of such data. The supplier works once the inquiry has its bounds. */
    Supplier<OwnAnswers> ask(Inquiry inquiry);

    /** The one number to put first. */
    default Optional<Quantity> headline(Inquiry inquiry) {
        return inquiry.firstAsked();
    }

    /** Signs that the fit does not describe its own data. */
    default List<Notice> misfit(Estimation fit, FitProblem problem) {
        return List.of();
    }

    /** More such signs, which count only where units are taken to be independent. */
    default List<Notice> misfitOfIndependentUnits(Estimation fit, FitProblem problem) {
        return List.of();
    }

    /** Why a fit with an estimate is to have no rank among others, however likely it is. */
    default Optional<Notice> unranked(Estimation fit) {
        return Optional.empty();
    }

    /** The data and its residuals, beside the fit. */
    DataCurves curves(FitView view);

    /** Without any model. */
    Description describe(Rows rows, Bounds bounds, Workers workers);

    /** For a forecast, on one thread. */
    FutureEvents future(Regression regression);

    /** The greatest age of a subject whose record goes on after each event; NaN where none does. */
    default double watchedTo(Rows rows) {
        return Double.NaN;
    }
}
