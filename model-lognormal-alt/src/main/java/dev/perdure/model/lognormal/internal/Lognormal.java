package dev.perdure.model.lognormal.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;
import java.util.Optional;
import java.util.OptionalDouble;

/** The logarithm of life is normal with mean mu and standard deviation sigma. */
final class Lognormal extends LocationScaleModel {
    Lognormal() {
        super(StandardDistribution.NORMAL, Form.LOG);
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(Math.exp(at.value(0) + at.value(1) * at.value(1) / 2));
    }

    /** The paper's A, B and C, taken from (mu, sigma) to (mu, ln sigma). */
    @Override
    public Optional<double[][]> information(double duration, Point at) {
        double zeta = standardise(duration, at);
        Jet logSurvival = Special.logNormalCdf(Jet.variable(zeta, 0, 1).negate());
        double hazard = -logSurvival.first(0);
        double failed = -Math.expm1(logSurvival.value());
        double density = Math.exp(Special.logNormalDensity(Jet.constant(zeta)).value());
        double a = failed - density * (zeta - hazard);
        double b = -density * (1 + zeta * (zeta - hazard));
        double c = 2 * failed - zeta * density * (1 + zeta * zeta - hazard * zeta);
        double sigma = at.value(1);
        return Optional.of(new double[][] {{a / (sigma * sigma), b / sigma}, {b / sigma, c}});
    }
}
