package dev.perdure.model.classic.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.SpecialCase;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Prentice's form: with k = lambda⁻² and w = (ln t − mu)/sigma, k e^(lambda w) is Gamma(k). Near lambda = 0, where k has
 * no bound, the formulas are in z = w √(2h(lambda w)), with h(x) = (e^x − 1 − x)/x², which is w itself at 0.
 */
final class GeneralizedGamma implements LifeModel {
    private static final int LAMBDA = 2;
    private static final double STIRLING_BELOW = 0.25;
    private static final double TEMME_BELOW = 0.05;
    private static final double NEAR = 0.5;

    /** The Taylor coefficients of h. */
    private static final double[] H = DoubleStream.iterate(2, n -> n + 1)
            .limit(16)
            .map(n -> 1 / DoubleStream.iterate(2, k -> k <= n, k -> k + 1).reduce(1, (a, b) -> a * b))
            .toArray();
    /** What Stirling's formula leaves of ln Γ(k), in powers of 1/k. */
    private static final double[] STIRLING = {0, 1.0 / 12, 0, -1.0 / 360, 0, 1.0 / 1260, 0, -1.0 / 1680, 0, 1.0 / 1188};
    /** Temme's uniform expansion: a polynomial in lambda z for each power of 1/k. */
    private static final double[][] TEMME = {
        {
            -1.0 / 3,
            1.0 / 12,
            -2.0 / 135,
            1.0 / 864,
            1.0 / 2835,
            -139.0 / 777_600,
            1.0 / 25_515,
            -571.0 / 261_273_600,
            -281.0 / 151_559_100,
            163_879.0 / 197_522_841_600L,
            -5221.0 / 29_554_024_500L
        },
        {
            -1.0 / 540,
            -1.0 / 288,
            1.0 / 378,
            -77.0 / 77_760,
            1.0 / 4860,
            -1.0 / 2_488_320,
            -2743.0 / 151_559_100,
            41_969.0 / 5_486_745_600L
        },
        {25.0 / 6048, -139.0 / 51_840, 1.0 / 1296, 1.0 / 497_664, -6199.0 / 57_736_800},
        {101.0 / 155_520}
    };

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("mu", Link.IDENTITY, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("sigma", Link.LOG),
                Parameter.of("lambda", Link.IDENTITY));
    }

    private static Jet polynomial(double[] coefficients, Jet x) {
        double value = 0;
        double first = 0;
        double second = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            second = second * x.value() + 2 * first;
            first = first * x.value() + value;
            value = value * x.value() + coefficients[n];
        }
        return x.apply(value, first, second);
    }

    private static Jet h(Jet x) {
        return Math.abs(x.value()) < NEAR
                ? polynomial(H, x)
                : x.expm1().minus(x).dividedBy(x.times(x));
    }

    private static Jet w(double time, Point at) {
        return Jet.constant(Math.log(time)).minus(at.linkedJet(0)).dividedBy(at.jet(1));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Jet w = w(time, at);
        Jet lambda = at.jet(LAMBDA);
        Jet x = lambda.times(w);
        if (x.value() > 700) {
            out.set(Double.NEGATIVE_INFINITY);
            return;
        }
        Jet square = lambda.times(lambda);
        Jet standard;
        if (Math.abs(lambda.value()) < STIRLING_BELOW) {
            standard = w.times(w)
                    .times(h(x))
                    .plus(polynomial(STIRLING, square))
                    .negate()
                    .minus(0.5 * Math.log(2 * Math.PI));
        } else {
            Jet logK = square.log().negate();
            standard = Special.logGammaKernel(logK.exp(), logK.plus(x)).minus(logK.times(0.5));
        }
        out.set(standard.minus(at.linkedJet(1)).minus(Math.log(time)));
    }

    private static Jet logTail(double time, Point at, boolean failed) {
        Jet w = w(time, at);
        Jet lambda = at.jet(LAMBDA);
        Jet x = lambda.times(w);
        Jet square = lambda.times(lambda);
        if (Math.abs(lambda.value()) >= TEMME_BELOW || Math.abs(x.value()) >= NEAR) {
            Jet logK = square.log().negate();
            return failed == (lambda.value() > 0)
                    ? Special.logGammaLower(logK.exp(), logK.plus(x))
                    : Special.logGammaUpper(logK.exp(), logK.plus(x));
        }
        Jet z = w.times(h(x).times(2).pow(0.5));
        Jet eta = lambda.times(z);
        Jet sum = Jet.constant(0);
        for (int power = TEMME.length - 1; power >= 0; power--) {
            sum = sum.times(square).plus(polynomial(TEMME[power], eta));
        }
        Jet normal = Special.logNormalCdf(failed ? z : z.negate());
        Jet correction = sum.times(lambda)
                .times(Special.logNormalDensity(z).minus(normal).exp());
        return normal.plus((failed ? correction.negate() : correction).log1p());
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logTail(time, at, false));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(logTail(time, at, true));
    }

    private static double[] start(Guess guess, double lambda) {
        return new double[] {Math.log(guess.life()), Math.log(guess.spread()), lambda};
    }

    @Override
    public double[] start(Guess guess) {
        return start(guess, 0.7);
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        return List.of(start(guess, -0.1), start(guess, -1), start(guess, 2.5));
    }

    /** e^mu k^−r Γ(k + r)/Γ(k), with r = sigma/lambda. For a large k that cancels, and the engine's integral is the more exact. */
    @Override
    public OptionalDouble mean(Point at) {
        double lambda = at.value(LAMBDA);
        double k = 1 / (lambda * lambda);
        double r = at.value(1) / lambda;
        if (lambda * at.value(1) <= -1) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return Math.abs(lambda) < TEMME_BELOW
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.exp(at.value(0)
                        - r * Math.log(k)
                        + Special.logGamma(Jet.constant(k + r)).value()
                        - Special.logGamma(Jet.constant(k)).value()));
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(
                new SpecialCase("classic:weibull", true),
                new SpecialCase("lognormal", true),
                new SpecialCase("classic:gamma", true));
    }
}
