package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import java.util.List;
import java.util.OptionalDouble;

/** f = x^shape e^−x / (t Γ(shape)), with x = t/scale. */
final class Gamma implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE), Parameter.of("shape", Link.LOG));
    }

    private static Jet logScaled(double time, Point at) {
        return at.linkedJet(0).negate().plus(Math.log(time));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(Special.logGammaUpper(at.jet(1), logScaled(time, at)));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(Special.logGammaLower(at.jet(1), logScaled(time, at)));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(Special.logGammaKernel(at.jet(1), logScaled(time, at)).minus(Math.log(time)));
    }

    @Override
    public double[] start(Guess guess) {
        double shape = Math.max(1 / guess.spread(), 1 / (guess.spread() * guess.spread()));
        return new double[] {Math.log(guess.life() / shape), Math.log(shape)};
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(at.value(0) * at.value(1));
    }
}
