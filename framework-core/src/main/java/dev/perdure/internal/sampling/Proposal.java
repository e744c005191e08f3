package dev.perdure.internal.sampling;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * A mixture that is easy to draw from, and near to the density that is wanted. A point is weighted against the whole
 * mixture (deterministic mixture sampling). Immutable.
 */
final class Proposal {
    /** The highest mode's weight, where a station with as much mass on every side would have 1 in all. */
    private static final double AT_MODES = 0.5;
    /** A lower mode may be wider, so it keeps at least e⁻³ of that weight. */
    private static final double LOWEST_MODE = -3;
    /** A station with under e⁻⁸ of the mode's mass is left to its neighbours' tails. */
    private static final double LEAST_LOG_MASS = -8;
    /** A power of the mass below 1 gives tails more than their share, since the bounds lie there. */
    private static final double TEMPERING = 0.7;
    /** A station's variance along the walk, in squared steps: wide enough that neighbours overlap. */
    private static final double OVERLAP = 0.4;
    /** The defensive share of the first proposal, against which no weight grows more than fivefold. */
    private static final double UNADAPTED = 0.2;
    /** A component with under a tenth of an even share has too few points to be moved by, and is dropped. */
    private static final double LEAST_MASS = 0.1;
    /** A component's old place counts as so many points for each coordinate. */
    private static final int INERTIA = 4;
    /** A point with less weight cannot move a covariance, and is passed over for speed. */
    private static final double LEAST_WEIGHT = 1e-9;
    /** As near to 0 as a double can come to 1. At 0 itself a quantile is infinite. */
    private static final double LEAST_PLACE = 1e-16;
    // Enough jobs to share among threads and to report, each long enough to be worth handing out.
    private static final int JOBS = 128;
    private static final int LEAST_JOB = 16;

    private final List<StudentComponent> components;
    private final double[] shares;
    private final double logUnit;

    private Proposal(List<StudentComponent> components, double[] weights, double logUnit) {
        this.components = components;
        this.shares = Linear.scaled(weights, 1 / Arrays.stream(weights).sum());
        this.logUnit = logUnit;
    }

    /** A component at each mode, and one at each station of the marginals round the first. */
    static Proposal along(List<Climb> modes, List<LaplaceMarginal> marginals) {
        double logUnit =
                -Objects.requireNonNull(Cholesky.of(modes.get(0).curvature)).logDeterminant() / 2;
        List<StudentComponent> components = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (Climb mode : modes) {
            Optional.ofNullable(Cholesky.of(mode.curvature))
                    .flatMap(factor -> StudentComponent.of(mode.at, factor.inverse(), logUnit))
                    .ifPresent(component -> {
                        components.add(component);
                        weights.add(AT_MODES
                                * Math.exp(Math.max(LOWEST_MODE, Math.min(0, mode.value - modes.get(0).value))));
                    });
        }
        for (LaplaceMarginal marginal : marginals) {
            List<LaplaceMarginal.Station> stations = marginal.stations;
            double firstStep = stations.size() > 1
                    ? stations.get(1).at[marginal.coordinate] - stations.get(0).at[marginal.coordinate]
                    : 1;
            for (int k = 1; k < stations.size(); k++) {
                LaplaceMarginal.Station station = stations.get(k);
                double[] step = Linear.plus(station.at, -1, stations.get(k - 1).at);
                double logMass =
                        station.logHeight - stations.get(0).logHeight + Math.log(step[marginal.coordinate] / firstStep);
                double[][] covariance = Linear.copy(station.across);
                Linear.addOuter(covariance, OVERLAP, step);
                StudentComponent.of(station.at, covariance, logUnit)
                        .filter(component -> logMass > LEAST_LOG_MASS)
                        .ifPresent(component -> {
                            components.add(component);
                            weights.add(Math.exp(TEMPERING * Math.min(logMass, 1)) / marginals.size());
                        });
            }
        }
        return new Proposal(components, weights.build().toArray(), logUnit);
    }

