package dev.perdure;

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
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A fraction of the units is lognormal about mu1, and the rest about a larger mu2 with the same sigma. */
final class TwoPartMixture implements LifeModel {
    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("mu1", Link.IDENTITY, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("mu2", Link.IDENTITY, Parameter.Acceleration.LOG_LIFE),
                Parameter.of("sigma", Link.LOG),
                Parameter.of("fraction", Link.LOGIT));
    }

    /** The logarithm of the mixture of a function of each part's z, which is given as a logarithm too. */
    private static Jet mixed(double time, Point at, UnaryOperator<Jet> ofZ) {
        IntFunction<Jet> part =
                mu -> ofZ.apply(at.jet(mu).negate().plus(Math.log(time)).dividedBy(at.jet(2)));
        return part.apply(0)
                .plus(SmallModels.logShare(at.linkedJet(3)))
                .logAddExp(
                        part.apply(1).plus(SmallModels.logShare(at.linkedJet(3).negate())));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(mixed(time, at, z -> Special.logNormalCdf(z.negate())));
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        out.set(mixed(time, at, Special::logNormalCdf));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        out.set(mixed(time, at, Special::logNormalDensity)
                .minus(at.linkedJet(2))
                .minus(Math.log(time)));
    }

    @Override
    public double[] start(Guess guess) {
        double centre = Math.log(guess.life());
        return new double[] {centre - 1.5 * guess.spread(), centre + guess.spread() / 2, Math.log(guess.spread() / 2), 0
        };
    }

    @Override
    public Optional<UnaryOperator<double[]>> relabelling(Point at) {
        return at.value(0) <= at.value(1)
                ? Optional.empty()
                : Optional.of(linked -> new double[] {linked[1], linked[0], linked[2], -linked[3]});
    }

    @Override
    public List<SpecialCase> specialCases() {
        return List.of(new SpecialCase("log-normal", false));
    }
}
