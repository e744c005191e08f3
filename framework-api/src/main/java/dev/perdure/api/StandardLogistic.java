package dev.perdure.api;

/** The standard logistic distribution. */
final class StandardLogistic implements StandardDistribution {
    @Override
    public void logDensity(double z, Derivatives out) {
        double small = Math.exp(-Math.abs(z));
        double sum = 1 + small;
        out.set(
                -Math.abs(z) - 2 * NearZero.log1p(small),
                -Math.copySign((1 - small) / sum, z),
                -2 * small / (sum * sum));
    }

    @Override
    public void logSurvival(double z, Derivatives out) {
        double small = Math.exp(-Math.abs(z));
        double sum = 1 + small;
        out.set(-Math.max(z, 0) - NearZero.log1p(small), -(z > 0 ? 1 : small) / sum, -small / (sum * sum));
    }

    @Override
    public void logCdf(double z, Derivatives out) {
        logSurvival(-z, out);
        out.setFirst(0, -out.first(0));
    }

    @Override
    public double quantile(double p) {
        return Link.LOGIT.apply(p);
    }
}
