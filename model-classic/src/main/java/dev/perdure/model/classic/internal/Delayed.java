package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Setting;
import dev.perdure.api.StandardDistribution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A location-scale law of t − threshold. */
final class Delayed implements LifeModel {
    private static final int THRESHOLD = 2;

    private final String plainName;
    private final LocationScaleModel plain;
    /** The derivative of ln(1 / sigma) in the second parameter. */
    private final double sign;

    Delayed(String plainName, LocationScaleModel plain) {
        this.plainName = plainName;
        this.plain = plain;
        this.sign = -plain.linkedOf(0, Math.E)[1];
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(plain.parameters());
        parameters.add(Parameter.of("threshold", Link.LOG).withLimit(0, "the plain " + plainName + " law"));
        return parameters;
    }

    @Override
    public double supportStart(Point at) {
        return at.value(THRESHOLD);
    }

    private static Jet logAge(double time, Point at) {
        double age = time - at.value(THRESHOLD);
        double pull = at.value(THRESHOLD) / age;
        return at.linkedJet(THRESHOLD).apply(Math.log(age), -pull, -pull * (1 + pull));
    }

    private Jet z(Jet logAge, Point at) {
        double precision = sign > 0 ? at.value(1) : 1 / at.value(1);
        return logAge.minus(at.linkedJet(0)).times(at.linkedJet(1).apply(precision, sign * precision, precision));
    }

    /** The function of z whose value and derivatives the standard distribution has just written. */
    private static Jet written(Jet z, Derivatives out) {
        return z.apply(out.value(), out.first(0), out.second(0, 0));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        if (time <= supportStart(at)) {
            out.set(0);
            return;
        }
        Jet z = z(logAge(time, at), at);
        paper().logSurvival(z.value(), out);
        out.set(written(z, out));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        if (time <= supportStart(at)) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        Jet z = z(logAge(time, at), at);
        paper().logCdf(z.value(), out);
        out.set(written(z, out));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        if (time <= supportStart(at)) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        Jet logAge = logAge(time, at);
        Jet z = z(logAge, at);
        paper().logDensity(z.value(), out);
        Jet standard = written(z, out).minus(logAge);
        out.set(sign > 0 ? standard.plus(at.linkedJet(1)) : standard.minus(at.linkedJet(1)));
    }

    private double[] start(Guess guess, double shareOfFirst) {
        double threshold = shareOfFirst * Math.min(guess.firstFailure(), guess.life());
        double rest = guess.life() - threshold;
        double[] linked = Arrays.copyOf(
                plain.linkedOf(
                        Math.log(rest), guess.spread() * Math.min(guess.life() / rest, 1 + 0.5 / guess.spread())),
                3);
        linked[THRESHOLD] = Math.log(threshold);
        return linked;
    }

    @Override
    public double[] start(Guess guess) {
        return start(guess, 0.5);
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        return List.of(start(guess, 0.9), start(guess, 0.99));
    }

    @Override
    public boolean hasSpikes() {
        return true;
    }

    @Override
    public Optional<Notice> spike(Point at, Guess guess) {
        double gap = 1 - at.value(THRESHOLD) / guess.firstFailure();
        return !(gap > 0 && gap < 1e-7)
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "unbounded-likelihood",
                                "The likelihood is unbounded: it grows without limit as the threshold nears the first failure, and has no maximum before that.")
                        .mend(
                                "Use the plain law (",
                                Setting.of("model", plainName),
                                "), fix the threshold at a value known from physics (",
                                Setting.of("fixed", "threshold", "VALUE"),
                                "), or give each time as the interval that it was rounded in."));
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.of(supportStart(at) + plain.quantile(p, at).orElseThrow());
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(supportStart(at) + plain.mean(at).orElseThrow());
    }

    @Override
    public StandardDistribution paper() {
        return plain.paper();
    }

    /** The law under a lognormal threshold model. */
    static final class PlainLognormal extends LocationScaleModel {
        PlainLognormal() {
            super(StandardDistribution.NORMAL, Form.LOG);
        }

        @Override
        public OptionalDouble mean(Point at) {
            return OptionalDouble.of(Math.exp(at.value(0) + at.value(1) * at.value(1) / 2));
        }
    }
}
