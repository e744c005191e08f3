package dev.perdure;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;
import java.util.Optional;

/** A Weibull law of t − threshold. With a shape below 1 its likelihood has a spike at the first failure. */
final class ThresholdWeibull implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("shape", Link.LOG),
                Parameter.of("threshold", Link.LOG).withLimit(0, "the plain law"));
    }

    @Override
    public double supportStart(Point at) {
        return at.value(2);
    }

    private static Jet logAge(double time, Point at) {
        return at.value(2) == 0
                ? Jet.constant(Math.log(time))
                : at.jet(2).negate().plus(time).log();
    }

    private static Jet z(double time, Point at) {
        return logAge(time, at).minus(at.linkedJet(0)).times(at.jet(1));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(time <= supportStart(at) ? Jet.constant(0) : z(time, at).exp().negate());
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        if (time <= supportStart(at)) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        Jet z = z(time, at);
        out.set(z.minus(z.exp()).plus(at.linkedJet(1)).minus(logAge(time, at)));
    }

    private static double[] start(Guess guess, double shareOfFirst) {
        double threshold = shareOfFirst * Math.min(guess.firstFailure(), guess.life());
        return new double[] {Math.log(guess.life() - threshold), -Math.log(guess.spread()), Math.log(threshold)};
    }

    @Override
    public double[] start(Guess guess) {
        return start(guess, 0.5);
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        return List.<double[]>of(start(guess, 0.9));
    }

    @Override
    public boolean hasSpikes() {
        return true;
    }

    @Override
    public Optional<Notice> spike(Point at, Guess guess) {
        double gap = 1 - supportStart(at) / guess.firstFailure();
        return gap > 0 && gap < 1e-7
                ? Optional.of(Notice.of("unbounded-likelihood", "The threshold has closed on the first failure."))
                : Optional.empty();
    }
}
