package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;
import java.util.OptionalDouble;

/** S = exp(−t/mean). */
final class Exponential implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("mean", Link.LOG, Parameter.Acceleration.LOG_LIFE));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        double exposure = time / at.value(0);
        out.set(-exposure, exposure, -exposure);
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        double exposure = time / at.value(0);
        out.set(-exposure - at.linked(0), exposure - 1, -exposure);
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.life())};
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.of(-at.value(0) * Math.log1p(-p));
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(at.value(0));
    }
}
