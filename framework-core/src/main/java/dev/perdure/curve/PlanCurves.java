package dev.perdure.curve;

import java.util.List;
import java.util.Optional;

/**
 * The curves that show why a plan is what it is.
 *
 * @param stresses one for each stress that has a range
 * @param varianceByMoney under a budget: the least variance that other sums would buy
 */
public record PlanCurves(List<Along> stresses, Optional<Curve> varianceByMoney) {
    /** Keeps its own copy. */
    public PlanCurves {
        stresses = List.copyOf(stresses);
    }

    /**
     * The curves along one stress.
     *
     * @param scale the stress's scale
     * @param worth of one more unit at each level, with the other stresses at their best, relative to the plan's own
     *     units. A plan is the best of all exactly when this never exceeds 1. Without points for a singular plan
     * @param valueByLowLevel the value of the best plan with two levels, the top and this one. Without points unless
     *     this stress is all that varies
     */
    public record Along(StressScale scale, Curve worth, Curve valueByLowLevel) {}

    /** Without a budget. */
    public PlanCurves(List<Along> stresses) {
        this(stresses, Optional.empty());
    }
}
