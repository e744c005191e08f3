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

/** An increment is inverse Gaussian with mean drift × Δ and shape lambda × Δ². */
final class InverseGaussianProcess implements StationaryProcess {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("drift", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("lambda", Link.LOG));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.drift()), 3 * Math.log(guess.drift()) - Math.log(guess.variance())};
    }

    @Override
    public Jet logDensity(double change, Jet span, Point at) {
        Jet root = at.linkedJet(1).minus(Math.log(change)).times(0.5);
        Jet z = at.linkedJet(0).negate().exp().times(change).minus(span).times(root.exp());
        return Special.logNormalDensity(z).plus(root).plus(span.log()).minus(Math.log(change));
    }

    @Override
    public Jet logCrossing(double distance, boolean crossed, Jet span, Point at) {
        Jet logSpan = span.log();
        return InverseGaussian.logTail(
                Jet.constant(Math.log(distance)),
                at.linkedJet(0).plus(logSpan),
                at.linkedJet(1).plus(logSpan.times(2)),
                !crossed);
    }

    @Override
    public double sample(double span, Point at, RandomGenerator random) {
        return InverseGaussian.sample(at.value(0) * span, at.value(1) * span * span, random);
    }

    @Override
    public double drift(Point at) {
        return at.value(0);
    }

    @Override
    public Optional<double[][]> information(double span, Point at) {
        double signal = span * Math.exp(at.linked(1) - at.linked(0));
        return Optional.of(new double[][] {{signal, 0, signal}, {0, 0.5, 1}, {signal, 1, signal + 2}});
    }

    @Override
    public Optional<String> objection(double change) {
        return change > 0
                ? Optional.empty()
                : Optional.of("Under the inverse Gaussian process every reading is past the one before."
                        + " For noisy readings use the model 'wiener-process'.");
    }
}
