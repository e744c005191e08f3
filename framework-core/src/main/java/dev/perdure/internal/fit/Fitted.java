package dev.perdure.internal.fit;

import dev.perdure.api.InputException;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.bounds.EdgeBounds;
import dev.perdure.internal.bounds.Predictor;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Fit}. */
public final class Fitted implements Fit {
    private final Catalog catalog;
    private final Estimates estimates;
    private final @Nullable Evidence evidence;
    private final List<Warning> warnings;
    private final Remembered remembered;

    Fitted(Catalog catalog, Estimates estimates, Evidence evidence, List<Warning> warnings) {
        this(catalog, estimates, evidence, warnings, new Remembered(List.of(), Double.NaN, List.of()));
    }

    private Fitted(
            Catalog catalog,
            Estimates estimates,
            @Nullable Evidence evidence,
            List<Warning> warnings,
            Remembered remembered) {
        this.catalog = catalog;
        this.estimates = estimates;
        this.evidence = evidence;
        this.warnings = List.copyOf(warnings);
        this.remembered = remembered;
    }

    /** A fit without its data. */
    public static Fitted restored(Catalog catalog, Estimates estimates, Remembered remembered, List<Warning> warnings) {
        return new Fitted(catalog, estimates, null, warnings, remembered);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Estimates estimates() {
        return estimates;
    }

    public Regression regression() {
        return estimates.regression;
    }

    public Optional<Evidence> evidence() {
        return Optional.ofNullable(evidence);
    }

    /** About the data, whatever is asked of the fit. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** False where there were no failures, and only a bound can be given. */
    public boolean hasEstimate() {
        return !Double.isNaN(estimates.logLikelihood);
    }

    public List<Condition> tested() {
        return evidence == null
                ? remembered.tested()
                : Estimates.tested(evidence.problem().design());
    }

    /**
     * The coefficients at one-sided bounds that no covariance can give. With no failures: at the bound, and a little
     * towards longer life. Otherwise: one set for each parameter that ended at its limit.
     */
    public List<double[]> edges(double confidence) {
        if (evidence == null) {
            if (!hasEstimate() && confidence != remembered.confidence()) {
                throw new InputException("This saved fit had no failures, and holds only its "
                        + Digits.percent(remembered.confidence()) + " bound. For another level, fit the data again.");
            }
            return confidence == remembered.confidence() ? remembered.edges() : List.of();
        }
        Optimum optimum = evidence.optimum();
        if (optimum == null) {
            return List.of(EdgeBounds.withoutFailures(evidence.problem(), confidence));
        }
        return estimates.atLimit().stream()
                .filter(parameter -> optimum.isLikelihood())
                .flatMap(parameter -> EdgeBounds.offLimit(optimum, parameter, confidence).stream())
                .toList();
    }

    @Override
    public Model model() {
        return regression().study();
    }

    @Override
    public String estimator() {
        return estimates.estimator;
    }

    @Override
    public Observations.Counts data() {
        return estimates.counts;
    }

    @Override
    public double logLikelihood() {
        return estimates.logLikelihood;
    }

    @Override
    public double aic() {
        return penalised(2);
    }

    @Override
    public double bic() {
        return penalised(Math.log((double) (data().increments() > 0 ? data().increments() : data().units())));
    }

    private double penalised(double perCoefficient) {
        return estimates.isLikelihood ? perCoefficient * estimates.free().length - 2 * logLikelihood() : Double.NaN;
    }

    @Override
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        Arrays.stream(estimates.free()).forEach(c -> named.put(regression().name(c), estimates.coefficients[c]));
        return Collections.unmodifiableMap(named);
    }

    @Override
    public double[][] covariance() {
        int[] free = estimates.free();
        return Arrays.stream(free)
                .mapToObj(c -> Arrays.stream(free)
                        .mapToDouble(d -> estimates.covariance[c][d])
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Answers predict(Questions questions) {
        return catalog.blaming(() -> new Predictor(this, questions).answers());
    }

    @Override
    public List<RatioTest> checks() {
        return catalog.blaming(() -> ModelChecks.of(this));
    }

    public static Fitted of(Fit fit) {
        if (fit instanceof Fitted own) {
            return own;
        }
        throw new IllegalArgumentException(
                "A fit must come from Perdure, and this is a " + fit.getClass().getName());
    }
}
