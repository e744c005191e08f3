package dev.perdure.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A life model in which z = (y − location) / sigma follows a standard distribution, y being time or its logarithm.
 * It runs without allocation. Use it as it is, or extend it to add closed forms.
 *
 * @since 1.0
 */
public class LocationScaleModel implements LifeModel {
    /** How the family is written. */
    public enum Form {
        /** {@code mu} and {@code sigma}, of time itself. */
        PLAIN,
        /** {@code mu} and {@code sigma}, of the logarithm of time. */
        LOG,
        /** {@code scale} = e^location and {@code shape} = 1 / sigma, on the logarithm of time. */
        SCALE_SHAPE
    }

    private final StandardDistribution standard;
    private final Form form;
    private final List<Parameter> parameters;

    /** The family of a standard distribution. */
    public LocationScaleModel(StandardDistribution standard, Form form) {
        this.standard = standard;
        this.form = form;
        this.parameters = parameters(form);
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    private static List<Parameter> parameters(Form form) {
        if (form == Form.SCALE_SHAPE) {
            return List.of(
                    Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE), Parameter.of("shape", Link.LOG));
        }
        Parameter.Acceleration moves =
                form == Form.PLAIN ? Parameter.Acceleration.PLAIN : Parameter.Acceleration.LOG_LIFE;
        return List.of(Parameter.of("mu", Link.IDENTITY, moves), Parameter.of("sigma", Link.LOG));
    }

    @Override
    public final void logSurvival(double time, Point at, Derivatives out) {
        double z = standardise(time, at);
        standard.logSurvival(z, out);
        chain(z, at, 0, 0, out);
    }

    @Override
    public final void logCdf(double time, Point at, Derivatives out) {
        double z = standardise(time, at);
        standard.logCdf(z, out);
        chain(z, at, 0, 0, out);
    }

    @Override
    public final void logDensity(double time, Point at, Derivatives out) {
        double y = plainTime() ? time : Math.log(time);
        double z = (y - at.linked(0)) * precision(at);
        standard.logDensity(z, out);
        chain(z, at, sign() * at.linked(1) - (plainTime() ? 0 : y), sign(), out);
    }

    /**
     * The link-scale parameters of the law with this location and sigma.
     *
     * @since 1.1
     */
    public double[] linkedOf(double location, double sigma) {
        return new double[] {location, -sign() * Math.log(sigma)};
    }

    /** The z of a time. */
    protected final double standardise(double time, Point at) {
        return ((plainTime() ? time : Math.log(time)) - at.linked(0)) * precision(at);
    }

    private double precision(Point at) {
        return form == Form.SCALE_SHAPE ? at.value(1) : 1 / at.value(1);
    }

    /** The derivative of ln(1 / sigma) in the second parameter. */
    private double sign() {
        return form == Form.SCALE_SHAPE ? 1 : -1;
    }

    /** Turns derivatives in z into derivatives in the parameters, and adds the Jacobian of a density. */
    private void chain(double z, Point at, double logJacobian, double jacobianSlope, Derivatives out) {
        double precision = precision(at);
        double first = out.first(0);
        double second = out.second(0, 0);
        double mixed = first + second * z;
        out.set(out.value() + logJacobian, -first * precision, second * precision * precision);
        out.setFirst(1, sign() * first * z + jacobianSlope);
        out.setSecond(1, 0, -sign() * precision * mixed);
        out.setSecond(1, 1, z * mixed);
    }

    @Override
    public double[] start(Guess guess) {
        double sigma = plainTime() ? guess.life() * guess.spread() : guess.spread();
        return new double[] {plainTime() ? guess.life() : Math.log(guess.life()), -sign() * Math.log(sigma)};
    }

    @Override
    public final OptionalDouble quantile(double p, Point at) {
        double y = at.linked(0) + standard.quantile(p) / precision(at);
        return OptionalDouble.of(plainTime() ? y : Math.exp(y));
    }

    @Override
    public final boolean plainTime() {
        return form == Form.PLAIN;
    }

    @Override
    public final StandardDistribution paper() {
        return standard;
    }
}
