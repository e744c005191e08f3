package dev.perdure.api;

import java.util.List;

/**
 * A life model in which a unit fails by one of several causes, whichever comes first.
 *
 * @since 1.0
 */
public interface CompetingModel extends LifeModel {
    /** The same model for these causes. Without names it has a single, unnamed cause. */
    CompetingModel withCauses(List<String> causes);

    /** Writes the logarithm of the density of failing at that time by that cause; these add up to the density. */
    void logCauseDensity(int cause, double time, Point at, Derivatives out);

    /** The life that this cause alone would give, in the same parameters as this model. */
    LifeModel alone(int cause);
}
