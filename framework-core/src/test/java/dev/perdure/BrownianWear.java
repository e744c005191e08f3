package dev.perdure;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StationaryProcess;
import java.util.List;
import java.util.random.RandomGenerator;

/** A Wiener process: a change over a span is normal, with mean drift × span and variance sigma² × span. */
final class BrownianWear implements StationaryProcess {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("drift", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("sigma", Link.LOG));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.drift()), Math.log(guess.variance()) / 2};
    }

    private static Jet spread(Jet span, Point at) {
        return at.jet(1).times(span.pow(0.5));
    }

    @Override
    public Jet logDensity(double change, Jet span, Point at) {
        Jet spread = spread(span, at);
        return Special.logNormalDensity(at.jet(0).times(span).minus(change).dividedBy(spread))
                .minus(spread.log());
    }

    /** By reflection: the path is past the distance now, or was and has come back. */
    @Override
    public Jet logCrossing(double distance, boolean crossed, Jet span, Point at) {
        Jet mean = at.jet(0).times(span);
        Jet past = mean.minus(distance).dividedBy(spread(span, at));
        Jet back = Special.logNormalCdf(
                        mean.plus(distance).dividedBy(spread(span, at)).negate())
                .plus(at.jet(0).times(2 * distance).dividedBy(at.jet(1).pow(2)));
        if (crossed) {
            return Special.logNormalCdf(past).logAddExp(back);
        }
        Jet before = Special.logNormalCdf(past.negate());
        return back.value() < before.value()
                ? before.plus(back.minus(before).logComplement())
                : Jet.constant(Double.NEGATIVE_INFINITY);
    }

    @Override
    public double sample(double span, Point at, RandomGenerator random) {
        return at.value(0) * span + at.value(1) * Math.sqrt(span) * random.nextGaussian();
    }

    @Override
    public double drift(Point at) {
        return at.value(0);
    }
}
