/** What plots are made of: fitted curves with their bands, points that assume no model, and residuals. Get
 * {@link dev.perdure.curve.FitCurves} or {@link dev.perdure.curve.PlanCurves} from {@code Perdure.curves}. */
@NullMarked
package dev.perdure.curve;

import org.jspecify.annotations.NullMarked;
