package dev.perdure.internal.fit;

import dev.perdure.internal.regression.LinearPredictor;
import java.util.List;

/** How a kind of observation counts what is to come, at one set of coefficients. Not thread-safe. */
public interface FutureEvents {
    /** The mean number of events of one subject. */
    @FunctionalInterface
    interface Mean {
        /** In (from, to], by a cause unless that is −1. Adds its gradient in the coefficients, if those were asked for. */
        double within(int cause, double from, double to, double[] gradient);
    }

    /** The causes that it counts apart. */
    List<String> causes();

    /** For a subject that is working at an age. */
    Mean of(LinearPredictor place, double age, double[] coefficients, boolean withGradients);

    /** The size of the binomial that stands for a count with this mean, and this sum of squares of its subjects' means. */
    double trials(double expected, double squares);
}
