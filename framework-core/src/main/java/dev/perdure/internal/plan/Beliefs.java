package dev.perdure.internal.plan;

import dev.perdure.fit.Fit;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.plan.Assumptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Assumptions}. Its fields change only in a fresh copy. */
public final class Beliefs implements Assumptions {
    public static final Beliefs NONE = new Beliefs();

    final Map<String, Double> coefficients = new LinkedHashMap<>();
    final Map<String, Double> atUse = new LinkedHashMap<>();
    final Map<String, Double> atMax = new LinkedHashMap<>();
    double failAtUse = Double.NaN;
    double failAtMax = Double.NaN;
    double failBy = Double.NaN;
    List<String> causes = List.of();

    @Nullable
    Fitted fit;

    private Beliefs() {}

    private Beliefs with(Consumer<Beliefs> change) {
        Beliefs copy = new Beliefs();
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
    public Beliefs withCoefficient(String name, double value) {
        return with(copy -> copy.coefficients.put(name, value));
    }

    @Override
    public Beliefs withParameter(String name, double value) {
        return with(copy -> copy.atUse.put(name, value));
    }

    @Override
    public Beliefs withParameterAtMax(String name, double value) {
        return with(copy -> copy.atMax.put(name, value));
    }

    @Override
    public Beliefs withFailProbabilityAtUse(double p) {
        return with(copy -> copy.failAtUse = Setup.share(p, "assume.failProbability.use"));
    }

    @Override
    public Beliefs withFailProbabilityAtMax(double p) {
        return with(copy -> copy.failAtMax = Setup.share(p, "assume.failProbability.max"));
    }

    @Override
    public Beliefs withFailProbabilityBy(double time) {
        return with(copy -> copy.failBy = Setup.positive(time, "assume.failProbability.by"));
    }

    @Override
    public Beliefs withCauses(List<String> names) {
        return with(copy -> copy.causes = Levels.sort(names));
    }

    @Override
    public Beliefs withFit(Fit earlier) {
        return with(copy -> copy.fit = (Fitted) earlier);
    }
}
