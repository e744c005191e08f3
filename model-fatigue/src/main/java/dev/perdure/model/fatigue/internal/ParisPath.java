package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.WearPath;
import java.util.List;

/**
 * Paris and Erdogan's law, da/dt = rate × a^exponent. With k = 1 − exponent and u = rate × t / a₀^k, ln(a / a₀) = ln(1 + k u) / k. Above
 * an exponent of 1 the crack is infinite from u = −1 / k.
 *
 * @param isLog whether the start and the rise are of the logarithm of the size
 */
record ParisPath(boolean isLog) implements WearPath {
    /** Below this, ln(1 + x) / x loses the digits of its derivatives, and so many terms of its series are exact. */
    private static final double SMALL = 0.01;

    private static final int TERMS = 9;

    /** At 1 or below no crack is ever infinite, so no start makes a reading impossible. */
    private static final double FIRST_EXPONENT = 0.8;

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("exponent", Link.LOG));
    }

    @Override
    public String requirement(double start) {
        return isLog || start > 0 ? "" : "a crack that starts at a size above 0";
    }

    @Override
    public Jet rise(Jet time, Jet start, Point at) {
        if (!isLog && start.value() <= 0) {
            return Jet.constant(0);
        }
        Jet k = at.jet(1).negate().plus(1);
        Jet u = at.linkedJet(0)
                .minus(k.times(isLog ? start : start.log()))
                .exp()
                .times(time);
        Jet x = k.times(u);
        if (x.value() <= -1 || u.value() == Double.POSITIVE_INFINITY) {
            return Jet.constant(Double.POSITIVE_INFINITY);
        }
        Jet growth = Math.abs(x.value()) > SMALL ? x.log1p().dividedBy(k) : u.times(logOverArgument(x));
        return isLog ? growth : start.times(growth.expm1());
    }

    private static Jet logOverArgument(Jet x) {
        double value = 0;
        double first = 0;
        double second = 0;
        for (int n = TERMS; n > 0; n--) {
            second = 2 * first - x.value() * second;
            first = value - x.value() * first;
            value = 1.0 / n - x.value() * value;
        }
        return x.apply(value, -first, second);
    }

    @Override
    public double[] start(Guess guess) {
        double rise = guess.drift() * guess.life();
        double size = guess.level() > 0 ? guess.level() : 1;
        double logSize = isLog ? guess.level() : Math.log(size);
        double k = 1 - FIRST_EXPONENT;
        double u = Math.expm1(k * (isLog ? rise : Math.log1p(rise / size))) / k;
        return new double[] {Math.log(u / guess.life()) + k * logSize, Math.log(FIRST_EXPONENT)};
    }
}
