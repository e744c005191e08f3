package example;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;
import java.util.List;

/** Fatigue life: F = Φ((√(t/scale) − √(scale/t)) / shape). */
final class BirnbaumSaunders implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE), Parameter.of("shape", Link.LOG));
    }

    /** (√(t/scale) + sign × √(scale/t)) / shape. */
    private static Jet roots(double time, Point at, double sign) {
        Jet half = at.linkedJet(0).minus(Math.log(time)).times(0.5);
        return half.negate().exp().plus(half.exp().times(sign)).dividedBy(at.jet(1));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(Special.logNormalCdf(roots(time, at, -1).negate()));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Jet logSlope = roots(time, at, 1).log().minus(Math.log(2 * time));
        out.set(Special.logNormalDensity(roots(time, at, -1)).plus(logSlope));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {Math.log(guess.life()), Math.log(guess.spread())};
    }

    @Override
    public StandardDistribution paper() {
        return StandardDistribution.NORMAL;
    }
}
