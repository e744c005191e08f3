package dev.perdure.api;

/** The standard smallest extreme value distribution. */
final class StandardExtremeValue implements StandardDistribution {
    @Override
    public void logDensity(double z, Derivatives out) {
        double hazard = Math.exp(z);
        out.set(z - hazard, 1 - hazard, -hazard);
    }

    @Override
    public void logSurvival(double z, Derivatives out) {
        double hazard = Math.exp(z);
        out.set(-hazard, -hazard, -hazard);
    }

    @Override
    public void logCdf(double z, Derivatives out) {
        double hazard = Math.exp(z);
        if (z < -18) {
            out.set(z - hazard / 2, 1 - hazard / 2, -hazard / 2);
        } else if (hazard > 700) {
            out.set(0, 0, 0);
        } else {
            double surviving = Math.exp(-hazard);
            double failed = NearZero.complement(-hazard, surviving);
            double slope = hazard * surviving / failed;
            out.set(NearZero.logOfRest(surviving, failed), slope, slope * (1 - hazard - slope));
        }
    }

    @Override
    public double quantile(double p) {
        return Math.log(-Math.log1p(-p));
    }
}
