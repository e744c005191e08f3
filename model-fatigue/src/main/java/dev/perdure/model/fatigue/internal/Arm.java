package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import dev.perdure.api.StandardDistribution;

/**
 * One arm of the curve on which two lognormal variables add up to a total: the integral of φ(z) K(ζ) over the outer variable's z up to
 * the corner, where ζ is the inner variable's standard value on the curve. Derivatives are written out, since a fit spends its time here.
 */
final class Arm {
    /** K: the normal distribution function, its complement, or the density. */
    enum Kernel {
        BELOW,
        ABOVE,
        DENSITY
    }

    /** On the squared distance from the origin: where that is larger by this, the density is under 10⁻¹⁰ of its greatest. */
    static final double NEGLIGIBLE = 46;

    /** A panel spans so many of the integrand's own standard deviations, and so many times its distance from where the inner variable is 0. */
    private static final double WIDTH = 4.5;

    private static final double TO_SINGULARITY = 2;

    /** Further from the origin than this many panels are wide, a chance is 0 as a double, and its logarithm need only be rough. */
    private static final int MOST_PANELS = 120;

    /** Gauss and Legendre's rule of ten nodes on [−1, 1]: the upper half. */
    private static final double[] NODES = {
        0.1488743389816312, 0.4333953941292472, 0.6794095682990244, 0.8650633666889845, 0.9739065285171717
    };

    private static final double[] WEIGHTS = {
        0.2955242247147529, 0.2692667193099964, 0.2190863625159820, 0.1494513491505806, 0.0666713443086881
    };

    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

    /** The outer variable's standard value at the corner. */
    final double corner;

    private final Summand outer;
    private final Summand inner;
    private final double total;
    private final double innerAtCorner;
    private final Kernel kernel;
    private final boolean byInner;

    // The panels' ends from the corner down, and ζ there.
    private final double[] ends = new double[MOST_PANELS + 2];
    private final double[] inners = new double[MOST_PANELS + 2];
    private int count;

    // In the outer mean and log deviation, and then the inner.
    private final Derivatives sum = new Derivatives(4);
    private final double[] ofZeta = new double[4];
    private final double[] ofLog = new double[4];
    private final Derivatives logKernel = new Derivatives(1);
    private double value;

    /** The last flag weighs each step by the inner variable's step along the curve. */
    Arm(Summand outer, Summand inner, double total, Kernel kernel, boolean byInner) {
        this.outer = outer;
        this.inner = inner;
        this.total = total;
        this.kernel = kernel;
        this.byInner = byInner;
        this.innerAtCorner = total * (outer.sd() / (outer.sd() + inner.sd()));
        this.corner = outer.z(total * (inner.sd() / (outer.sd() + inner.sd())));
    }

    private double rest(double size) {
        return Math.max(innerAtCorner, total - size);
    }

    /** About −2 ln of the integrand. */
    private double squared(double z, double zeta) {
        double counted =
                switch (kernel) {
                    case BELOW -> Math.min(0, zeta);
                    case ABOVE -> Math.max(0, zeta);
                    case DENSITY -> zeta;
                };
        return z * z + counted * counted;
    }

    /** That at the corner, or where the outer variable is at its median. */
    double nearestKnown() {
        double atCorner = squared(corner, inner.z(innerAtCorner));
        return corner > 0 ? Math.min(atCorner, squared(0, inner.z(rest(outer.size(0))))) : atCorner;
    }

    /** Lays panels over all that is not negligible beside a point so near, and returns the nearest of their ends, or that. */
    double divide(double nearest) {
        double reach = Math.sqrt(nearest + NEGLIGIBLE);
        double least = nearest;
        double z = Math.min(corner, reach);
        for (boolean more = z > -reach; more && count < ends.length; count++) {
            double size = outer.size(z);
            double rest = rest(size);
            double zeta = inner.z(rest);
            ends[count] = z;
            inners[count] = zeta;
            least = Math.min(least, squared(z, zeta));
            more = z > -reach;
            double slope = outer.sd() * size / (inner.sd() * rest);
            double curvature = 1 + slope * slope + Math.min(reach, Math.abs(zeta)) * slope * outer.sd() * total / rest;
            double width =
                    Math.min(WIDTH / Math.sqrt(curvature), TO_SINGULARITY * Math.log1p(rest / size) / outer.sd());
            z = Math.max(-reach, z - Math.max(width, 2 * reach / MOST_PANELS));
        }
        return least;
    }

