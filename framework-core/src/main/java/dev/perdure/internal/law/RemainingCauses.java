package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Covariate;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A model with some of its causes taken away. Every cause keeps its number and its parameters, and one that is gone has no failures. */
public final class RemainingCauses implements CompetingModel {
    private final CompetingModel whole;
    private final Set<String> removed;
    private final int causes;

    /** By the number of each cause that is left. */
    private final Map<Integer, LifeModel> left = new TreeMap<>();

    /** Unless one cause is left, they must be {@link #areIndependent}. */
    public RemainingCauses(CompetingModel whole, List<String> names, Set<String> removed) {
        this.whole = whole;
        this.removed = removed;
        this.causes = names.size();
        IntStream.range(0, causes)
                .filter(cause -> !removed.contains(names.get(cause)))
                .forEach(cause -> left.put(cause, Causes.alone(whole, cause)));
    }

    /** Whether survival is the product of that under each cause alone. */
    public static boolean areIndependent(Law law, int causes) {
        return TimeScale.probes(law)
                .map(law::quantile)
                .allMatch(time -> Tolerances.agree(
                        law.logSurvival(time),
                        IntStream.range(0, causes)
                                .mapToDouble(cause -> Law.at(
                                                Causes.alone(law.model(), cause),
                                                law.model().parameters(),
                                                law.point())
                                        .logSurvival(time))
                                .sum()));
    }

    @Override
    public CompetingModel withCauses(List<String> names) {
        return new RemainingCauses(whole.withCauses(names), names, removed);
    }

    private void write(int failedBy, double time, Point at, Derivatives out) {
        Derivatives term = new Derivatives(whole.parameters().size());
        out.set(0);
        left.forEach((cause, life) -> {
            if (cause == failedBy) {
                life.logDensity(time, at, term);
            } else {
                life.logSurvival(time, at, term);
            }
            out.add(term, 1);
        });
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        write(-1, time, at, out);
    }

    @Override
    public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
        if (left.containsKey(cause)) {
            write(cause, time, at, out);
        } else {
            out.set(Double.NEGATIVE_INFINITY);
        }
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Causes.logTotalDensity(this, causes, time, at, out);
    }

    @Override
    public LifeModel alone(int cause) {
        return whole.alone(cause);
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return left.size() == 1 ? left.values().iterator().next().quantile(p, at) : OptionalDouble.empty();
    }

    @Override
    public double supportStart(Point at) {
        return left.values().stream()
                .mapToDouble(life -> life.supportStart(at))
                .min()
                .orElse(0);
    }

    @Override
    public List<Parameter> parameters() {
        return whole.parameters();
    }

    @Override
    public double[] start(Guess guess) {
        return whole.start(guess);
    }

    @Override
    public boolean plainTime() {
        return whole.plainTime();
    }

    @Override
    public StandardDistribution paper() {
        return whole.paper();
    }

    @Override
    public List<String> sites() {
        return whole.sites();
    }

    @Override
    public List<Covariate> covariates() {
        return whole.covariates();
    }

    @Override
    public List<Derived> derived() {
        return whole.derived();
    }
}
