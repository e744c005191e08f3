package dev.perdure.internal.numeric;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Functions whose derivatives are written out by hand, to climb and to sample. */
public final class Surfaces {
    private Surfaces() {}

    /** A point of a function of one variable. The curvature is the negated second derivative. */
    public static Quadratic point(double value, double slope, double curvature) {
        return new Quadratic(value, new double[] {slope}, new double[][] {{curvature}});
    }

    public static Function<double[], Quadratic> curve(DoubleFunction<Quadratic> function) {
        return at -> function.apply(at[0]);
    }

    /** f(x) + g(y). */
    public static Function<double[], Quadratic> sum(DoubleFunction<Quadratic> f, DoubleFunction<Quadratic> g) {
        return at -> {
            Quadratic a = f.apply(at[0]);
            Quadratic b = g.apply(at[1]);
            return new Quadratic(a.value + b.value, new double[] {a.gradient[0], b.gradient[0]}, new double[][] {
                {a.curvature[0][0], 0}, {0, b.curvature[0][0]}
            });
        };
    }

    /** −curvature × (x − centre)² / 2. */
    public static DoubleFunction<Quadratic> parabola(double centre, double curvature) {
        return x -> point(-curvature * (x - centre) * (x - centre) / 2, curvature * (centre - x), curvature);
    }

    /** −height × exp(−rate × x). */
    public static DoubleFunction<Quadratic> asymptote(double height, double rate) {
        return x -> {
            double gap = height * Math.exp(-rate * x);
            return point(-gap, rate * gap, rate * rate * gap);
        };
    }

    /** shape × x − eˣ: the log density of the logarithm of a gamma variable. */
    public static DoubleFunction<Quadratic> logGamma(double shape) {
        return x -> point(shape * x - Math.exp(x), shape - Math.exp(x), Math.exp(x));
    }

    /** −(x² + 2rxy + y²) / 2, whose least pivot is 1 − r². */
    public static Function<double[], Quadratic> bowl(double r) {
        return at -> new Quadratic(
                -(at[0] * at[0] + 2 * r * at[0] * at[1] + at[1] * at[1]) / 2,
                new double[] {-at[0] - r * at[1], -at[1] - r * at[0]},
                new double[][] {{1, r}, {r, 1}});
    }

    /** Rosenbrock's −steepness × (y − x²)² − pull × (1 − x)². Without a pull its ridge is level. */
    public static Function<double[], Quadratic> banana(double steepness, double pull) {
        return at -> {
            double x = at[0];
            double off = at[1] - x * x;
            return new Quadratic(
                    -steepness * off * off - pull * (1 - x) * (1 - x),
                    new double[] {4 * steepness * x * off + 2 * pull * (1 - x), -2 * steepness * off},
                    new double[][] {
                        {steepness * (8 * x * x - 4 * off) + 2 * pull, -4 * steepness * x},
                        {-4 * steepness * x, 2 * steepness}
                    });
        };
    }

    /** The same function, which notes each point that it is asked about. */
    static Function<double[], Quadratic> noting(List<double[]> asked, Function<double[], Quadratic> function) {
        return at -> {
            asked.add(at.clone());
            return function.apply(at);
        };
    }

    static Quadratic noisy(Quadratic exact, double noise) {
        exact.noise = noise;
        return exact;
    }
}
