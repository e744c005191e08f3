package dev.perdure.internal.fit;

import dev.perdure.study.Condition;
import java.util.List;

/**
 * What a saved fit keeps in place of its data.
 *
 * @param tested the tested conditions
 * @param confidence the level of the edges
 * @param edges as the bounds found them
 * @param covarianceSource as its estimator named it
 * @param watchedTo for repairs, the greatest age of a system; otherwise NaN
 */
public record SavedEvidence(
        List<Condition> tested, double confidence, List<double[]> edges, String covarianceSource, double watchedTo) {}
