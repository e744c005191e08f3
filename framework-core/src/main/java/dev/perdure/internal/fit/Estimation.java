package dev.perdure.internal.fit;

import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What fitting gave: the numbers, and the data behind them or what a saved fit remembers of it. */
public final class Estimation {
    private static final SavedEvidence NOTHING = new SavedEvidence(List.of(), Double.NaN, List.of(), "", Double.NaN);

    private final Catalog catalog;
    private final ObservationKind kind;
    private final Estimates estimates;
    private final @Nullable Evidence evidence;
    private final List<Warning> warnings;
    private final SavedEvidence remembered;
    private final Map<Double, List<double[]>> edgesByConfidence = new HashMap<>();

    public Estimation(Catalog catalog, Estimates estimates, Evidence evidence, List<Warning> warnings) {
        this(catalog, evidence.problem().kind(), estimates, evidence, warnings, NOTHING);
    }

    /** A fit without its data. */
    public Estimation(
            Catalog catalog,
            ObservationKind kind,
            Estimates estimates,
            SavedEvidence remembered,
            List<Warning> warnings) {
        this(catalog, kind, estimates, null, warnings, remembered);
    }

    private Estimation(
            Catalog catalog,
            ObservationKind kind,
            Estimates estimates,
            @Nullable Evidence evidence,
            List<Warning> warnings,
            SavedEvidence remembered) {
        this.catalog = catalog;
        this.kind = kind;
        this.estimates = estimates;
        this.evidence = evidence;
        this.warnings = List.copyOf(warnings);
        this.remembered = remembered;
    }

    /** The same estimates and evidence, to be asked about under another regression of the same coefficients. */
    public Estimation under(Regression other) {
        return new Estimation(catalog, kind, estimates.under(other), evidence, warnings, remembered);
    }

    public Catalog catalog() {
        return catalog;
    }

    public ObservationKind kind() {
        return kind;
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

    /** Empty without the data, or without an estimate. */
    public Optional<Optimum> optimum() {
        return evidence().map(Evidence::optimum);
    }

    /** What it has that may rule other features out. */
    public Set<Feature> features() {
        Set<Feature> features = regression().features();
        if (evidence == null) {
            features.add(Feature.SAVED_FIT);
        }
        if (!estimates.isLikelihood) {
            features.add(Feature.PSEUDO_LIKELIHOOD);
        }
        return features;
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
                : evidence.problem().design().tested();
    }

    /** See {@link ObservationKind#watchedTo}. */
    public double watchedTo() {
        return evidence == null
                ? remembered.watchedTo()
                : kind.watchedTo(evidence.problem().sample());
    }

    public Observations.Counts data() {
        return estimates.counts;
    }

    public double logLikelihood() {
        return estimates.logLikelihood;
    }

    /** The coefficients at one-sided bounds. They take many passes over the data, so each level's are found once. */
    synchronized List<double[]> edges(double confidence, Supplier<List<double[]>> finder) {
        return edgesByConfidence.computeIfAbsent(confidence, level -> finder.get());
    }

    public SavedEvidence remembered() {
        return remembered;
    }

    /** Whether it rests on the likelihood itself, with or without priors. */
    public boolean isOfLikelihood() {
        return estimates.isLikelihood || estimates.posterior().isPresent();
    }

    /** Effect by effect, each group's own. None without the data. */
    public List<Answers.GroupEffect> groupEffects() {
        return optimum()
                .map(Optimum::problem)
                .map(problem -> problem.sharing().effects(problem.objective(), estimates.coefficients))
                .orElse(List.of());
    }
}
