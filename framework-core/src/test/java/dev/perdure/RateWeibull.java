package dev.perdure;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;

/**
 * S = exp(−rate × t^shape), as an outsider would write it.
 *
 * @param rateName what it calls its rate
 */
public record RateWeibull(String rateName) implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of(rateName, Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("shape", Link.LOG));
    }

    private static Jet logCumulativeHazard(double time, Point at) {
        return at.linkedJet(0).plus(at.jet(1).times(Math.log(time)));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logCumulativeHazard(time, at).exp().negate());
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Jet log = logCumulativeHazard(time, at);
        out.set(log.plus(at.linkedJet(1)).minus(Math.log(time)).minus(log.exp()));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {-Math.log(guess.life()) / guess.spread(), -Math.log(guess.spread())};
    }
}
