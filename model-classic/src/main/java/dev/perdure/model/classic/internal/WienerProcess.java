package dev.perdure.model.classic.internal;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StationaryProcess;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** An increment is normal with mean drift × Δ and variance sigma² × Δ; life is the inverse Gaussian first passage. */
final class WienerProcess implements StationaryProcess {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("drift", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("sigma", Link.LOG));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.drift()), Math.log(guess.variance()) / 2};
    }

    @Override
    public Jet logDensity(double change, Jet span, Point at) {
        Jet logSpread = at.linkedJet(1).plus(span.log().times(0.5));
        return Special.logNormalDensity(at.jet(0)
                        .times(span)
                        .minus(change)
                        .times(logSpread.negate().exp()))
                .minus(logSpread);
    }

    @Override
    public Jet logCrossing(double distance, boolean crossed, Jet span, Point at) {
        return InverseGaussian.logTail(
                span.log(),
                at.linkedJet(0).negate().plus(Math.log(distance)),
                at.linkedJet(1).minus(Math.log(distance)).times(-2),
                crossed);
    }

    @Override
    public double sample(double span, Point at, RandomGenerator random) {
        return at.value(0) * span + at.value(1) * Math.sqrt(span) * random.nextGaussian();
    }

    @Override
    public double drift(Point at) {
        return at.value(0);
    }

    @Override
    public Optional<double[][]> information(double span, Point at) {
        double signal = span * Math.exp(2 * (at.linked(0) - at.linked(1)));
        return Optional.of(new double[][] {{signal, 0, signal}, {0, 2, 1}, {signal, 1, signal + 0.5}});
    }
}
