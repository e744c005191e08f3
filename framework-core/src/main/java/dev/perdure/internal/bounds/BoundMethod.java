package dev.perdure.internal.bounds;

import dev.perdure.study.Warning;
import java.util.List;

/** One method of finding bounds. Thread-safe. */
public interface BoundMethod {
    /**
     * A quantity's bounds on its working scale, at each z in turn: the lower for a negative one and the upper for a positive one, z being
     * the normal quantile of the bound's level. NaN where there is none, and for a z that is NaN.
     */
    double[] bounds(Quantity quantity, double... zs);

    /** A bound on a life that is infinite or may be 0, so that its slope is no guide; NaN if the method has no way of its own. */
    default double withoutSlope(Quantity life, double z) {
        return Double.NaN;
    }

    /** Gets ready for these quantities. A method that must simulate does so once for all of them. */
    default void prepare(List<Quantity> quantities) {}

    /** What went wrong in the bounds so far. */
    default List<Warning> warnings() {
        return List.of();
    }

    /** Whether its bound at a z of 0 is the estimate, in place of the quantity's value at the estimated coefficients. */
    default boolean hasOwnCentre() {
        return false;
    }

    /** Whether it has a lower bound of its own for a quantile whose estimate is infinite. */
    default boolean boundsInfinity() {
        return false;
    }

    /** Whether each bound takes a search or a sort, so that a band should be found at few points. */
    default boolean isCostly() {
        return true;
    }
}
