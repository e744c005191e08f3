package dev.perdure.model.gamma.internal;

import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StationaryProcess;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * An increment is Gamma(shape × Δ, scale). With a = shape × Δ and c = distance / scale, the chance of having crossed is
 * Q(a, c), or by the Birnbaum-Saunders approximation Φ((a − c)/√a).
 */
final class GammaProcess implements StationaryProcess {
    private final boolean exact;
    private final double resolution;

    GammaProcess(boolean exact, double resolution) {
        this.exact = exact;
        this.resolution = resolution;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("shape", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("scale", Link.LOG));
    }

    @Override
    public double[] start(Guess guess) {
        double logScale = Math.log(guess.variance()) - Math.log(guess.drift());
        return new double[] {Math.log(guess.drift()) - logScale, logScale};
    }

    private static Jet logScaled(double change, Point at) {
        return at.linkedJet(1).negate().plus(Math.log(change));
    }

    @Override
    public Jet logDensity(double change, Jet span, Point at) {
        Jet a = at.jet(0).times(span);
        return change == 0
                ? Special.logGammaLower(a, logScaled(resolution, at))
                : Special.logGammaKernel(a, logScaled(change, at)).minus(Math.log(change));
    }

    @Override
    public Jet logCrossing(double distance, boolean crossed, Jet span, Point at) {
        Jet a = at.jet(0).times(span);
        Jet logC = logScaled(distance, at);
        if (exact) {
            return crossed ? Special.logGammaUpper(a, logC) : Special.logGammaLower(a, logC);
        }
        Jet z = a.minus(logC.exp()).times(a.pow(-0.5));
        return Special.logNormalCdf(crossed ? z : z.negate());
    }

    @Override
    public double sample(double span, Point at, RandomGenerator random) {
        double change = AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, at.value(0) * span, at.value(1))
                .sample();
        return change < resolution ? 0 : Math.max(change, Double.MIN_NORMAL);
    }

    @Override
    public double drift(Point at) {
        return at.value(0) * at.value(1);
    }

    /** [[a²ψ′(a), a], [a, a]] in (ln a, ln scale), less what the gauge hides. */
    @Override
    public Optional<double[][]> information(double span, Point at) {
        double a = at.value(0) * span;
        // ψ′(a) = 1/a² + ψ′(a + 1) keeps a tiny shape from overflowing.
        double shape = 1 + a * a * Special.logGamma(Jet.variable(a + 1, 0, 1)).second(0, 0);
        double mixed = a;
        double scale = a;
        if (resolution > 0) {
            // Below the resolution the score's variance is lost. The Hessian is linear in the score, so that
            // variance follows from the derivatives of the chance of being there.
            Jet below = Special.logGammaLower(
                    Jet.variable(Math.log(a), 0, 2).exp(),
                    Jet.variable(at.linked(1), 1, 2).negate().plus(Math.log(resolution)));
            double chance = Math.exp(below.value());
            shape -= chance * (below.second(0, 0) - below.first(0) + shape);
            mixed -= chance * (below.second(0, 1) + a);
            scale -= chance * (below.second(1, 1) + below.first(1) + a);
        }
        return Optional.of(new double[][] {{shape, mixed, shape}, {mixed, scale, mixed}, {shape, mixed, shape}});
    }

    @Override
    public Optional<String> objection(double change) {
        if (change < 0) {
            return Optional.of("A gamma process never goes back. For noisy readings use the model 'wiener-process'.");
        }
        return change > 0 || resolution > 0
                ? Optional.empty()
                : Optional.of("A gamma process always moves, so this change was too small for the gauge."
                        + " Give its smallest step as the model's option 'resolution'.");
    }
}
