package dev.perdure;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;

/** 1 − S = fraction × (1 − exp(−t / mean)): only that fraction can ever fail, and it may be 1. */
final class LimitedFailure implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("mean", Link.LOG, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("fraction", Link.LOGIT).withLimit(1, "every unit can fail"));
    }

    private static boolean allCanFail(Point at) {
        return at.linked(1) == Double.POSITIVE_INFINITY;
    }

    private static Jet logFraction(Point at) {
        return allCanFail(at) ? Jet.constant(0) : SmallModels.logShare(at.linkedJet(1));
    }

    private static Jet logWaiting(double time, Point at) {
        return at.linkedJet(0).negate().exp().times(-time);
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        Jet waiting = logFraction(at).plus(logWaiting(time, at));
        out.set(
                allCanFail(at)
                        ? waiting
                        : SmallModels.logShare(at.linkedJet(1).negate()).logAddExp(waiting));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(logFraction(at).plus(logWaiting(time, at).logComplement()));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(logFraction(at).plus(logWaiting(time, at)).minus(at.linkedJet(0)));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.life()), Link.LOGIT.apply(guess.share())};
    }
}
