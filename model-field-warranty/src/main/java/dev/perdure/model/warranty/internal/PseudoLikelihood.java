package dev.perdure.model.warranty.internal;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import dev.perdure.api.Problem;
import dev.perdure.api.Sample;
import dev.perdure.api.Setting;
import dev.perdure.api.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Fits data that holds every claim and a random sample of n₂ of the N₂ units that made none. Survivors weigh 1/p, with
 * p = n₂/N₂. The covariance is A⁻¹ + A⁻¹CA⁻¹, with C = N₂(1 − p)/(p(n₂ − 1)) Σ (U − Ū)(U − Ū)ᵀ over the sampled
 * survivors' scores. One sample serves all causes, so C is full.
 */
final class PseudoLikelihood implements Estimator {
    static final List<Option> OPTIONS = List.of(
            Option.number(FOLLOW_UP, "the share of the units without a claim that the file holds"),
            Option.number("population", "instead, the number of all units sold"),
            Option.numbers(
                    "warranty",
                    List.of("time", "age"),
                    "where claims stop: on life's own clock, at a calendar age, or at whichever comes first"));

    private final double followUp;
    private final double population;
    private final double timeLimit;
    private final double ageLimit;

    PseudoLikelihood(Options options) {
        followUp = options.has(FOLLOW_UP) ? options.number(FOLLOW_UP) : Double.NaN;
        population = options.has("population") ? options.number("population") : Double.NaN;
        timeLimit = options.numbers("warranty").getOrDefault("time", Double.POSITIVE_INFINITY);
        ageLimit = options.numbers("warranty").getOrDefault("age", Double.POSITIVE_INFINITY);
        if (followUp <= 0 || followUp > 1) {
            throw Notice.of("bad-option", "'followUp' is " + plain(followUp) + ".")
                    .about("estimator")
                    .mend("It is a share above 0 and at most 1, such as 0.1.")
                    .badInput();
        }
        if (options.has(FOLLOW_UP) && options.has("population")) {
            throw Notice.of(
                            "bad-option",
                            "'pseudo-ml' takes 'followUp' or 'population', not both: each follows from the other.")
                    .about("estimator")
                    .badInput();
        }
        if (timeLimit <= 0 || ageLimit <= 0) {
            throw Notice.of("bad-option", "'warranty' must end at a time or age above 0.")
                    .about("estimator")
                    .badInput();
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    @Override
    public boolean suits(LifeModel model) {
        return !(model instanceof DegradationModel);
    }

    @Override
    public OptionalDouble horizon() {
        return Double.isFinite(timeLimit) ? OptionalDouble.of(timeLimit) : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble ageLimit() {
        return Double.isFinite(ageLimit) ? OptionalDouble.of(ageLimit) : OptionalDouble.empty();
    }

    /** Under a calendar limit too, a survivor's usage may have stopped short of the horizon. */
    @Override
    public boolean survivorsReachHorizon() {
        return Double.isInfinite(ageLimit);
    }

    @Override
    public Solution estimate(Problem problem) {
        Sample sample = problem.sample();
        double claims = 0;
        double sampled = 0;
        double claimWeight = 0;
        double sampledWeight = 0;
        for (int row = 0; row < sample.size(); row++) {
            if (sample.kind(row) == Sample.Kind.RIGHT) {
                sampled += (double) sample.count(row);
                sampledWeight += problem.weight(row);
            } else {
                checkClaim(sample, row);
                claims += (double) sample.count(row);
                claimWeight += problem.weight(row);
            }
        }
        double survivors = survivors(claims, sampled);
        if (survivors == sampled) {
            return problem.maximise();
        }
        // This is 1/p, except under a bootstrap's weights: there it keeps the size of the population fixed.
        double factor = survivors * Math.exp((claims - claimWeight) / survivors) / sampledWeight;
        Problem weighted = problem.reweight(row -> sample.kind(row) == Sample.Kind.RIGHT ? factor : 1);
        Solution best = weighted.maximise();
        double share = sampled / survivors;
        return weighted.accept(
                best.coefficients(), sandwich(problem, best, survivors * (1 - share) / (share * (sampled - 1))));
    }

    private void checkClaim(Sample sample, int row) {
        if (Double.isFinite(ageLimit) && Double.isNaN(sample.age(row))) {
            throw Notice.of("missing-column", "a warranty that ends at an age needs each claim's calendar age.")
                    .at(sample.place(row))
                    .mend("Name its column with ", Setting.of("data.age"), ".")
                    .badInput();
        }
        boolean late = sample.time(row) > timeLimit;
        if (late || sample.age(row) > ageLimit) {
            throw Notice.of(
                            "outside-warranty",
                            "this claim, at "
                                    + (late ? "time " + plain(sample.time(row)) : "age " + plain(sample.age(row)))
                                    + ", is outside the warranty, which ends at " + plain(late ? timeLimit : ageLimit)
                                    + ".")
                    .at(sample.place(row))
                    .about("estimator")
                    .mend("Correct the warranty, or count the unit as a survivor.")
                    .badInput();
        }
    }

    /** N₂: all units that made no claim. */
    private double survivors(double claims, double sampled) {
        if (Double.isNaN(followUp) && Double.isNaN(population)) {
            throw Notice.of("bad-option", "'estimator' needs to know how many units made no claim.")
                    .about("estimator")
                    .mend("Give {name: pseudo-ml, followUp: SHARE} or {name: pseudo-ml, population: UNITS}.")
                    .badInput();
        }
        if (population < claims + sampled || (!Double.isNaN(population) && population != Math.rint(population))) {
            throw Notice.of(
                            "bad-option",
                            "'estimator.population' is " + plain(population) + ", and the file alone has "
                                    + plain(claims + sampled) + " units.")
                    .about("estimator.population")
                    .mend("It is the whole number of all units sold.")
                    .badInput();
        }
        double survivors = Double.isNaN(followUp) ? population - claims : sampled / followUp;
        if (sampled == 0 || (sampled == 1 && survivors > 1)) {
            throw Notice.of(
                            "no-survivors",
                            "The data has " + (sampled == 0 ? "no survivors" : "only one survivor")
                                    + ", and 'pseudo-ml' needs a sample of at least two of the units that made no claim.")
                    .mend("Add them as censored rows; with claims alone, fit with ", Setting.of("data.limit"), ".")
                    .badInput();
        }
        return survivors;
    }

    private static double[][] sandwich(Problem problem, Solution best, double factor) {
        double[] coefficients = best.coefficients();
        double[][] inverse = best.covariance();
        int size = inverse.length;
        double[][] scatter = new double[size][size];
        double[] mean = new double[size];
        double seen = 0;
        for (int row = 0; row < problem.sample().size(); row++) {
            if (problem.sample().kind(row) == Sample.Kind.RIGHT) {
                double count = (double) problem.sample().count(row);
                double[] score = problem.score(row, coefficients);
                double[] gap = new double[size];
                seen += count;
                // Welford's update, of A⁻¹U so that the scatter is A⁻¹CA⁻¹ at once.
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        gap[i] += inverse[i][j] * score[j];
                    }
                    gap[i] -= mean[i];
                    mean[i] += gap[i] * count / seen;
                }
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        scatter[i][j] += gap[i] * gap[j] * count * (1 - count / seen);
                    }
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scatter[i][j] = inverse[i][j] + factor * scatter[i][j];
            }
        }
        return scatter;
    }
}
