package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Measures any quantity on simulated units, with the noise of doing so from the spread between batches. */
final class Simulation {
    private static final int BATCHES = 32;

    /** So many standard errors make a fault: one false alarm in 1,000 seeds of 10,000 checks each. */
    static final double LIMIT = new TDistribution(BATCHES - 1).inverseCumulativeProbability(1 - 1e-7 / 2);

    /** How far coefficients are drawn, in standard errors. Wald's method is about the slope at the estimate. */
    private static final double REACH = 0.4;

    private final List<Batch> centre;
    private final List<List<Batch>> above = new ArrayList<>();
    private final List<List<Batch>> below = new ArrayList<>();
    private final int size;

    record Measured(double value, double noise) {
        static Measured of(double[] batches) {
            double mean = StatUtils.mean(batches);
            return new Measured(mean, Math.sqrt(StatUtils.variance(batches, mean) / batches.length));
        }
    }

    Simulation(Fitted fitted, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Experiment experiment = fitted.experiment();
        boolean slow = experiment.mechanism instanceof Processes;
        size = slow ? 200 : 400;
        centre = batches(experiment, fitted.centre(), luck(size, random));
        List<Batch.Luck> shared = luck(slow ? 40 : 100, random);
        for (double[] draw : fitted.orthogonalDraws(random)) {
            above.add(batches(experiment, fitted.moved(draw, REACH), shared));
            below.add(batches(experiment, fitted.moved(draw, -REACH), shared));
        }
    }

    private static List<Batch.Luck> luck(int size, RandomGenerator random) {
        return random.longs(BATCHES).mapToObj(seed -> Batch.Luck.of(seed, size)).toList();
    }

    private static List<Batch> batches(Experiment experiment, Coefficients at, List<Batch.Luck> luck) {
        return luck.stream().map(each -> new Batch(experiment, at, each)).toList();
    }

    /** The least share that can be told from none: stratified batches may all count the same. */
    double resolution() {
        return 16.0 / (BATCHES * size);
    }

    Measured estimate(ToDoubleFunction<Batch> quantity) {
        return Measured.of(centre.stream().mapToDouble(quantity).toArray());
    }

    /** The standard error of a quantity on a scale, from its change between opposite draws of the coefficients. */
    Measured standardError(ToDoubleFunction<Batch> quantity, Scale scale) {
        double[] along = new double[BATCHES];
        double square = 0;
        double noiseSquare = 0;
        for (int draw = 0; draw < above.size(); draw++) {
            double[] high = linearised(above.get(draw), quantity, scale);
            double[] low = linearised(below.get(draw), quantity, scale);
            double[] slopes = IntStream.range(0, BATCHES)
                    .mapToDouble(i -> (high[i] - low[i]) / (2 * REACH))
                    .toArray();
            Measured slope = Measured.of(slopes);
            square += slope.value() * slope.value();
            noiseSquare += slope.noise() * slope.noise();
            Arrays.setAll(along, i -> along[i] + slope.value() * slopes[i]);
        }
        double noise = square == 0 ? 0 : Measured.of(along).noise() / Math.sqrt(square);
        return new Measured(Math.sqrt(Math.max(0, square - noiseSquare)), noise);
    }

    /** Each batch's value on the tangent at their mean, since one batch may have no failure. */
    private static double[] linearised(List<Batch> batches, ToDoubleFunction<Batch> quantity, Scale scale) {
        double[] values = batches.stream().mapToDouble(quantity).toArray();
        double mean = StatUtils.mean(values);
        double level = scale.of(mean);
        double slope = scale.slope(mean);
        return Arrays.stream(values)
                .map(value -> level + slope * (value - mean))
                .toArray();
    }
}