    /** Each component takes its share of the points, as a Sobol sequence with a random shift of its own. */
    Weighted draw(
            int count, Supplier<ToDoubleFunction<double[]>> logDensities, RandomGenerator random, Workers workers) {
        int size = components.get(0).centre.length;
        int[] counts = Arrays.stream(shares)
                .mapToInt(share -> (int) Math.ceil(share * count))
                .toArray();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
        double[][] even = Stream.generate(sobol::nextVector)
                .limit(Arrays.stream(counts).max().orElseThrow())
                .toArray(double[][]::new);
        double[][] shifts = Stream.generate(() -> DoubleStream.generate(() -> Streams.open(random))
                        .limit(size)
                        .toArray())
                .limit(counts.length)
                .toArray(double[][]::new);
        int chunk = Math.max(LEAST_JOB, count / JOBS);
        List<int[]> jobs = IntStream.range(0, counts.length)
                .boxed()
                .flatMap(k -> IntStream.iterate(0, from -> from < counts[k], from -> from + chunk)
                        .mapToObj(from -> new int[] {k, from, Math.min(counts[k], from + chunk)}))
                .toList();
        return Weighted.joined(workers.map("Sampling the posterior", jobs.size(), j -> {
            int[] job = jobs.get(j);
            ToDoubleFunction<double[]> logDensity = logDensities.get();
            double[][] points = new double[job[2] - job[1]][];
            double[] logWeights = new double[points.length];
            double[] place = new double[size];
            for (int i = 0; i < points.length; i++) {
                for (int c = 0; c < size; c++) {
                    double sum = even[job[1] + i][c] + shifts[job[0]][c];
                    place[c] = Math.max(LEAST_PLACE, sum < 1 ? sum : sum - 1);
                }
                points[i] = components.get(job[0]).at(place);
                double proposed = 0;
                for (int k = 0; k < counts.length; k++) {
                    proposed += counts[k] * components.get(k).density(points[i]);
                }
                logWeights[i] = logDensity.applyAsDouble(points[i]) - Math.log(proposed);
            }
            return new Weighted(points, logWeights);
        }));
    }

    /** One step of the EM algorithm towards a weighted sample. A share of the first proposal stays, to keep the tails. */
    Proposal adapted(Weighted sample, Proposal first) {
        double[] weights = sample.shares();
        double[][] parts = new double[components.size()][weights.length];
        for (int i = 0; i < weights.length; i++) {
            double sum = 0;
            for (int k = 0; k < parts.length; k++) {
                parts[k][i] = shares[k] * components.get(k).density(sample.points[i]);
                sum += parts[k][i];
            }
            for (double[] part : parts) {
                part[i] = weights[i] > 0 ? part[i] * weights[i] / sum : 0;
            }
        }
        List<StudentComponent> next = new ArrayList<>(first.components);
        DoubleStream.Builder masses = DoubleStream.builder();
        Arrays.stream(first.shares).forEach(share -> masses.add(UNADAPTED * share));
        for (int k = 0; k < parts.length; k++) {
            double mass = Arrays.stream(parts[k]).sum();
            if (mass > LEAST_MASS / parts.length) {
                next.add(moved(components.get(k), sample.points, Linear.scaled(parts[k], 1 / mass)));
                masses.add((1 - UNADAPTED) * mass);
            }
        }
        return new Proposal(next, masses.build().toArray(), logUnit);
    }

    /** Towards the points' mean and covariance, as far as their effective number warrants. */
    private StudentComponent moved(StudentComponent component, double[][] points, double[] weights) {
        int size = component.centre.length;
        double trust = 1 / (1 + INERTIA * size * Linear.dot(weights, weights));
        double[] centre = Linear.scaled(component.centre, 1 - trust);
        IntStream.range(0, points.length).forEach(i -> Linear.add(centre, trust * weights[i], points[i]));
        double[][] covariance = new double[size][size];
        Linear.add(covariance, 1 - trust, component.covariance);
        IntStream.range(0, points.length)
                .filter(i -> weights[i] > LEAST_WEIGHT)
                .forEach(i -> Linear.addOuter(covariance, trust * weights[i], Linear.plus(points[i], -1, centre)));
        return StudentComponent.of(centre, covariance, logUnit).orElse(component);
    }
}
