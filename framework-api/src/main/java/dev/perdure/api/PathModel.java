package dev.perdure.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link WearPath} as a model. Its parameters are the path's own, then {@code start}, any {@code power}, and {@code noise}. As a life
 * distribution it is that of a destructive test: the share of the readings that are past failure. The engine alone calls it.
 *
 * @since 1.1
 */
public final class PathModel implements LifeModel {
    /** What the value that counts as failure is. */
    enum Criterion {
        CHANGE,
        LEVEL,
        SHARE
    }

    private final WearPath path;
    private final boolean power;
    private final boolean log;
    private final double sign;
    private final double failure;
    private final Criterion criterion;
    private final List<Parameter> parameters;
    private final int start;
    private final int noise;

    PathModel(WearPath path, boolean power, boolean log, double sign, double failure, Criterion criterion) {
        this.path = path;
        this.power = power;
        this.log = log;
        this.sign = sign;
        this.failure = failure;
        this.criterion = criterion;
        List<Parameter> all = new ArrayList<>(path.parameters());
        this.start = all.size();
        all.add(Parameter.of("start", Link.IDENTITY));
        if (power) {
            all.add(Parameter.of("power", Link.LOG));
        }
        this.noise = all.size();
        all.add(Parameter.of("noise", Link.LOG));
        this.parameters = List.copyOf(all);
    }

    /** For readings that rise or fall, and fail at a level or else after a change from their start. */
    public PathModel failing(boolean falling, double value, boolean atLevel) {
        return new PathModel(path, power, log, falling ? -1 : 1, value, atLevel ? Criterion.LEVEL : Criterion.CHANGE);
    }

    /**
     * For readings that rise or fall, and fail at a multiple of their own start.
     *
     * @since 1.2
     */
    public PathModel failingAtShare(boolean falling, double share) {
        return new PathModel(path, power, log, falling ? -1 : 1, share, Criterion.SHARE);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Covariate> covariates() {
        return path.covariates();
    }

    /**
     * See {@link WearPath#requirement}.
     *
     * @since 1.2
     */
    public String requirement(double startingResponse) {
        return path.requirement(startingResponse);
    }

    /** The place of {@code start} among the parameters. */
    public int startPlace() {
        return start;
    }

    /** A reading on the scale of the path; NaN or infinite if it has no place there. */
    public double response(double reading) {
        return log ? Math.log(reading) : reading;
    }

    /** The reverse of that. */
    public double reading(double response) {
        return log ? Math.exp(response) : response;
    }

    private Jet rise(Jet time, Point at) {
        if (time.value() == 0) {
            return Jet.constant(0);
        }
        Jet rise = path.rise(power ? time.pow(at.jet(start + 1)) : time, at.jet(start), at);
        // Whatever derivatives led to infinity are NaN.
        return rise.value() == Double.POSITIVE_INFINITY ? Jet.constant(rise.value()) : rise;
    }

    /** The true response at a time. */
    public Jet truth(double time, Point at) {
        Jet rise = rise(Jet.constant(time), at);
        return sign > 0 ? at.jet(start).plus(rise) : at.jet(start).minus(rise);
    }

    /** How far the true response is past failure at a time. */
    public Jet margin(Jet time, Point at) {
        Jet distance = distanceToFailure(at.jet(start));
        // A logarithm that falls never gets past a reading of 0.
        if (!Double.isFinite(distance.value())) {
            return Jet.constant(Double.NEGATIVE_INFINITY);
        }
        Jet rise = rise(time, at);
        return Double.isInfinite(rise.value()) ? rise : rise.minus(distance);
    }

    private Jet distanceToFailure(Jet from) {
        if (criterion == Criterion.SHARE) {
            return log ? Jet.constant(sign * Math.log(failure)) : from.times(sign * (failure - 1));
        }
        if (criterion == Criterion.LEVEL) {
            return from.negate().plus(response(failure)).times(sign);
        }
        return log ? from.negate().exp().times(sign * failure).log1p().times(sign) : Jet.constant(failure);
    }

    /** The slope of that margin in time. */
    public double speed(double time, Point at) {
        return margin(Jet.variable(0, 0, 1).exp().times(time), new Constants(at))
                        .first(0)
                / time;
    }

    /** Writes the log-density of a reading. It takes no jet of the noise, so the point's jets may leave that out. */
    public void logReadingDensity(double time, double reading, Point at, Derivatives out) {
        Jet truth = truth(time, at);
        double precision = 1 / at.value(noise);
        double response = response(reading);
        double z = (response - truth.value()) * precision;
        out.set(-z * z / 2 - at.linked(noise) - 0.918_938_533_204_672_7 - (log ? response : 0));
        if (at.linkedJet(start).first(start) == 0 || Double.isInfinite(z)) {
            return;
        }
        for (int i = 0; i < noise; i++) {
            double slope = truth.first(i) * precision;
            out.setFirst(i, z * slope);
            out.setSecond(noise, i, -2 * z * slope);
            for (int j = 0; j <= i; j++) {
                out.setSecond(i, j, (z * truth.second(i, j) - slope * truth.first(j)) * precision);
            }
        }
        out.setFirst(noise, z * z - 1);
        out.setSecond(noise, noise, -2 * z * z);
    }

    private Jet z(double time, Point at) {
        Jet z = margin(Jet.constant(time), at).dividedBy(at.jet(noise));
        return Math.abs(z.value()) < 1e50 ? z : Jet.constant(Math.signum(z.value()) * 1e50);
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(Special.logNormalCdf(z(time, at).negate()));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(Special.logNormalCdf(z(time, at)));
    }

    /** No fit uses it, so it has no derivatives. */
    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(Special.logNormalDensity(z(time, new Constants(at))).value()
                + Math.log(speed(time, at))
                - at.linked(noise));
    }

    @Override
    public double[] start(Guess guess) {
        double[] values = Arrays.copyOf(path.start(guess), parameters.size());
        values[start] = guess.level();
        values[noise] = Math.log(guess.variance() * guess.life()) / 2;
        return values;
    }

    @Override
    public StandardDistribution paper() {
        return StandardDistribution.NORMAL;
    }
}
