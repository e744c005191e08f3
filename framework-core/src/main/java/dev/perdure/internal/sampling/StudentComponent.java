package dev.perdure.internal.sampling;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One component of a mixture proposal: independent Student variables with four degrees of freedom, turned and
 * stretched. Their quantiles and density need no search, and their tails are heavier than most posteriors'.
 */
final class StudentComponent {
    /** At this scale it stands in best for a normal density. */
    private static final double SCALE = 0.9;

    final double[] centre;
    final double[][] covariance;
    private final Cholesky factor;
    private final double[][] whitening;
    private final double height;

    private StudentComponent(double[] centre, double[][] covariance, Cholesky factor, double logUnit) {
        this.centre = centre;
        this.covariance = covariance;
        this.factor = factor;
        this.whitening = Linear.transpose(
                IntStream.range(0, centre.length)
                        .mapToObj(i -> factor.whiten(Linear.axis(centre.length, i)))
                        .toArray(double[][]::new),
                centre.length);
        this.height = Math.exp(logUnit - factor.logDeterminant() / 2);
    }

    /** Densities are multiples of a unit that all components share, so that they stay in the range of a double. Empty without a true covariance. */
    static Optional<StudentComponent> of(double[] centre, double[][] covariance, double logUnit) {
        return Optional.ofNullable(Cholesky.of(covariance))
                .map(factor -> new StudentComponent(centre, covariance, factor, logUnit));
    }

    /** The point at these shares of each variable. */
    double[] at(double[] shares) {
        double[] z = new double[centre.length];
        for (int i = 0; i < z.length; i++) {
            double root = 2 * Math.sqrt(shares[i] * (1 - shares[i]));
            z[i] = Math.copySign(
                    2 * SCALE * Math.sqrt(Math.max(0, Math.cos(Math.acos(root) / 3) / root - 1)), shares[i] - 0.5);
        }
        return Linear.plus(centre, 1, factor.colour(z));
    }

    double density(double[] point) {
        double product = 1;
        for (int i = 0; i < point.length; i++) {
            double z = 0;
            double[] row = whitening[i];
            for (int j = 0; j <= i; j++) {
                z += row[j] * (point[j] - centre[j]);
            }
            product *= 1 + z * z * (0.25 / (SCALE * SCALE));
        }
        return height / (product * product * Math.sqrt(product));
    }
}
