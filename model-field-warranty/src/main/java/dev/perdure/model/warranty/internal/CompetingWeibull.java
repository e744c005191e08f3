package dev.perdure.model.warranty.internal;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Independent causes with S_j = exp(−rate[j] t^shape[j]); without shapes, each is 1. A cause's parameters meet no
 * other's in the likelihood of a known cause, so its derivatives are written out.
 */
final class CompetingWeibull implements CompetingModel {
    private final boolean shaped;
    // What follows a parameter's name for each cause.
    private final List<String> labels;
    // The causes that end life: all of them, or one alone.
    private final int first;
    private final int last;

    CompetingWeibull(boolean shaped) {
        this(shaped, List.of(""), 0, 0);
    }

    private CompetingWeibull(boolean shaped, List<String> labels, int first, int last) {
        this.shaped = shaped;
        this.labels = labels;
        this.first = first;
        this.last = last;
    }

    @Override
    public CompetingModel withCauses(List<String> causes) {
        return causes.isEmpty()
                ? new CompetingWeibull(shaped)
                : new CompetingWeibull(
                        shaped, causes.stream().map(cause -> "[" + cause + "]").toList(), 0, causes.size() - 1);
    }

    @Override
    public LifeModel alone(int cause) {
        return new CompetingWeibull(shaped, labels, cause, cause);
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        labels.forEach(
                label -> parameters.add(Parameter.of("rate" + label, Link.LOG, Parameter.Acceleration.LOG_RATE)));
        if (shaped) {
            labels.forEach(label -> parameters.add(Parameter.of("shape" + label, Link.LOG)));
        }
        return parameters;
    }

    private int shapeOf(int cause) {
        return labels.size() + cause;
    }

    private double shape(int cause, Point at) {
        return shaped ? at.value(shapeOf(cause)) : 1;
    }

    /** Writes ln S, plus the logarithm of one cause's hazard unless that is −1. */
    private void write(int failedBy, double logTime, Point at, Derivatives out) {
        double value = 0;
        out.set(0);
        for (int cause = first; cause <= last; cause++) {
            double power = shape(cause, at) * logTime;
            double hazard = Math.exp(at.linked(cause) + power);
            double failed = cause == failedBy ? 1 : 0;
            if (cause == failedBy) {
                value += at.linked(cause) + power - logTime + (shaped ? at.linked(shapeOf(cause)) : 0) - hazard;
            } else {
                value -= hazard;
            }
            out.setFirst(cause, failed - hazard);
            out.setSecond(cause, cause, -hazard);
            if (shaped) {
                out.setFirst(shapeOf(cause), failed + (failed - hazard) * power);
                out.setSecond(shapeOf(cause), cause, -hazard * power);
                out.setSecond(shapeOf(cause), shapeOf(cause), (failed - hazard - hazard * power) * power);
            }
        }
        out.set(value, out.first(0), out.second(0, 0));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        write(-1, Math.log(time), at, out);
    }

    @Override
    public void logCauseDensity(int cause, double time, Point at, Derivatives out) {
        write(cause, Math.log(time), at, out);
    }

    /** ln S plus the logarithm of the sum of the hazards, whose derivatives are moments under the causes' shares. */
    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        double logTime = Math.log(time);
        write(-1, logTime, at, out);
        double[] shares = new double[last + 1];
        double largest = Double.NEGATIVE_INFINITY;
        for (int cause = first; cause <= last; cause++) {
            shares[cause] = at.linked(cause) + shape(cause, at) * logTime + (shaped ? at.linked(shapeOf(cause)) : 0);
            largest = Math.max(largest, shares[cause]);
        }
        double sum = 0;
        for (int cause = first; cause <= last; cause++) {
            shares[cause] = shares[cause] == largest ? 1 : Math.exp(shares[cause] - largest);
            sum += shares[cause];
        }
        for (int cause = first; cause <= last; cause++) {
            shares[cause] /= sum;
            addShare(cause, shares, logTime, at, out);
        }
        out.set(out.value() + largest + Math.log(sum) - logTime, out.first(0), out.second(0, 0));
    }

    /** Adds the derivatives in a cause's own parameters, and across to those of the causes before it. */
    private void addShare(int cause, double[] shares, double logTime, Point at, Derivatives out) {
        double share = shares[cause];
        double spread = share * (1 - share);
        double power = shape(cause, at) * logTime;
        int own = shapeOf(cause);
        out.setFirst(cause, out.first(cause) + share);
        out.setSecond(cause, cause, out.second(cause, cause) + spread);
        if (shaped) {
            out.setFirst(own, out.first(own) + share * (1 + power));
            out.setSecond(own, cause, out.second(own, cause) + spread * (1 + power));
            out.setSecond(own, own, out.second(own, own) + spread * (1 + power) * (1 + power) + share * power);
        }
        for (int other = first; other < cause; other++) {
            double both = -share * shares[other];
            out.setSecond(cause, other, both);
            if (shaped) {
                double theirs = 1 + shape(other, at) * logTime;
                out.setSecond(own, other, both * (1 + power));
                out.setSecond(cause, shapeOf(other), both * theirs);
                out.setSecond(own, shapeOf(other), both * (1 + power) * theirs);
            }
        }
    }

    @Override
    public double[] start(Guess guess) {
        double shape = shaped ? 1 / guess.spread() : 1;
        double[] linked = new double[(shaped ? 2 : 1) * labels.size()];
        Arrays.fill(linked, Math.log(shape));
        Arrays.fill(linked, 0, labels.size(), -shape * Math.log(guess.life()) - Math.log(labels.size()));
        return linked;
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        double logHazard = Math.log(-Math.log1p(-p));
        if (!shaped) {
            return OptionalDouble.of(Math.exp(logHazard)
                    / IntStream.rangeClosed(first, last).mapToDouble(at::value).sum());
        }
        return first == last
                ? OptionalDouble.of(Math.exp((logHazard - at.linked(first)) / shape(first, at)))
                : OptionalDouble.empty();
    }

    /** The first of the causes' own lives. */
    @Override
    public OptionalDouble sample(Point at, RandomGenerator random) {
        double earliest = Double.POSITIVE_INFINITY;
        for (int cause = first; cause <= last; cause++) {
            earliest = Math.min(earliest, (Math.log(random.nextExponential()) - at.linked(cause)) / shape(cause, at));
        }
        return OptionalDouble.of(Math.exp(earliest));
    }

    /** Each cause's usual Weibull scale. */
    @Override
    public List<Derived> derived() {
        return IntStream.rangeClosed(first, last)
                .mapToObj(cause -> new Derived(
                        "scale" + labels.get(cause), Link.LOG, at -> Math.exp(-at.linked(cause) / shape(cause, at))))
                .toList();
    }
}
