package dev.perdure.internal.forecast;

import dev.perdure.forecast.Outlook;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.UnseenEffects;
import java.util.List;

/** The claims of units that share nothing. */
final class IndependentClaims implements ClaimDistribution {
    private final Estimates estimates;
    private final Claims atEstimate;
    private final List<Claims> atOthers;

    /** The doubt of the fit is in the other coefficients, or if there are none in its covariance. */
    IndependentClaims(Estimation fit, Outlook outlook, List<Claims.Cohort> cohorts, List<double[]> others) {
        this.estimates = fit.estimates();
        this.atEstimate = new Claims(fit, outlook, cohorts, UnseenEffects.none(estimates.coefficients), true);
        this.atOthers = fit.evidence()
                .orElseThrow()
                .solved()
                .objective()
                .workers()
                .map(others.size(), r -> new Claims(fit, outlook, cohorts, UnseenEffects.none(others.get(r)), false));
    }

    @Override
    public double expected(int cell) {
        return estimates.posterior().isEmpty() ? atEstimate.expected[cell] : Claims.median(atOthers, cell);
    }

    @Override
    public Predictive predictive(int cell) {
        return atOthers.isEmpty()
                ? Predictive.wald(
                        atEstimate.trials[cell],
                        atEstimate.expected[cell],
                        estimates.standardError(atEstimate.gradients[cell]))
                : Claims.mixture(atOthers, cell);
    }
}
