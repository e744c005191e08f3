package dev.perdure.internal.sampling;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Adaptive importance sampling, from a mixture of Student components at randomised quasi-Monte Carlo points. */
public final class Importance {
    /** With this share of the points effective, a proposal is not adapted. */
    private static final double GOOD = 0.45;

    /** So that the pilots together cost about as much as the sample. */
    private static final int MOST_ROUNDS = 5;
    /** Fewer points than this give too rough a share of effective ones to judge by. */
    private static final int LEAST_PILOT = 512;
    /** Three doublings. A proposal that is still short of effective points then is a poor one. */
    private static final int MOST_GROWTH = 8;
    /** A coordinate with less of the largest one's movement has under a tenth of its square. */
    private static final double LEADING = 0.3;

    private final List<Climb> modes;
    private final List<LaplaceMarginal> marginals;
    private final Workers workers;

    /** For the logarithm of a density, with its modes, the highest first. */
    public Importance(
            Function<double[], Quadratic> function, boolean[] logarithmic, List<Climb> modes, Workers workers) {
        this.modes = modes;
        this.workers = workers;
        double[][] covariance =
                Objects.requireNonNull(Cholesky.of(modes.get(0).curvature)).inverse();
        this.marginals = workers.map(
                2 * logarithmic.length,
                i -> new LaplaceMarginal(function, logarithmic, modes.get(0), covariance, i / 2, i % 2 == 0 ? 1 : -1));
    }

    /** The coordinates that make up most of a direction. */
    public static int[] leading(double[] direction) {
        return IntStream.range(0, direction.length)
                .filter(i -> Math.abs(direction[i]) >= LEADING * Linear.largest(direction))
                .toArray();
    }

    /** The coordinates along which the mass has no end; none if it is finite. */
    public int[] endless() {
        return marginals.stream()
                .flatMapToInt(marginal -> Arrays.stream(marginal.endless()))
                .distinct()
                .sorted()
                .toArray();
    }

    /** About so many points; more, up to a limit, until their effective number is the one wanted. */
    public Weighted sample(Supplier<ToDoubleFunction<double[]>> logDensity, int count, double wanted, long seed) {
        RandomGenerator random = Streams.of(seed, 0);
        Proposal first = Proposal.along(modes, marginals);
        Proposal tried = first;
        Proposal best = first;
        double bestShare = 0;
        for (int round = 0; round < MOST_ROUNDS && bestShare < GOOD; round++) {
            Weighted pilot =
                    tried.draw(Math.max(LEAST_PILOT, count / (round == 0 ? 16 : 4)), logDensity, random, workers);
            double share = pilot.effective() / pilot.points.length;
            // The first pilot is small, so it can flatter a poor proposal.
            best = share > bestShare || round == 1 ? tried : best;
            bestShare = best.equals(tried) ? share : bestShare;
            tried = share < GOOD ? tried.adapted(pilot, first) : tried;
        }
        Weighted sample = best.draw(count, logDensity, random, workers);
        for (int more = 2 * count; !(sample.effective() >= wanted) && more <= MOST_GROWTH * count; more *= 2) {
            best = best.adapted(sample, first);
            sample = best.draw(more, logDensity, random, workers);
        }
        return sample;
    }
}
