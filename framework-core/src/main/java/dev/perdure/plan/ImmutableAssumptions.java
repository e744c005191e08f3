package dev.perdure.plan;

import dev.perdure.fit.Fit;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.shared.text.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The one implementation of {@link Assumptions}. Its fields change only in a fresh copy. */
final class ImmutableAssumptions implements Assumptions {
    static final ImmutableAssumptions NONE = new ImmutableAssumptions();

    private final Map<String, Double> coefficients = new LinkedHashMap<>();
    private final Map<String, Double> atUse = new LinkedHashMap<>();
    private final Map<String, Double> atMax = new LinkedHashMap<>();
    private double failAtUse = Assumptions.super.failAtUse();
    private double failAtMax = Assumptions.super.failAtMax();
    private double failBy = Assumptions.super.failBy();
    private List<String> causes = Assumptions.super.causes();

    private Optional<Fit> fit = Assumptions.super.fit();

    private ImmutableAssumptions() {}

    private ImmutableAssumptions with(Consumer<ImmutableAssumptions> change) {
        ImmutableAssumptions copy = new ImmutableAssumptions();
        copy.coefficients.putAll(coefficients);
        copy.atUse.putAll(atUse);
        copy.atMax.putAll(atMax);
        copy.failAtUse = failAtUse;
        copy.failAtMax = failAtMax;
        copy.failBy = failBy;
        copy.causes = causes;
        copy.fit = fit;
        change.accept(copy);
        return copy;
    }

    @Override
    public Assumptions withCoefficient(String name, double value) {
        return with(copy -> copy.coefficients.put(name, value));
    }

    @Override
    public Assumptions withParameter(String name, double value) {
        return with(copy -> copy.atUse.put(name, value));
    }

    @Override
    public Assumptions withParameterAtMax(String name, double value) {
        return with(copy -> copy.atMax.put(name, value));
    }

    @Override
    public Assumptions withFailProbabilityAtUse(double p) {
        return with(copy -> copy.failAtUse = Require.share(p, "assume.failProbability.use"));
    }

    @Override
    public Assumptions withFailProbabilityAtMax(double p) {
        return with(copy -> copy.failAtMax = Require.share(p, "assume.failProbability.max"));
    }

    @Override
    public Assumptions withFailProbabilityBy(double time) {
        return with(copy -> copy.failBy = Require.positive(time, "assume.failProbability.by"));
    }

    @Override
    public Assumptions withCauses(List<String> names) {
        return with(copy -> copy.causes = Levels.sort(names));
    }

    @Override
    public Assumptions withFit(Fit earlier) {
        return with(copy -> copy.fit = Optional.of(earlier));
    }

    @Override
    public Map<String, Double> coefficients() {
        return Collections.unmodifiableMap(coefficients);
    }

    @Override
    public Map<String, Double> atUse() {
        return Collections.unmodifiableMap(atUse);
    }

    @Override
    public Map<String, Double> atMax() {
        return Collections.unmodifiableMap(atMax);
    }

    @Override
    public double failAtUse() {
        return failAtUse;
    }

    @Override
    public double failAtMax() {
        return failAtMax;
    }

    @Override
    public double failBy() {
        return failBy;
    }

    @Override
    public List<String> causes() {
        return causes;
    }

    @Override
    public Optional<Fit> fit() {
        return fit;
    }
}
