package dev.perdure.internal.accelerate;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;

/** A life that stress simply stretches. Its cumulative hazard is the exposure itself, so no other law is needed to compare two conditions. */
final class BareLife implements LifeModel {
    static final String NAME = "life";

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of(NAME, Link.LOG, Parameter.Acceleration.LOG_LIFE));
    }

    private static Jet exposure(double time, Point at) {
        return at.linkedJet(0).negate().plus(Math.log(time)).exp();
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(exposure(time, at).negate());
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(exposure(time, at).plus(at.linkedJet(0)).negate());
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.life())};
    }
}
