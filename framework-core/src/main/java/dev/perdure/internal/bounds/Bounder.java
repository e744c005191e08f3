package dev.perdure.internal.bounds;

import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns quantities into estimates with the bounds that were asked for. Thread-safe. */
public final class Bounder {
    /** So few units failed from new are not worth the search for their bound. */
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private final NormalApproximation estimates;
    private final BoundMethod method;
    private final List<double[]> offLimits;
    private final Workers workers;
    private final double lowerZ;
    private final double upperZ;

    /** The list has, for each parameter that ended at its limit, the coefficients at its one-sided likelihood bound. */
    public Bounder(
            NormalApproximation estimates,
            BoundMethod method,
            Bounds bounds,
            List<double[]> offLimits,
            Workers workers) {
        this.estimates = estimates;
        this.method = method;
        this.offLimits = offLimits;
        this.workers = workers;
        double z = Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO);
        this.lowerZ = bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : -z;
        this.upperZ = bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : z;
    }

    public static Bounder wald(NormalApproximation estimates, Bounds bounds) {
        return new Bounder(estimates, new WaldBounds(estimates), bounds, List.of(), Workers.ONE);
    }

    /** Each quantity with its bounds. Those that need a search or a simulation are spread over the workers. */
    public List<Estimate> estimates(List<Quantity> quantities) {
        method.prepare(quantities.stream()
                .filter(quantity -> !quantity.hasOwnVariance())
                .toList());
        return workers.map("Finding bounds", quantities.size(), i -> estimate(quantities.get(i)));
    }

    /** At another level, with whatever the method has prepared. */
    public Bounder at(Bounds other) {
        return new Bounder(estimates, method, other, offLimits, workers);
    }

    /** For a method that needs no preparing. */
    public Estimate estimate(Quantity quantity) {
        BoundMethod used = quantity.hasOwnVariance() ? new WaldBounds(estimates) : method;
        if (used.hasOwnCentre()) {
            double[] found = used.bounds(quantity, lowerZ, upperZ, 0);
            return new Estimate(
                    quantity.natural(found[2]), finite(quantity.natural(found[0])), finite(quantity.natural(found[1])));
        }
        double value = quantity.value(estimates.coefficients);
        // A limit puts some quantities at the end of their own scale, with room on one side only.
        for (double[] edge : Double.isInfinite(value) ? offLimits : List.<double[]>of()) {
            double bound = quantity.value(edge);
            if (Double.isFinite(bound)) {
                return EdgeBounds.oneSided(quantity.natural(value), quantity.natural(bound), bound < value);
            }
        }
        boolean needsSlope = quantity.isQuantile() && !method.boundsInfinity();
        if (needsSlope && mayBeZero(quantity)) {
            return new Estimate(
                    quantity.natural(value),
                    Double.isNaN(lowerZ) ? lowerZ : 0,
                    Double.isNaN(upperZ) ? upperZ : finite(quantity.natural(upperFromZero(quantity, value))));
        }
        double[] found = used.bounds(quantity, lowerZ, upperZ);
        if (needsSlope && value == Double.POSITIVE_INFINITY && !Double.isNaN(lowerZ)) {
            found[0] = lowerFromInfinity(quantity, found[0]);
        }
        return new Estimate(quantity.natural(value), quantity.natural(found[0]), quantity.natural(found[1]));
    }

    /** Whether as many units as a quantile's share may have failed from new. */
    private boolean mayBeZero(Quantity life) {
        double z = Double.isNaN(lowerZ) ? upperZ : -lowerZ;
        return life.isReachedFromNew(share -> {
            double value = share.value(estimates.coefficients);
            double bound = share.natural(value) > NEGLIGIBLE_SHARE ? method.bounds(share, z)[0] : value;
            return Double.isNaN(bound) ? value : bound;
        });
    }

    private double upperFromZero(Quantity life, double value) {
        double own = method.withoutSlope(life, upperZ);
        if (!Double.isNaN(own)) {
            return own;
        }
        return Double.isFinite(value)
                ? method.bounds(life, upperZ)[0]
                : life.upperBoundByProbability(failed -> method.bounds(failed, -upperZ)[0], estimates.coefficients);
    }

    private double lowerFromInfinity(Quantity life, double found) {
        double byProbability =
                life.lowerBoundByProbability(failed -> method.bounds(failed, -lowerZ)[0], estimates.coefficients);
        if (!Double.isNaN(byProbability)) {
            return byProbability;
        }
        if (life.mayBeNever() && life.isBeyondEver(failed -> method.bounds(failed, -lowerZ)[0])) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.isNaN(found) ? finite(method.withoutSlope(life, lowerZ)) : found;
    }

    /** The estimate alone. */
    public double centre(Quantity quantity) {
        return quantity.natural(
                method.hasOwnCentre() ? method.bounds(quantity, 0)[0] : quantity.value(estimates.coefficients));
    }

    /**
     * The lower and the upper edge of a band along quantities that change smoothly, and then the method's own centre if it has one.
     * A costly method is asked at every so many; between those, a bound keeps its distance from the estimate in standard errors.
     */
    public double[][] band(List<Quantity> along, int everySoMany) {
        int knot = method.isCostly() ? everySoMany : 1;
        double[] zs = method.hasOwnCentre() ? new double[] {lowerZ, upperZ, 0} : new double[] {lowerZ, upperZ};
        List<Quantity> knots = IntStream.rangeClosed(0, (along.size() - 1) / knot)
                .mapToObj(k -> along.get(k * knot))
                .toList();
        method.prepare(knots);
        List<double[]> found = workers.map("Finding bands", knots.size(), k -> method.bounds(knots.get(k), zs));
        List<Quantity> between = knot == 1 ? List.of() : along;
        double[] values = between.stream()
                .mapToDouble(each -> each.value(estimates.coefficients))
                .toArray();
        double[] errors = between.stream().mapToDouble(estimates::standardError).toArray();
        double[][] edges = new double[zs.length][along.size()];
        for (int side = 0; side < edges.length; side++) {
            int edge = side;
            IntToDoubleFunction distance = k -> (found.get(k)[edge] - values[k * knot]) / errors[k * knot];
            Arrays.setAll(edges[side], i -> {
                int below = i / knot;
                double past = (double) (i % knot) / knot;
                return along.get(i)
                        .natural(
                                past == 0
                                        ? found.get(below)[edge]
                                        : values[i]
                                                + errors[i]
                                                        * ((1 - past) * distance.applyAsDouble(below)
                                                                + past * distance.applyAsDouble(below + 1)));
            });
        }
        return edges;
    }

    private static double finite(double bound) {
        return Double.isFinite(bound) ? bound : Double.NaN;
    }

    public List<Warning> warnings() {
        return method.warnings();
    }
}
