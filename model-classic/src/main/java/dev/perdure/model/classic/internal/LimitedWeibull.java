package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** 1 − S = fraction × (1 − exp(−(t/scale)^shape)): only that fraction of the units can ever fail. */
final class LimitedWeibull implements LifeModel {
    private static final int FRACTION = 2;

    private final Weibull weibull = new Weibull();

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(weibull.parameters());
        parameters.add(Parameter.of("fraction", Link.LOGIT).withLimit(1, "every unit can fail"));
        return parameters;
    }

    private static boolean allCanFail(Point at) {
        return at.linked(FRACTION) == Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the fraction for a sign of 1, and of the rest for −1. */
    private static Jet logShare(Point at, double sign) {
        if (allCanFail(at)) {
            return Jet.constant(sign > 0 ? 0 : Double.NEGATIVE_INFINITY);
        }
        return at.linkedJet(FRACTION).times(-sign).logAddExp(Jet.constant(0)).negate();
    }

    private static Jet logHazard(double time, Point at) {
        return at.linkedJet(0).negate().plus(Math.log(time)).times(at.jet(1));
    }

    private static Jet logFailed(double time, Point at) {
        Jet logHazard = logHazard(time, at);
        return logShare(at, 1)
                .plus(
                        logHazard.value() < -40
                                ? logHazard
                                : logHazard.exp().negate().logComplement());
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(logFailed(time, at));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        if (allCanFail(at)) {
            out.set(0);
            weibull.logSurvival(time, at, out);
            return;
        }
        Jet failed = logFailed(time, at);
        if (failed.value() < -0.7) {
            out.set(failed.logComplement());
            return;
        }
        Jet waiting = logShare(at, 1).minus(logHazard(time, at).exp());
        Jet immune = logShare(at, -1);
        out.set(waiting.value() < immune.value() - 700 ? immune : immune.logAddExp(waiting));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        if (allCanFail(at)) {
            out.set(0);
            weibull.logDensity(time, at, out);
            return;
        }
        Jet logHazard = logHazard(time, at);
        out.set(logShare(at, 1)
                .plus(at.linkedJet(1))
                .plus(logHazard)
                .minus(logHazard.exp())
                .minus(Math.log(time)));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.life()), -Math.log(guess.spread()), Link.LOGIT.apply(guess.share())};
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return p < at.value(FRACTION)
                ? weibull.quantile(p / at.value(FRACTION), at)
                : OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    public OptionalDouble mean(Point at) {
        return allCanFail(at) ? weibull.mean(at) : OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
}
