package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.InputException;
import dev.perdure.api.Point;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** How stress acts over a span of time. A kind of observation states its likelihood at constant stress, and this carries it to any other. */
public interface Exposure {
    /** Stress that never changes. */
    Exposure CONSTANT = new Exposure() {};

    /** The model's own parameter values at the constant stress that ages a unit as much in (from, to]; null if it does not age. */
    default @Nullable Point over(double from, double to, Point at) {
        return at;
    }

    /** Evaluates a term there, with derivatives in all parameters. False if the unit does not age. */
    default boolean evaluate(double from, double to, Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        term.accept(at, out);
        return true;
    }

    /** Throws {@link InputException} unless the change over a span has the law that it would have there. */
    default void checkIncrement(double from, double to) {}

    /** Evaluates a term for a unit that has not aged. */
    default void evaluateUnworn(Point at, BiConsumer<Point, Derivatives> term, Derivatives out) {
        term.accept(at, out);
    }

    /** From information in the model's own parameters over the last span, to that in all parameters. */
    default double[][] chain(double[][] information) {
        return information;
    }

    /** The mean of the life that is left at an age; empty where the law is smooth, and any integral finds it. */
    default OptionalDouble meanAfter(double age, Point at) {
        return OptionalDouble.empty();
    }

    /** The times between two at which a density jumps. */
    default double[] breaks(double from, double to) {
        return new double[0];
    }
}
