package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a costly bound once for all quantities that are straight functions of one another on their working scales, as a slope, its
 * activation energy and every acceleration factor are. That shows at a few points round the estimate, so no quantity need declare it.
 */
public final class SharedBounds implements BoundMethod {
    private static final int PROBES = 6;
    /** How far off they lie, in standard errors: past any usual bound. */
    private static final double REACH = 2.5;
    /** As a share of a quantity's changes: the error of its root searches. */
    private static final double STRAIGHT = 1e-7;

    /** A quantity that is bounded itself, with its changes from the estimate to the probes. */
    private final class Leader {
        private final Quantity quantity;
        private final double value;
        private final double[] changes;
        private final Map<Double, Double> found = new HashMap<>();

        Leader(Quantity quantity, double value, double[] changes) {
            this.quantity = quantity;
            this.value = value;
            this.changes = changes;
        }

        synchronized double[] bounds(double[] zs) {
            double[] missing = Arrays.stream(zs)
                    .filter(z -> !Double.isNaN(z) && !found.containsKey(z))
                    .toArray();
            double[] bounds = missing.length == 0 ? missing : method.bounds(quantity, missing);
            IntStream.range(0, missing.length).forEach(i -> found.put(missing[i], bounds[i]));
            return Arrays.stream(zs).map(z -> found.getOrDefault(z, Double.NaN)).toArray();
        }
    }

    /** Its working value is its own at the estimate, plus the factor times the leader's change. */
    private record Follower(Leader leader, double value, double factor) {
        double[] bounds(double[] zs) {
            // Adding zero turns −0 into 0.
            return Arrays.stream(leader.bounds(Arrays.stream(zs)
                            .map(z -> Math.signum(factor) * z + 0.0)
                            .toArray()))
                    .map(bound -> value + factor * (bound - leader.value))
                    .toArray();
        }
    }

    private final BoundMethod method;
    private final NormalApproximation estimates;
    private final Workers workers;
    private final Map<Quantity, Follower> followers = new ConcurrentHashMap<>();

    public SharedBounds(BoundMethod method, NormalApproximation estimates, Workers workers) {
        this.workers = workers;
        this.method = method;
        this.estimates = estimates;
    }

    /** In directions that favour no coefficient, and are the same in every run. */
    private List<double[]> probes() {
        RandomGenerator random = Streams.of(0, 0);
        List<double[]> probes = new ArrayList<>();
        for (int k = 0; k < PROBES; k += 2) {
            double[] direction = new double[estimates.coefficients.length];
            Arrays.setAll(
                    direction,
                    c -> estimates.covariance[c][c] > 0
                            ? random.nextGaussian() / Math.sqrt(estimates.covariance[c][c])
                            : 0);
            double[] step = Linear.scaled(
                    Linear.times(estimates.covariance, direction), REACH / estimates.standardError(direction));
            probes.add(Linear.plus(estimates.coefficients, 1, step));
            probes.add(Linear.plus(estimates.coefficients, -1, step));
        }
        return probes;
    }

    @Override
    public void prepare(List<Quantity> quantities) {
        // At a limit there is no covariance to probe with, and a bound may leave that limit.
        boolean isInside = Arrays.stream(estimates.coefficients).allMatch(Double::isFinite);
        List<double[]> probes = isInside && quantities.size() > 1 ? probes() : List.of();
        List<Leader> leaders = new ArrayList<>();
        List<Quantity> bounded = new ArrayList<>();
        List<double[]> probed = workers.map(quantities.size(), q -> values(quantities.get(q), probes));
        for (int q = 0; q < quantities.size(); q++) {
            Quantity quantity = quantities.get(q);
            double value = probed.get(q)[0];
            double[] changes =
                    Arrays.stream(probed.get(q)).map(there -> there - value).toArray();
            boolean canShare = Linear.largest(changes) > 0 && Double.isFinite(Linear.largest(changes));
            Leader leader = leaders.stream()
                    .filter(known -> canShare && isStraight(known.changes, changes))
                    .findFirst()
                    .orElse(null);
            if (leader != null) {
                followers.put(quantity, new Follower(leader, value, factor(leader.changes, changes)));
                continue;
            }
            bounded.add(quantity);
            if (canShare) {
                leaders.add(new Leader(quantity, value, changes));
                followers.put(quantity, new Follower(leaders.get(leaders.size() - 1), value, 1));
            }
        }
        method.prepare(bounded);
    }

    /** At the estimate, and then at each probe. A stepped quantile is bounded in a way of its own, and is not probed. */
    private double[] values(Quantity quantity, List<double[]> probes) {
        return quantity.isStepped() || probes.isEmpty()
                ? new double[1]
                : Stream.concat(Stream.of(estimates.coefficients), probes.stream())
                        .mapToDouble(quantity::value)
                        .toArray();
    }

    private static double factor(double[] from, double[] to) {
        return Linear.dot(from, to) / Linear.dot(from, from);
    }

    private static boolean isStraight(double[] from, double[] to) {
        return Linear.largest(Linear.plus(to, -factor(from, to), from)) < STRAIGHT * Linear.largest(to);
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        Follower follower = followers.get(quantity);
        return follower == null ? method.bounds(quantity, zs) : follower.bounds(zs);
    }

    @Override
    public double withoutSlope(Quantity life, double z) {
        return method.withoutSlope(life, z);
    }

    @Override
    public boolean hasOwnCentre() {
        return method.hasOwnCentre();
    }

    @Override
    public List<Warning> warnings() {
        return method.warnings();
    }
}
