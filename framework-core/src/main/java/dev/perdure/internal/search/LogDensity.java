package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What is maximised: a log-likelihood or a log-posterior, in the coefficients of the centred and scaled terms. Thread-safe. */
@FunctionalInterface
public interface LogDensity {
    /** With derivatives only if they are wanted. The caller may change the result. */
    Quadratic evaluate(double[] centred, Workers workers, boolean slopes);

    /** With derivatives, as parts that are independent under the model; the whole is one such. For one thread. */
    default List<Quadratic> independentParts(double[] centred) {
        return List.of(evaluate(centred, Workers.ONE, true));
    }

    /** The value alone, for many calls on one thread. */
    default ToDoubleFunction<double[]> values(Workers workers) {
        return centred -> evaluate(centred, workers, false).value;
    }

    /** The number of terms that it can be thinned by; 1 if it cannot. */
    default int terms() {
        return 1;
    }

    /** About the same sum, from a sample of about so many terms. */
    default LogDensity thinned(int kept) {
        return this;
    }

    /** The nodes that any integrals in it take along each axis; 0 if it has none. */
    default int nodes() {
        return 0;
    }

    default LogDensity withNodes(int nodes) {
        return this;
    }

    /** Whether a term of its own keeps a coefficient away from any limit. */
    default boolean confines(int coefficient) {
        return false;
    }
}
