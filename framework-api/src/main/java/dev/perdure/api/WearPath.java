package dev.perdure.api;

import java.util.List;

/**
 * The course that a unit's true wear takes. A reading is {@code start}, plus or minus the rise, plus normal {@code noise}.
 * {@link #model} makes a model of it with those two parameters, and the engine adds the differences between units.
 *
 * @since 1.1
 */
public interface WearPath {
    /** Declare these options. */
    List<Option> OPTIONS = List.of(
            Option.choice("time", List.of("linear", "power"), "the clock that wear follows: t, or t to a fitted power"),
            Option.choice("response", List.of("plain", "log"), "what follows the path: the reading, or its logarithm"));

    /** The path's own parameters. */
    List<Parameter> parameters();

    /**
     * The columns whose values it uses itself, as {@link LifeModel#covariates()} has them.
     *
     * @since 1.2
     */
    default List<Covariate> covariates() {
        return List.of();
    }

    /**
     * How far the true reading has moved from its start towards failure, at a time above 0. It must never fall. It may become
     * infinite at a finite time, and must then stay so: the unit has crossed every threshold, and has no more readings.
     */
    Jet rise(Jet time, Jet start, Point at);

    /** Link-scale values for a path that starts at {@link Guess#level()}, and rises by about {@link Guess#drift()} in a unit of time. */
    double[] start(Guess guess);

    /**
     * If it cannot start there: the starts that it can have, to follow "needs" in an error. Otherwise an empty string.
     *
     * @since 1.2
     */
    default String requirement(double start) {
        return "";
    }

    /**
     * The path on the clock and the scale that the options choose.
     *
     * @throws NullPointerException unless the extension declares {@link #OPTIONS}
     */
    default PathModel model(Options options) {
        return new PathModel(
                this,
                options.text("time").equals("power"),
                options.text("response").equals("log"),
                1,
                1,
                PathModel.Criterion.CHANGE);
    }
}
