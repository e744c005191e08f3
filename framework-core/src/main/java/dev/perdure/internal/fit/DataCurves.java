package dev.perdure.internal.fit;

import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a kind of observation adds to a fit's curves. The defaults are for no data. */
public interface DataCurves {
    DataCurves NONE = new DataCurves() {};

    /**
     * The data at one condition on probability paper.
     *
     * @param fitted the fit's shares there, at rising times
     */
    record Positions(Condition at, Curve points, UnaryOperator<double[]> fitted) {}

    /** The causes that have points of their own. */
    default List<String> causes() {
        return List.of();
    }

    /** For one cause, or −1 for all. */
    default List<Positions> positions(int cause) {
        return List.of();
    }

    /** Whether the fit carried the times to other conditions. */
    default boolean isCarried() {
        return false;
    }

    /** Whether it carried them all to the reference. */
    default boolean isAtReference() {
        return false;
    }

    /** The failures or the survivors against a stress, carried to the reference in every other. */
    default Curve against(int factor, boolean failed) {
        return Curve.of(new double[0], new double[0]);
    }

    default Optional<Curve> residuals() {
        return Optional.empty();
    }

    default Optional<FitCurves.Wear> wear() {
        return Optional.empty();
    }

    default Optional<FitCurves.RepairHistory> repairs() {
        return Optional.empty();
    }
}
