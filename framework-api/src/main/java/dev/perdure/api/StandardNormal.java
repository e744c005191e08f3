package dev.perdure.api;

/**
 * The standard normal distribution, through Mills' ratio R = S/f, so that no tail underflows. R' = zR − 1 gives its
 * Taylor series about any point; far out, Laplace's continued fraction takes over.
 */
final class StandardNormal implements StandardDistribution {
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;
    private static final int KNOTS_PER_UNIT = 16;
    private static final int FAR = 8;
    private static final int TERMS = 10;
    private static final double[][] SERIES = series();

    /** Steps inwards from the continued fraction: in that direction errors die out. */
    private static double[][] series() {
        double[][] series = new double[FAR * KNOTS_PER_UNIT + 1][2 * TERMS];
        double ratio = 1 / (FAR + hazardExcess(FAR));
        for (int knot = series.length - 1; knot >= 0; knot--) {
            double z = (double) knot / KNOTS_PER_UNIT;
            double[] terms = series[knot];
            terms[0] = ratio;
            terms[1] = z * ratio - 1;
            for (int n = 2; n < terms.length; n++) {
                terms[n] = (z * terms[n - 1] + terms[n - 2]) / n;
            }
            ratio = polynomial(terms, terms.length, -1.0 / KNOTS_PER_UNIT);
        }
        return series;
    }

    private static double polynomial(double[] terms, int count, double x) {
        double sum = 0;
        for (int n = count - 1; n >= 0; n--) {
            sum = sum * x + terms[n];
        }
        return sum;
    }

    /** The hazard less z, for z of at least FAR. */
    private static double hazardExcess(double z) {
        double tail = 0;
        for (int n = 20; n >= 1; n--) {
            tail = n / (z + tail);
        }
        return tail;
    }

    private static double millsRatio(double z) {
        if (!(z < FAR)) {
            return 1 / (z + hazardExcess(z));
        }
        int knot = (int) (z * KNOTS_PER_UNIT + 0.5);
        return polynomial(SERIES[knot], TERMS, z - (double) knot / KNOTS_PER_UNIT);
    }

    @Override
    public void logDensity(double z, Derivatives out) {
        out.set(-0.5 * z * z - LOG_ROOT_TWO_PI, -z, -1);
    }

    @Override
    public void logSurvival(double z, Derivatives out) {
        double logDensity = -0.5 * z * z - LOG_ROOT_TWO_PI;
        if (z >= 0) {
            double excess = z < FAR ? 1 / millsRatio(z) - z : hazardExcess(z);
            double hazard = z + excess;
            out.set(logDensity - Math.log(hazard), -hazard, -hazard * excess);
        } else {
            double density = Math.exp(logDensity);
            double below = density * millsRatio(-z);
            double hazard = density / (1 - below);
            out.set(NearZero.log1p(-below), -hazard, -hazard * (hazard - z));
        }
    }

    @Override
    public void logCdf(double z, Derivatives out) {
        logSurvival(-z, out);
        out.setFirst(0, -out.first(0));
    }

    @Override
    public double quantile(double p) {
        if (p <= 0 || p >= 1 || p == 0.5) {
            return Link.LOGIT.apply(p);
        }
        double target = Math.log(Math.min(p, 1 - p));
        // ln S is concave, so Newton's steps from above never overshoot.
        double z = Math.sqrt(-2 * target);
        for (int i = 0; i < 50; i++) {
            double ratio = millsRatio(Math.max(z, 0));
            double step = (-0.5 * z * z - LOG_ROOT_TWO_PI + Math.log(ratio) - target) * ratio;
            z += step;
            if (Math.abs(step) < 1e-9) {
                break;
            }
        }
        return p < 0.5 ? -z : z;
    }
}
