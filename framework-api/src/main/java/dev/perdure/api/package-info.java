/**
 * Everything that a plugin implements or calls.
 *
 * <p>Start at {@link dev.perdure.api.Plugin}. Then pick:
 *
 * <ul>
 *   <li>a life distribution with a location and a scale: {@link dev.perdure.api.LocationScaleModel};
 *   <li>any other life distribution: {@link dev.perdure.api.LifeModel}, written with {@link dev.perdure.api.Jet};
 *   <li>several failure causes: {@link dev.perdure.api.CompetingModel};
 *   <li>wear: {@link dev.perdure.api.StationaryProcess}, or {@link dev.perdure.api.DegradationModel} itself;
 *   <li>a way to fit, to judge a plan or to transform a stress: {@link dev.perdure.api.Estimator},
 *       {@link dev.perdure.api.DesignCriterion}, {@link dev.perdure.api.StressRelation}.
 * </ul>
 *
 * <p>Extensions are shared between threads, so they must be immutable.
 */
@NullMarked
package dev.perdure.api;

import org.jspecify.annotations.NullMarked;
