package dev.perdure.fit;

import dev.perdure.api.InputException;
import dev.perdure.data.Observations;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A model fitted to data. Immutable, thread-safe, and implemented by Perdure alone. */
public interface Fit {
    /** The model as it was stated. */
    Model model();

    /** The estimator's name. */
    String estimator();

    /** The units that it rests on. */
    Observations.Counts data();

    /** The log-likelihood of the times themselves, with all constants; NaN where there were no failures. */
    double logLikelihood();

    /** Akaike's criterion; NaN if the estimator maximises no true likelihood. */
    double aic();

    /** Schwarz's criterion, counting units, increments or repairs; NaN like {@link #aic()}. */
    double bic();

    /** The estimated coefficients on the link scale, named {@code parameter:term}. Fixed ones are left out. */
    Map<String, Double> coefficients();

    /** A copy of their covariance, in the same order. */
    double[][] covariance();

    /** Estimates with bounds. */
    Answers predict(Questions questions);

    /** The tests of the model's assumptions that the data allows; none without a true likelihood. Each call refits. */
    List<RatioTest> checks();

    /** What speaks against the model: those of its {@link #checks()} that reject it, and what else the fit shows. */
    default List<Warning> doubts(List<RatioTest> checks) {
        return List.of();
    }

    /** The first quantile asked, or else the first failure probability, alone; for repairs, today's time between failures. It is quicker than {@link #predict} where bounds are slow. */
    default Optional<Estimate> headline(Questions questions) {
        Answers answers = predict(questions);
        return Stream.concat(
                        answers.quantiles().stream().map(Answers.Quantile::value),
                        answers.failProbabilities().stream().map(Answers.Probability::value))
                .findFirst();
    }

    /** The numbers that its estimator reports, such as {@code rSquared}. */
    default Map<String, Double> statistics() {
        return Map.of();
    }

    /** Where its estimator says that the covariance comes from; empty if it does not say. */
    default String covarianceSource() {
        return "";
    }

    /** With priors: the number of independent draws that its sample of the posterior is worth. */
    default OptionalDouble effectiveDraws() {
        return OptionalDouble.empty();
    }

    /** Whether its data was a log of repairs. Its units are then the systems, and its exact failures the repairs. */
    default boolean isOfRepairs() {
        return false;
    }

    /** For {@link Bounds.Method#AUTO}, the method that its answers take, with the reason. Any other bounds are returned as they are. */
    default Bounds choose(Bounds bounds) {
        return bounds;
    }

    /** Tests the fit against its own data by so many draws. Throws {@link InputException} unless it has that data, and is one of lives by maximum likelihood. */
    default Goodness goodness(int draws, long seed) {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }
}
