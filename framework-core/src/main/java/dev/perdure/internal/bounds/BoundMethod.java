package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.Estimates;
import dev.perdure.study.Warning;
import java.util.List;

/** One method of finding confidence bounds. Thread-safe. */
public interface BoundMethod {
    /**
     * A quantity's bound on its working scale: the lower for a negative z and the upper for a positive one, z being
     * the normal quantile of the bound's level. NaN if there is none.
     */
    double bound(Quantity quantity, double z);

    /** Both bounds; a side whose z is NaN is not wanted. */
    default double[] bounds(Quantity quantity, double lowerZ, double upperZ) {
        return new double[] {
            Double.isNaN(lowerZ) ? lowerZ : bound(quantity, lowerZ),
            Double.isNaN(upperZ) ? upperZ : bound(quantity, upperZ)
        };
    }

    /** Gets ready for these quantities. A method that must simulate does so once for all of them. */
    default void prepare(List<Quantity> quantities) {}

    /** What went wrong in the bounds so far. */
    default List<Warning> warnings() {
        return List.of();
    }

    /** Wald bounds. */
    static BoundMethod wald(Estimates estimates) {
        return new BoundMethod() {
            @Override
            public double bound(Quantity quantity, double z) {
                return bounds(quantity, z, Double.NaN)[0];
            }

            @Override
            public double[] bounds(Quantity quantity, double lowerZ, double upperZ) {
                double value = quantity.value(estimates.coefficients);
                double se = Double.isFinite(value)
                        ? Math.hypot(
                                estimates.standardError(quantity.gradient(estimates.coefficients)),
                                Math.sqrt(quantity.ownVariance(estimates.coefficients)))
                        : Double.NaN;
                return new double[] {value + lowerZ * se, value + upperZ * se};
            }
        };
    }
}
