package dev.perdure.internal.fit;

import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.BootstrapBounds;
import dev.perdure.internal.bounds.BoundMethod;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.CredibleBounds;
import dev.perdure.internal.bounds.NormalApproximation;
import dev.perdure.internal.bounds.RandomWeightBootstrap;
import dev.perdure.internal.bounds.Twins;
import dev.perdure.internal.bounds.WaldBounds;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.search.IndependentSum;
import dev.perdure.internal.search.Objective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** Two fits of one study to separate data, as one: a quantity of both is a function of the first one's coefficients and then the second's. */
public record FitPair(Estimation first, Estimation second) {
    /** From the quickest. */
    private static final List<Bounds.Method> BY_CARE =
            List.of(Bounds.Method.WALD, Bounds.Method.LIKELIHOOD, Bounds.Method.CORRECTED);

    /** Under {@link Bounds.Method#AUTO}, the most careful method that any of the fits needs. */
    public static Bounds choose(List<Estimation> fits, Bounds asked) {
        return fits.stream()
                .map(fit -> AutomaticBounds.choose(fit, asked))
                .max(Comparator.comparingInt(bounds -> BY_CARE.indexOf(bounds.method())))
                .orElse(asked);
    }

    public double[] head(double[] both) {
        return Arrays.copyOf(both, first.regression().size());
    }

    public double[] tail(double[] both) {
        return Arrays.copyOfRange(both, first.regression().size(), both.length);
    }

    /** By a method that each of the fits has been asked for already, and that is chosen. */
    public Bounder bounder(Bounds bounds) {
        Estimates one = first.estimates();
        Estimates other = second.estimates();
        NormalApproximation both = new NormalApproximation(
                Linear.joined(one.coefficients, other.coefficients),
                Linear.joined(one.covariance, other.covariance),
                one.logLikelihood + other.logLikelihood);
        Workers workers = evidence(first).problem().objective().workers();
        BoundMethod method = one.posterior()
                .<BoundMethod>map(draws -> new CredibleBounds(
                        draws.plus(other.posterior().orElseThrow()),
                        BoundChoice.affordableDraws(first.regression()),
                        workers))
                .orElseGet(() -> method(both, bounds, workers));
        return new Bounder(both, method, bounds, List.of(), workers);
    }

    private static Evidence evidence(Estimation fit) {
        return fit.evidence().orElseThrow();
    }

    private BoundMethod method(NormalApproximation both, Bounds bounds, Workers workers) {
        if (bounds.method() == Bounds.Method.WALD) {
            return new WaldBounds(both);
        }
        if (bounds.method() == Bounds.Method.BOOTSTRAP) {
            Function<RandomGenerator, Optional<double[]>> one = Replicates.reweighting(evidence(first));
            Function<RandomGenerator, Optional<double[]>> other = Replicates.reweighting(evidence(second));
            return new BootstrapBounds(
                    new RandomWeightBootstrap(
                            random -> one.apply(random)
                                    .flatMap(head -> other.apply(random).map(tail -> Linear.joined(head, tail))),
                            bounds,
                            workers),
                    both.coefficients);
        }
        BoundChoice.Size one = BoundChoice.Size.of(first);
        BoundChoice.Size other = BoundChoice.Size.of(second);
        return BoundChoice.ofLikelihoodRatio(
                IndependentSum.of(
                        evidence(first).solved().objective(),
                        evidence(second).solved().objective()),
                both,
                this::twins,
                new BoundChoice.Size(Math.min(one.parts(), other.parts()), Math.min(one.events(), other.events())),
                bounds);
    }

    private Twins twins(double[] at) {
        Twins one = Replicates.twins(evidence(first).solved(), head(at));
        Twins other = Replicates.twins(evidence(second).solved(), tail(at));
        return new Twins() {
            @Override
            public Objective draw(RandomGenerator random) {
                return IndependentSum.of(one.draw(random), other.draw(random));
            }

            @Override
            public boolean cutsATail() {
                return one.cutsATail() || other.cutsATail();
            }

            @Override
            public OptionalLong roughDegrees() {
                return LongStream.concat(one.roughDegrees().stream(), other.roughDegrees().stream())
                        .min();
            }
        };
    }
}
