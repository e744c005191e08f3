package dev.perdure.internal.law;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Point;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** A life that a layer makes from another model's, with what the engine's fall-backs must know of that. */
public interface DerivedLife extends LifeModel {
    default Exposure exposure() {
        return Exposure.CONSTANT;
    }

    /** The density by which a quantile's error is judged; empty if that is the density itself. */
    default OptionalDouble logBroadDensity(double time, Point at) {
        return OptionalDouble.empty();
    }

    /** Where the life is costly: a time near its median, for a search to start from. */
    default OptionalDouble nearMedian(Point at) {
        return OptionalDouble.empty();
    }

    /** The life with a change applied at the depth where it belongs. */
    default LifeModel changed(UnaryOperator<LifeModel> change) {
        return change.apply(this);
    }
}
