package dev.perdure.model.paths.internal;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.WearPath;
import java.util.List;

/** A rise of rate × t. */
final class LinearPath implements WearPath {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE));
    }

    @Override
    public Jet rise(Jet time, Jet start, Point at) {
        return at.jet(0).times(time);
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.drift())};
    }
}
