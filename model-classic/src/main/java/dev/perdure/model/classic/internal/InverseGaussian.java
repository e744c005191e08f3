package dev.perdure.model.classic.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import java.util.random.RandomGenerator;

/** The inverse Gaussian distribution, by the logarithms of its mean and shape. */
final class InverseGaussian {
    private InverseGaussian() {}

    /** With r = √(shape/x): F = Φ(r(x/mean − 1)) + exp(2 shape/mean) Φ(−r(x/mean + 1)). */
    static Jet logTail(Jet logX, Jet logMean, Jet logShape, boolean lower) {
        Jet logRoot = logShape.minus(logX).times(0.5);
        Jet root = logRoot.exp();
        Jet middle = logRoot.plus(logX).minus(logMean).exp();
        Jet near = middle.minus(root);
        if (Math.abs(near.value()) > 1e100) {
            return Jet.constant((near.value() > 0) == lower ? 0 : Double.NEGATIVE_INFINITY);
        }
        // Both terms share the factor φ(near), which leaves Mills' ratios and nothing that overflows.
        Jet logPhi = Special.logNormalDensity(near);
        Jet far = logMills(middle.plus(root));
        Jet below = Special.logNormalCdf(near).logAddExp(logPhi.plus(far));
        if (below.value() < -0.7) {
            return lower ? below : below.logComplement();
        }
        Jet above;
        if (root.value() < 1e-4 * Math.max(1, middle.value())) {
            // The two ratios are too close to subtract; their slope is 1 − zR(z).
            Jet logSlope = middle.value() > 300
                    ? middle.log().times(-2).minus(middle.pow(-2).times(3))
                    : middle.log().plus(logMills(middle)).logComplement();
            above = logPhi.plus(logRoot).plus(Math.log(2)).plus(logSlope);
        } else {
            Jet first = logMills(near);
            above = logPhi.plus(first).plus(far.minus(first).logComplement());
        }
        return lower ? above.logComplement() : above;
    }

    private static Jet logMills(Jet z) {
        if (z.value() > 300) {
            Jet inverseSquare = z.pow(-2);
            return inverseSquare.times(inverseSquare.times(2.5).minus(1)).minus(z.log());
        }
        return Special.logNormalCdf(z.negate()).minus(Special.logNormalDensity(z));
    }

    /** The method of Michael, Schucany and Haas. */
    static double sample(double mean, double shape, RandomGenerator random) {
        double z = random.nextGaussian();
        double half = mean * z * z / (2 * shape);
        double ratio = 1 + half + Math.sqrt(half * (2 + half));
        return random.nextDouble() * (1 + ratio) <= ratio ? mean / ratio : mean * ratio;
    }
}
