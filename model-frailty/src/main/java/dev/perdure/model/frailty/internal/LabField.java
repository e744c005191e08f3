package dev.perdure.model.frailty.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** In the lab S = exp(−λt). In the field S = (1 + λαt)^(−k/α), which at α = 0 is the lab made k times harsher. */
final class LabField implements LifeModel {
    static final int ALPHA = 1;

    private static final int K = 2;
    private static final int LAB = 0;

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("lambda", Link.LOG),
                Parameter.of("alpha", Link.LOG).withLimit(0, "every field site is alike"),
                Parameter.of("k", Link.LOG));
    }

    @Override
    public List<String> sites() {
        return List.of("lab", "field");
    }

    private static Frailty frailty(Point at) {
        return at.site() == LAB ? Frailty.NONE : Frailty.GAMMA.at(at, ALPHA);
    }

    private static Jet harshness(Point at) {
        return at.site() == LAB ? Jet.constant(1) : at.jet(K);
    }

    private static Jet logSurvival(double time, Point at) {
        return frailty(at)
                .logLikelihood(at.linkedJet(0).plus(Math.log(time)), false, at, ALPHA)
                .times(harshness(at));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        out.set(logSurvival(time, at));
    }

    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        Jet logRate = at.linkedJet(0).plus(harshness(at).log());
        Jet logHazard = frailty(at) == Frailty.NONE
                ? logRate
                : logRate.minus(Frailty.softplus(
                        at.linkedJet(0).plus(at.linkedJet(ALPHA)).plus(Math.log(time))));
        out.set(logHazard.plus(logSurvival(time, at)));
    }

    @Override
    public double[] start(Guess guess) {
        return new double[] {-Math.log(guess.life()), Math.log(Math.min(0.7, guess.spread())), 0.3};
    }

    @Override
    public OptionalDouble quantile(double p, Point at) {
        return OptionalDouble.of(
                frailty(at).hazardAt(-Math.log1p(-p) / harshness(at).value(), at, ALPHA) / at.value(0));
    }

    @Override
    public OptionalDouble mean(Point at) {
        double net = at.site() == LAB ? 1 : at.value(K) - at.value(ALPHA);
        return OptionalDouble.of(net > 0 ? 1 / (at.value(0) * net) : Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<double[][]> information(double duration, Point at) {
        double failed = -Math.expm1(logSurvival(duration, at).value());
        if (at.site() == LAB) {
            return Optional.of(new double[][] {{failed, 0, 0}, {0, 0, 0}, {0, 0, 0}});
        }
        double spread = at.value(0) * at.value(ALPHA) * duration;
        // With so little spread the closed form cancels, and quadrature is the more exact.
        return spread < 1e-3
                ? Optional.empty()
                : Optional.of(fieldInformation(failed, Math.log1p(spread), at.value(ALPHA), at.value(K)));
    }

    /** The paper's [[P₁, P₂], [P₂, Pₐ]] is the information in ln λα and ln(k/α); u is 1 + λατ. */
    static double[][] fieldInformation(double failed, double logU, double alpha, double k) {
        double p1 = -k * Math.expm1(Math.log1p(-failed) - 2 * logU) / (2 * alpha + k);
        double p2 = -k * Math.expm1(Math.log1p(-failed) - logU) / (alpha + k);
        return new double[][] {
            {p1, p1 - p2, p2}, {p1 - p2, p1 - 2 * p2 + failed, p2 - failed}, {p2, p2 - failed, failed}
        };
    }
}
