package dev.perdure.api;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A degradation process whose increments depend only on the span Δ of time that they cover. {@link #model} makes a
 * {@link DegradationModel} of it, and gives it the option {@link #TIME}.
 *
 * @since 1.0
 */
public interface StationaryProcess {
    /** Declare this option. With {@code power}, Δ = t₂^power − t₁^power, and {@code power} is one more parameter. */
    Option TIME =
            Option.choice("time", List.of("linear", "power"), "the clock that wear follows: t, or t to a fitted power");

    /** The process's own parameters. */
    List<Parameter> parameters();

    /**
     * The columns whose values it uses itself, as {@link LifeModel#covariates()} has them.
     *
     * @since 1.2
     */
    default List<Covariate> covariates() {
        return List.of();
    }

    /** Link-scale values that roughly match {@link Guess#drift()} and {@link Guess#variance()}. */
    double[] start(Guess guess);

    /** The log-density of a change over a span. */
    Jet logDensity(double change, Jet span, Point at);

    /** The logarithm of the chance that the path has, or has not, covered a distance within a span. */
    Jet logCrossing(double distance, boolean crossed, Jet span, Point at);

    /** One random change over a span. */
    double sample(double span, Point at, RandomGenerator random);

    /** The mean change over a span of 1. */
    double drift(Point at);

    /** The expected information of one increment, in the link-scale parameters and, last, ln Δ. */
    default Optional<double[][]> information(double span, Point at) {
        return Optional.empty();
    }

    /** Why the process cannot make this change, and what the user should do; empty if it can. */
    default Optional<String> objection(double change) {
        return Optional.empty();
    }

    /** The process on the clock that the options choose. */
    default DegradationModel model(Options options) {
        return new ClockedProcess(this, options.text(TIME.name()).equals("power"), 1, 0);
    }
}
