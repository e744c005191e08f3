package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * The coefficients of a result, and their uncertainty.
 *
 * @param centre the estimates with what was fixed, or the medians of a posterior
 * @param free the names of those that have a variance
 * @param axes the columns of a root of their covariance
 */
record Fitted(Coefficients centre, List<String> free, List<double[]> axes, Experiment experiment) {
    static Fitted of(Json fit, Experiment experiment) {
        Map<String, Double> values = new HashMap<>(experiment.fixed());
        List<String> names = fit.get("coefficients").keys();
        List<Integer> free = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            double estimate = fit.get("coefficients").get(names.get(i)).number("estimate");
            // A spread of 0 has no logarithm.
            values.put(names.get(i), Double.isNaN(estimate) ? Double.NEGATIVE_INFINITY : estimate);
            if (!Double.isNaN(estimate) && fit.get("covariance").get(i).get(i).number() > 0) {
                free.add(i);
            }
        }
        List<double[]> axes = new ArrayList<>();
        for (int column : free) {
            double[] axis = free.stream()
                    .mapToDouble(
                            row -> fit.get("covariance").get(row).get(column).number())
                    .toArray();
            axes.add(choleskyColumn(axis, axes));
        }
        return new Fitted(
                new Coefficients(values), free.stream().map(names::get).toList(), axes, experiment);
    }

    private static double[] choleskyColumn(double[] covariances, List<double[]> earlier) {
        int pivot = earlier.size();
        double[] rest = IntStream.range(0, covariances.length)
                .mapToDouble(row -> covariances[row]
                        - earlier.stream()
                                .mapToDouble(axis -> axis[row] * axis[pivot])
                                .sum())
                .toArray();
        return Arrays.stream(rest).map(value -> value / Math.sqrt(rest[pivot])).toArray();
    }

    Coefficients moved(double[] direction, double distance) {
        return centre.plus(free, direction, distance);
    }

    /** The shift of the coefficients at these standard normal numbers. */
    double[] shift(double[] normals) {
        return IntStream.range(0, free.size())
                .mapToDouble(row -> IntStream.range(0, normals.length)
                        .mapToDouble(i -> normals[i] * axes.get(i)[row])
                        .sum())
                .toArray();
    }

    Coefficients draw(RandomGenerator random) {
        return moved(
                shift(DoubleStream.generate(random::nextGaussian)
                        .limit(free.size())
                        .toArray()),
                1);
    }

    /** Draws that are made orthonormal, so that few of them have exactly the covariance. */
    List<double[]> orthogonalDraws(RandomGenerator random) {
        List<RealVector> basis = new ArrayList<>();
        while (basis.size() < free.size()) {
            RealVector next = new ArrayRealVector(DoubleStream.generate(random::nextGaussian)
                    .limit(free.size())
                    .toArray());
            for (RealVector earlier : basis) {
                next = next.subtract(next.projection(earlier));
            }
            basis.add(next.unitVector());
        }
        return basis.stream().map(direction -> shift(direction.toArray())).toList();
    }
}