    /** Over e^top, with derivatives in whatever the two variables depend on. */
    Jet integral(double top, boolean slopes) {
        Jet[] parameters = {outer.mean(), outer.logSd(), inner.mean(), inner.logSd()};

        for (int i = 1; i < count; i++) {
            double high = ends[i - 1];
            double low = ends[i];
            // ζ rises as z falls, so no point of the panel is nearer than this.
            double nearest = squared(Math.max(low, Math.min(high, 0)), Math.max(inners[i - 1], Math.min(inners[i], 0)));
            for (int k = 0; k < 2 * NODES.length && nearest < NEGLIGIBLE - 2 * top; k++) {
                double half = (high - low) / 2;
                add(low + half + (k % 2 == 0 ? half : -half) * NODES[k / 2], half * WEIGHTS[k / 2], top, slopes);
            }
        }
        return slopes && value > 0 ? taylor(parameters) : Jet.constant(value);
    }

    private void add(double z, double weight, double top, boolean slopes) {
        double size = outer.size(z);
        double rest = rest(size);
        double zeta = inner.z(rest);
        switch (kernel) {
            case BELOW -> StandardDistribution.NORMAL.logCdf(zeta, logKernel);
            case ABOVE -> StandardDistribution.NORMAL.logSurvival(zeta, logKernel);
            case DENSITY -> StandardDistribution.NORMAL.logDensity(zeta, logKernel);
        }
        double ratio = size / rest;
        double mass = weight
                * Math.exp(logKernel.value() - z * z / 2 - LOG_ROOT_TWO_PI - top)
                * (byInner ? ratio * outer.sd() / inner.sd() : 1);
        value += mass;
        if (slopes && mass > 0) {
            addSlopes(mass, outer.sd() * z, zeta, ratio);
        }
    }

    /** The logarithm of the outer size moves by 1 with its mean, and by the offset with its log deviation. */
    private void addSlopes(double mass, double offset, double zeta, double ratio) {
        double first = logKernel.first(0);
        double step = byInner ? 1 : 0;
        ofZeta[0] = -ratio / inner.sd();
        ofZeta[1] = ofZeta[0] * offset;
        ofZeta[2] = -1 / inner.sd();
        ofZeta[3] = -zeta;
        ofLog[0] = first * ofZeta[0] + step * (1 + ratio);
        ofLog[1] = ofLog[0] * offset + step;
        ofLog[2] = first * ofZeta[2];
        ofLog[3] = first * ofZeta[3] - step;
        for (int i = 0; i < 4; i++) {
            sum.setFirst(i, sum.first(i) + mass * ofLog[i]);
            for (int j = 0; j <= i; j++) {
                addSecond(i, j, mass * (ofLog[i] * ofLog[j] + logKernel.second(0, 0) * ofZeta[i] * ofZeta[j]));
            }
            addSecond(3, i, -mass * first * ofZeta[i]);
        }
        double bend = (first * ofZeta[0] + step * ratio) * (1 + ratio);
        addSecond(0, 0, mass * bend);
        addSecond(1, 0, mass * bend * offset);
        addSecond(1, 1, mass * (bend * offset + ofLog[0]) * offset);
    }

    private void addSecond(int i, int j, double more) {
        sum.setSecond(i, j, sum.second(i, j) + more);
    }

    /** The chain rule, as the series to the second order in jets whose values are 0. */
    private Jet taylor(Jet[] parameters) {
        Jet series = Jet.constant(value);
        Jet[] moves = new Jet[parameters.length];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = parameters[i].minus(parameters[i].value());
            Jet slope = moves[i].apply(sum.first(i), sum.second(i, i) / 2, 0);
            for (int j = 0; j < i; j++) {
                slope = slope.plus(moves[j].times(sum.second(i, j)));
            }
            series = series.plus(slope.times(moves[i]));
        }
        return series;
    }
}
