package dev.perdure.internal.fit;

import dev.perdure.data.Observations;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What fitting gave: the numbers, and the data behind them or what a saved fit remembers of it. */
public final class Estimation {
    private final Catalog catalog;
    private final Estimates estimates;
    private final @Nullable Evidence evidence;
    private final List<Warning> warnings;
    private final SavedEvidence remembered;
    private final Map<Double, List<double[]>> edgesByConfidence = new HashMap<>();

    Estimation(Catalog catalog, Estimates estimates, Evidence evidence, List<Warning> warnings) {
        this(
                catalog,
                estimates,
                evidence,
                warnings,
                new SavedEvidence(List.of(), Double.NaN, List.of(), "", Double.NaN));
    }

    private Estimation(
            Catalog catalog,
            Estimates estimates,
            @Nullable Evidence evidence,
            List<Warning> warnings,
            SavedEvidence remembered) {
        this.catalog = catalog;
        this.estimates = estimates;
        this.evidence = evidence;
        this.warnings = List.copyOf(warnings);
        this.remembered = remembered;
    }

    /** A fit without its data. */
    public static Estimation restored(
            Catalog catalog, Estimates estimates, SavedEvidence remembered, List<Warning> warnings) {
        return new Estimation(catalog, estimates, null, warnings, remembered);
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

    public boolean isRepairs() {
        return evidence == null
                ? !Double.isNaN(remembered.watchedTo())
                : evidence.problem().sample().isRepairs();
    }

    /** For repairs, the greatest age of a system; otherwise NaN. */
    public double watchedTo() {
        if (evidence == null || !isRepairs()) {
            return remembered.watchedTo();
        }
        Rows rows = evidence.problem().sample();
        return IntStream.range(0, rows.size()).mapToDouble(rows::time).max().orElseThrow();
    }

    public Observations.Counts data() {
        return estimates.counts;
    }

    public double logLikelihood() {
        return estimates.logLikelihood;
    }

    /** The coefficients at one-sided bounds. They take many passes over the data, so each level's are found once. */
    public synchronized List<double[]> edges(double confidence, Supplier<List<double[]>> finder) {
        return edgesByConfidence.computeIfAbsent(confidence, level -> finder.get());
    }

    public SavedEvidence remembered() {
        return remembered;
    }
}
