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
import dev.perdure.internal.bounds.NormalApproximation;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.bounds.ProfileLikelihoodBounds;
import dev.perdure.internal.bounds.SharedBounds;
import dev.perdure.internal.bounds.Twins;
import dev.perdure.internal.bounds.WaldBounds;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.function.Function;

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

    static int affordableDraws(Regression regression) {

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
        FitProblem problem = evidence.solved();
        return ofLikelihoodRatio(
                problem.objective(), estimates, at -> Replicates.twins(problem, at), Size.of(fit), bounds);
    }

    /** How many independent parts and events a fit's data has. */
    record Size(int parts, long events) {
        static Size of(Estimation fit) {
            Sharing sharing = fit.evidence().orElseThrow().solved().sharing();
            return new Size(
                    (int) sharing.independentParts(1),
                    sharing.independentParts(fit.data().failures() + fit.data().increments()));
        }
    }

    static BoundMethod ofLikelihoodRatio(
            Objective objective,
            NormalApproximation estimates,
            Function<double[], Twins> twins,
            Size size,
            Bounds bounds) {
        BoundMethod method;
        if (bounds.method() == Bounds.Method.CORRECTED) {
            method = new ModifiedRootBounds(objective, estimates, twins, size.parts(), bounds.seed());
        } else if (bounds.method() == Bounds.Method.CALIBRATED && size.events() <= CalibratedBounds.ENOUGH_EVENTS) {
            method = new CalibratedBounds(objective, estimates, twins.apply(estimates.coefficients), bounds);
        } else {
            method = new ProfileLikelihoodBounds(objective, estimates);
        }
        return new SharedBounds(method, estimates, objective.workers());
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
