package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Derivatives;

/** One arm of a {@link CurveIntegral}'s curve, up to the corner where its slope is −1, by Gauss panels. It serves any shape of curve. */
final class Arm {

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

    /** The outer variable's standard value at the corner. */
    final double corner;

    private final Summand outer;
    private final Summand inner;
    private final double total;
    private final double innerAtCorner;
    private final CurveIntegral integral;

    // The panels' ends from the corner down, and ζ there.
    private final double[] ends = new double[MOST_PANELS + 2];
    private final double[] inners = new double[MOST_PANELS + 2];
    private int count;

    Arm(CurveIntegral integral) {
        this.integral = integral;
        this.outer = integral.outer;
        this.inner = integral.inner;
        this.total = integral.total;
        this.innerAtCorner = total * (outer.sd() / (outer.sd() + inner.sd()));
        this.corner = outer.z(total * (inner.sd() / (outer.sd() + inner.sd())));
    }

    private double rest(double size) {
        return Math.max(innerAtCorner, total - size);
    }

    /** About −2 ln of the integrand. */
    private double squared(double z, double zeta) {
        double counted =
                switch (integral.kernel) {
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
        double reach = Math.sqrt(nearest + CurveIntegral.NEGLIGIBLE);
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

    /** Over e^top. */
    void addTo(Derivatives sum, double top) {

        for (int i = 1; i < count; i++) {
            double high = ends[i - 1];
            double low = ends[i];
            // ζ rises as z falls, so no point of the panel is nearer than this.
            double nearest = squared(Math.max(low, Math.min(high, 0)), Math.max(inners[i - 1], Math.min(inners[i], 0)));
            for (int k = 0; k < 2 * NODES.length && nearest < CurveIntegral.NEGLIGIBLE - 2 * top; k++) {
                double half = (high - low) / 2;
                double z = low + half + (k % 2 == 0 ? half : -half) * NODES[k / 2];
                double size = outer.size(z);
                integral.add(z, size, rest(size), half * WEIGHTS[k / 2], top);
            }
        }
        integral.addTo(sum);
    }
}
