package dev.perdure.model.paths.internal;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.WearPath;
import java.util.List;

/** A rise of span × (1 − exp(−rate × t)), as when a first-order reaction uses up what it feeds on. */
final class SaturatingPath implements WearPath {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("span", Link.LOG));
    }

    @Override
    public Jet rise(Jet time, Jet start, Point at) {
        Jet spent = at.jet(0).times(time);
        double gone = -Math.expm1(-spent.value());
        double left = gone < 0.9 ? 1 - gone : Math.exp(-spent.value());
        return spent.value() > 700 ? at.jet(1) : at.jet(1).times(spent.apply(gone, left, -left));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {-Math.log(guess.life()), Math.log(1.6 * guess.drift() * guess.life())};
    }
}
