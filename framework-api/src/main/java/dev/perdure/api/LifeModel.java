package dev.perdure.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * A life distribution: its parameters and the likelihood of one observation. The engine adds stresses, censoring,
 * truncation, estimation, bounds, plots, simulation and planning.
 *
 * <p>Four methods are needed. The others have fall-backs, and make things faster or more exact.
 *
 * @since 1.0
 */
public interface LifeModel {
    /** The parameters, in the order that a {@link Point} numbers them. */
    List<Parameter> parameters();

    /** Writes ln S(time). Time is finite, and positive unless {@link #plainTime()}. */
    void logSurvival(double time, Point at, Derivatives out);

    /** Writes ln f(time), with all its constants. */
    void logDensity(double time, Point at, Derivatives out);

    /** Link-scale parameter values that roughly match a guess. The engine tries several guesses. */
    double[] start(Guess guess);

    /**
     * More starts for a guess, where the likelihood can have several maxima, such as one for each order of a model's
     * parts. A fit climbs from all of them.
     *
     * @since 1.1
     */
    default List<double[]> otherStarts(Guess guess) {
        return List.of();
    }

    /** Writes ln(1 − S(time)). Override it where ln S rounds to zero far into the lower tail. */
    default void logCdf(double time, Point at, Derivatives out) {
        logSurvival(time, at, out);
        out.logComplement();
    }

    /** The time by which a share p has failed, infinite if it never does. Without it the engine finds a root. */
    default OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.empty();
    }

    /** The mean life, perhaps infinite. Without it the engine integrates. */
    default OptionalDouble mean(Point at) {
        return OptionalDouble.empty();
    }

    /** One random life. Without it the engine inverts the distribution. */
    default OptionalDouble sample(Point at, RandomGenerator random) {
        return OptionalDouble.empty();
    }

    /**
     * The expected information of one unit watched until {@code duration}, in the link-scale parameters. Without it
     * the engine integrates the squared score.
     */
    default Optional<double[][]> information(double duration, Point at) {
        return Optional.empty();
    }

    /** Whether life ranges over the whole real line, so that bounds and plots use time and not its logarithm. */
    default boolean plainTime() {
        return false;
    }

    /** The distribution whose quantiles are the scale of probability plots and of bounds on probabilities. */
    default StandardDistribution paper() {
        return StandardDistribution.SMALLEST_EXTREME_VALUE;
    }

    /** The places in which a unit follows different laws, such as lab and field. The last is the default for use. */
    default List<String> sites() {
        return List.of();
    }

    /** Functions of the parameters that results should show, with bounds. */
    default List<Derived> derived() {
        return List.of();
    }

    /**
     * The time before which no unit can fail. Up to it, write 0 for ln S and minus infinity for ln f.
     *
     * @since 1.1
     */
    default double supportStart(Point at) {
        return 0;
    }

    /**
     * Whether exact times make the likelihood unbounded, as a threshold does at the first failure. The estimate is then
     * the highest local maximum that is no {@link #spike}.
     *
     * @since 1.1
     */
    default boolean hasSpikes() {
        return false;
    }

    /**
     * If a search ended on or beside a spike: the refusal for when it found nothing else, with the ways out.
     *
     * @since 1.1
     */
    default Optional<Notice> spike(Point at, Guess guess) {
        return Optional.empty();
    }

    /**
     * If these values have the model's parts in the wrong order: the linear map of link-scale values that gives the same
     * law with them in the right one.
     *
     * @since 1.1
     */
    default Optional<UnaryOperator<double[]>> relabelling(Point at) {
        return Optional.empty();
    }

    /**
     * The simpler laws that it contains, other than at a parameter's limit.
     *
     * @since 1.1
     */
    default List<SpecialCase> specialCases() {
        return List.of();
    }

    /**
     * The columns whose values it uses itself, through {@link Point#covariate}. They cannot change with time.
     *
     * @since 1.2
     */
    default List<Covariate> covariates() {
        return List.of();
    }

    /**
     * The share of the units that never fail here: what S(t) falls to. A model that has one gives it at every point, also where it
     * is 0. Results then state it, and give any life beyond it as never, with a lower bound.
     *
     * @since 1.2
     */
    default OptionalDouble neverFailing(Point at) {
        return OptionalDouble.empty();
    }

    /**
     * If a search found no maximum, and ended here: a refusal in the model's own words. Without one the engine names the parameters
     * that ran away.
     *
     * @since 1.2
     */
    default Optional<Notice> noMaximum(Point at, Guess guess) {
        return Optional.empty();
    }
}
