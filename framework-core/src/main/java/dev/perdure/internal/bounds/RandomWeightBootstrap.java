package dev.perdure.internal.bounds;

import dev.perdure.api.Estimator;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Coordinates;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Refits under random weights. No failure ever drops out of a replicate, so unlike resampling of rows this survives
 * heavy censoring.
 */
public final class RandomWeightBootstrap {
    private static final double MOST_LOST = 0.1;

    /** With fewer degradation units than this, a weight for each gives bounds that are far too narrow, so each increment gets one. */
    static final int ENOUGH_UNITS = 10;

    private final List<double[]> replicates = new ArrayList<>();
    private final int wanted;

    public RandomWeightBootstrap(Evidence evidence, int resamples, long seed) {
        this.wanted = resamples;
        Optimum optimum = Objects.requireNonNull(evidence.optimum());
        FitProblem single =
                evidence.problem().withNodes(optimum.problem().nodes()).inner().near(optimum.coefficients());
        evidence.problem()
                .workers()
                .map("Resampling", resamples, r -> refit(single, evidence.estimator(), optimum, Streams.of(seed, r)))
                .forEach(replicate -> replicate.ifPresent(replicates::add));
        if (replicates.size() < (1 - MOST_LOST) * resamples) {
            throw Notice.of(
                            "resamples-lost",
                            "Too many bootstrap refits have no maximum, so the data barely determines the model.")
                    .mend(
                            "Only " + replicates.size() + " of " + resamples + " have one. Use ",
                            Setting.of("intervals", "likelihood"),
                            ", or fix a parameter.")
                    .undetermined();
        }
    }

    private static Optional<double[]> refit(
            FitProblem problem, Estimator estimator, Optimum optimum, RandomGenerator random) {
        double[] factors = problem.design().isGrouped()
                ? byGroup(problem.design(), random)
                : problem.sample().isRepairs()
                        ? ofRepairs(problem.sample(), random)
                        : factors(problem.sample(), random);
        FitProblem weighted = problem.reweight(row -> factors[row]);
        // Most refits are a few Newton steps from the estimate, and need none of the search round them.
        if (optimum.isLikelihood()
                && (weighted.limited().isEmpty() || weighted.design().isGrouped())
                && !weighted.hasSpikes()) {
            Coordinates coordinates = weighted.coordinates();
            Climb climb = Newton.refit(
                    weighted::evaluate, coordinates.logarithmic(), coordinates.working(optimum.coefficients()));
            if (climb.isPeak()) {
                return Optional.of(coordinates.coefficients(climb.at));
            }
        }
        try {
            return Optional.of(
                    (optimum.isLikelihood() ? weighted.maximise() : estimator.estimate(weighted)).coefficients());
        } catch (UndeterminedException noMaximum) {
            return Optional.empty();
        }
    }

    /** A weight for each system, which allows for their differences. With few, each repair has one, as a Poisson process would have it. */
    private static double[] ofRepairs(Rows rows, RandomGenerator random) {
        double[] own = factors(rows, random);
        double[] ofSystem = new double[rows.particulars().systems().size()];
        IntStream.range(0, own.length)
                .filter(row -> !rows.isFailure(row))
                .forEach(row -> ofSystem[rows.unit(row)] = own[row]);
        return IntStream.range(0, own.length)
                .mapToDouble(row -> rows.counts().units() >= ENOUGH_UNITS
                        ? ofSystem[rows.unit(row)]
                        : rows.isFailure(row) ? own[row] : 1)
                .toArray();
    }

    /** Groups are what is independent. */
    private static double[] byGroup(DesignMatrix design, RandomGenerator random) {
        double[] weights = DoubleStream.generate(random::nextExponential)
                .limit(design.grouping().size())
                .toArray();
        return IntStream.range(0, design.rows().size())
                .mapToDouble(row -> weights[design.grouping().of(row)])
                .toArray();
    }

    /** Each unit's weight is exponential, so a row of n units has a Gamma(n, 1) weight. */
    private static double[] factors(Rows rows, RandomGenerator random) {
        UniformRandomProvider source = random::nextLong;
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(source);
        double[] factors = new double[rows.size()];
        for (int row = 0; row < factors.length; row++) {
            double count = (double) rows.count(row);
            if (rows.units().size() >= ENOUGH_UNITS && row > 0 && rows.unit(row) == rows.unit(row - 1)) {
                factors[row] = factors[row - 1];
            } else {
                factors[row] = count == 1
                        ? exponential.sample()
                        : AhrensDieterMarsagliaTsangGammaSampler.of(source, count, 1)
                                        .sample()
                                / count;
            }
        }
        return factors;
    }

    /** The coefficients of each refit that has a maximum. */
    public List<double[]> replicates() {
        return replicates;
    }

    public List<Warning> warnings() {
        int lost = wanted - replicates.size();
        return lost == 0
                ? List.of()
                : List.of(Warning.of(Notice.of(
                                "resamples-lost",
                                lost + " of " + wanted
                                        + " bootstrap refits had no maximum and were left out, so the bounds may be too narrow.")
                        .about("intervals")));
    }
}
