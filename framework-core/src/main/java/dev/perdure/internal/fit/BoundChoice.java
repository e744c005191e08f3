package dev.perdure.internal.fit;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.BootstrapBounds;
import dev.perdure.internal.bounds.BoundMethod;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.CalibratedBounds;
import dev.perdure.internal.bounds.CredibleBounds;
import dev.perdure.internal.bounds.EdgeBounds;
import dev.perdure.internal.bounds.ModifiedRootBounds;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.bounds.ProfileLikelihoodBounds;
import dev.perdure.internal.bounds.SharedBounds;
import dev.perdure.internal.bounds.WaldBounds;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;

/** From a fit and the bounds that were asked for to a method. The choice is made here alone. */
public final class BoundChoice {
    /** The draws at which a quantity is taken, where each value needs a root. Each integral that it needs too halves them. */
    private static final int DRAWS_WITH_ROOT = 4096;

    /** Below this many failures, Wald and bootstrap bounds miss their level by enough to matter. */
    public static final int FEW_FAILURES = 20;

    private BoundChoice() {}

    /** Throws {@link InputException} unless the method can serve this fit. */
    public static Bounder bounder(Estimation fit, Bounds asked) {
        Bounds bounds = AutomaticBounds.choose(fit, asked);
        Estimates estimates = fit.estimates();
        Workers workers =
                fit.evidence().map(data -> data.problem().objective().workers()).orElse(Workers.ONE);
        PosteriorDraws draws = estimates.posterior().orElse(null);
        if (draws != null) {
            return new Bounder(
                    estimates,
                    new SharedBounds(
                            new CredibleBounds(draws, affordableDraws(fit.regression()), workers), estimates, workers),
                    bounds,
                    List.of(),
                    workers);
        }
        boolean isWald = bounds.method() == Bounds.Method.WALD;
        return new Bounder(
                estimates,
                isWald ? new WaldBounds(estimates) : fromData(fit, bounds),
                bounds,
                edges(fit, bounds.confidence()),
                isWald ? workers.inner() : workers);
    }

    private static int affordableDraws(Regression regression) {

        if (ModelForm.isLocationScale(regression.model())) {
            return Integer.MAX_VALUE;
        }
        int ownIntegrals =
                regression.causes().size() > 1 || !regression.response().needsFailures() ? 1 : 0;
        return DRAWS_WITH_ROOT >> Math.max(ownIntegrals, regression.population().effects());
    }

    private static BoundMethod fromData(Estimation fit, Bounds bounds) {
        Estimates estimates = fit.estimates();
        Combinations.check(Feature.BOUNDS_FROM_DATA, fit.features());
        Evidence evidence = fit.evidence().orElseThrow();
        if (bounds.method() == Bounds.Method.BOOTSTRAP) {
            return new BootstrapBounds(Replicates.reweighted(evidence, bounds), estimates.coefficients);
        }
        Combinations.check(Feature.LIKELIHOOD_BOUNDS, fit.features(), estimates.estimator);
        return new SharedBounds(
                ofLikelihoodRatio(evidence.solved(), estimates, bounds),
                estimates,
                evidence.problem().objective().workers());
    }

    private static BoundMethod ofLikelihoodRatio(FitProblem problem, Estimates estimates, Bounds bounds) {
        if (bounds.method() == Bounds.Method.CORRECTED) {
            return new ModifiedRootBounds(
                    problem.objective(),
                    estimates,
                    at -> Replicates.twins(problem, at),
                    (int) problem.sharing().independentParts(1),
                    bounds.seed());
        }
        long events = problem.sharing().independentParts(estimates.counts.failures() + estimates.counts.increments());
        return bounds.method() == Bounds.Method.CALIBRATED && events <= CalibratedBounds.ENOUGH_EVENTS
                ? new CalibratedBounds(
                        problem.objective(), estimates, Replicates.twins(problem, estimates.coefficients), bounds)
                : new ProfileLikelihoodBounds(problem.objective(), estimates);
    }

    /**
     * The coefficients at one-sided bounds that no covariance can give. With no failures: at the bound, and a little
     * towards longer life. Otherwise: one set for each parameter that ended at its limit.
     */
    public static List<double[]> edges(Estimation fit, double confidence) {
        Evidence evidence = fit.evidence().orElse(null);
        SavedEvidence saved = fit.remembered();
        if (evidence == null) {
            if (!fit.hasEstimate() && confidence != saved.confidence()) {
                throw Notice.of(
                                "unsuited-bounds",
                                "This saved fit had no failures, and holds only its "
                                        + Digits.percent(saved.confidence()) + " bound.")
                        .about("confidence")
                        .mend("For another level, fit the data again.")
                        .badInput();
            }
            return confidence == saved.confidence() ? saved.edges() : List.of();
        }
        Objective objective = evidence.solved().objective();
        if (evidence.optimum() == null) {
            return EdgeBounds.withoutFailures(objective, confidence);
        }
        return fit.edges(
                confidence,
                () -> fit.estimates().atLimit().stream()
                        .filter(parameter -> fit.estimates().isLikelihood)
                        .flatMap(parameter ->
                                EdgeBounds.offLimit(objective, fit.estimates(), parameter, confidence).stream())
                        .toList());
    }
}
