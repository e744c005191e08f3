package dev.perdure.internal.exposure;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import dev.perdure.api.Point;

/**
 * What one clock's parameter gains at the constant stress that ages a unit as much in a span, with derivatives in all parameters.
 * With η the stress's effect and κ the logarithm of the rate for each unit of η, that is S = ln E[exp(κη)] / κ. Not thread-safe.
 */
final class EquivalentStress {
    /** S over the last span. */
    final Derivatives shift;

    /** The logarithm of the rate at a time over the last span's. */
    final Derivatives ratio;

    final ExposureIntegral integral;
    private final AgeingRate.Clock clock;
    private final int slopes;

    /** Where the slopes start among the parameters. */
    private final int first;

    private final int size;

    /** From 0 to the end of the last span. */
    private double whole;

    EquivalentStress(AgeingRate pace, StressHistory course, int first) {
        this.clock = pace.clock;
        this.slopes = pace.slopes();
        this.first = first;
        this.size = first + slopes;
        this.integral = new ExposureIntegral(pace, course);
        this.shift = new Derivatives(size);
        this.ratio = new Derivatives(size);
    }

    /** False if the unit does not age in (from, to]. */
    boolean over(double from, double to, Point at) {
        integral.use(at, first);
        if (!integral.over(from, to)) {
            return false;
        }
        if (clock.power() >= 0 && from > 0) {
            onPowerClock(from, to, at);
        } else {
            write();
            whole = shift.value();
        }
        return true;
    }

    /** From the integral's moments. κ is ±exp(−λ), for the logarithm λ of the power. */
    private void write() {
        shift.set(integral.shift);
        for (int j = 0; j < slopes; j++) {
            shift.setFirst(first + j, integral.mean[j]);
            for (int l = 0; l <= j; l++) {
                shift.setSecond(first + j, first + l, integral.steepness * integral.covariance(j, l));
            }
        }
        int power = clock.power();
        if (power >= 0) {
            double gap = integral.shift - integral.meanEffect();
            shift.setFirst(power, gap);
            shift.setSecond(power, power, gap + integral.steepness * integral.varianceOfEffect());
            for (int j = 0; j < slopes; j++) {
                shift.setSecond(first + j, power, -integral.steepness * integral.withEffect(j));
            }
        }
    }

    /** Wear follows a power of the whole exposure, so a later span gains the difference of two such powers. */
    private void onPowerClock(double from, double to, Point at) {
        Jet earlier = integral.over(0, from) ? asJet() : null;
        integral.over(0, to);
        Jet later = asJet();
        Jet logShare = Jet.variable(at.linked(clock.power()), clock.power(), size)
                .exp()
                .times(Math.log(from / to));
        Jet left = earlier == null
                ? Jet.constant(0)
                : earlier.minus(later)
                        .times(clock.sign())
                        .plus(logShare)
                        .exp()
                        .negate()
                        .log1p();
        shift.set(later.plus(left.minus(logShare.exp().negate().log1p()).times(clock.sign())));
        whole = later.value();
    }

    private Jet asJet() {
        write();
        Jet sum = Jet.constant(shift.value());
        for (int i = 0; i < size; i++) {
            Jet slope = Jet.constant(shift.first(i));
            for (int j = 0; j < size; j++) {
                slope = slope.plus(Jet.variable(0, j, size).times(shift.second(i, j) / 2));
            }
            sum = sum.plus(slope.times(Jet.variable(0, i, size)));
        }
        return sum;
    }

    /** Sets {@link #ratio} for the end of the last span. Only a process's life starts later than 0, and its density needs no derivatives. */
    void ratioAt(double time) {
        double steepness = integral.steepness;
        double logRatio = integral.logRatioAt(time);
        ratio.set(logRatio + clock.sign() * (whole - shift.value()));
        for (int j = 0; j < slopes; j++) {
            ratio.setFirst(first + j, steepness * (integral.term(j) - integral.mean[j]));
            for (int l = 0; l <= j; l++) {
                ratio.setSecond(first + j, first + l, -steepness * steepness * integral.covariance(j, l));
            }
        }
        int power = clock.power();
        if (power >= 0) {
            double aboveMean = logRatio + steepness * (integral.shift - integral.meanEffect());
            ratio.setFirst(power, -aboveMean);
            ratio.setSecond(power, power, aboveMean - steepness * steepness * integral.varianceOfEffect());
            for (int j = 0; j < slopes; j++) {
                ratio.setSecond(
                        first + j, power, steepness * steepness * integral.withEffect(j) - ratio.first(first + j));
            }
        }
    }

    /** From a term of the model's own parameters at the equivalent stress, to the same in all parameters. */
    void chain(Derivatives own, Derivatives out) {
        int p = clock.parameter();
        out.set(own.value());
        for (int i = 0; i < size; i++) {
            double mixed = i < first ? own.second(p, i) : 0;
            out.setFirst(i, (i < first ? own.first(i) : 0) + through(own.first(p), shift.first(i)));
            for (int j = 0; j <= i; j++) {
                double direct = i < first ? own.second(i, j) : 0;
                double inSlope = (j < first ? own.second(p, j) : 0) + through(own.second(p, p), shift.first(j));
                out.setSecond(
                        i,
                        j,
                        direct
                                + through(inSlope, shift.first(i))
                                + through(mixed, shift.first(j))
                                + through(own.first(p), shift.second(i, j)));
            }
        }
    }

    /** A derivative that overflows must not spoil the parameters that it does not reach. */
    private static double through(double outer, double inner) {
        return inner == 0 ? 0 : outer * inner;
    }
}
