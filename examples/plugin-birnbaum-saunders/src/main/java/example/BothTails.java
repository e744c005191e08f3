package example;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Information;
import dev.perdure.api.PlanningContext;

/** Plans for early and late life at once: the mean variance of ln t at the shares p and 1 − p. */
record BothTails(double p) implements DesignCriterion {
    @Override
    public double value(Information information, PlanningContext context) {
        double early = information.variance(context.quantileGradient(p));
        double late = information.variance(context.quantileGradient(1 - p));
        return (early + late) / 2;
    }
}
