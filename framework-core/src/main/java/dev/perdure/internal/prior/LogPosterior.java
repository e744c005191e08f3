package dev.perdure.internal.prior;

import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.search.LogDensity;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Any log-likelihood, plus the logarithms of priors on its centred coefficients. */
record LogPosterior(LogDensity likelihood, List<NormalPrior> priors) implements LogDensity {
    @Override
    public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
        Quadratic sum = likelihood.evaluate(centred, workers, slopes);
        priors.forEach(prior -> prior.addTo(sum, centred, slopes));
        return sum;
    }

    @Override
    public ToDoubleFunction<double[]> values(Workers workers) {
        ToDoubleFunction<double[]> inner = likelihood.values(workers);
        Quadratic sum = new Quadratic(0, new double[0], new double[0][]);
        return centred -> {
            sum.value = inner.applyAsDouble(centred);
            for (NormalPrior prior : priors) {
                prior.addTo(sum, centred, false);
            }
            return sum.value;
        };
    }

    @Override
    public int terms() {
        return likelihood.terms();
    }

    @Override
    public LogDensity thinned(int kept) {
        return new LogPosterior(likelihood.thinned(kept), priors);
    }

    @Override
    public int nodes() {
        return likelihood.nodes();
    }

    @Override
    public LogDensity withNodes(int nodes) {
        return new LogPosterior(likelihood.withNodes(nodes), priors);
    }

    /** Whether a prior is on this coefficient, or on the parameter whose intercept it is. */
    @Override
    public boolean confines(int coefficient) {
        return priors.stream()
                .anyMatch(prior -> prior.involves(coefficient)
                        && IntStream.range(0, coefficient).noneMatch(prior::involves));
    }
}
