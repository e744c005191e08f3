package dev.perdure.internal.forecast;

import dev.perdure.forecast.Outlook;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.UnseenEffects;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The claims of units whose groups have unseen effects. Given those, units fail independently, so the count is a mixture over draws of them. */
final class GroupedClaims implements ClaimDistribution {
    /** These leave a 97.5% bound within a twentieth of a deviation; fewer are taken where the data is large. */
    private static final int MOST_DRAWS = 4096;

    private static final int LEAST_DRAWS = 1024;

    /** The rows that all draws together may take. */
    private static final double WORK = 2e6;

    /** A mean over the effects costs about so many draws of them. */
    private static final int DRAWS_IN_A_MEAN = 8;

    private final Estimation fit;
    private final Outlook outlook;
    private final List<Claims.Cohort> cohorts;
    private final UnseenEffects effects;
    private final Objective objective;
    private final boolean isWald;
    private final List<Claims> drawn;
    private final List<Claims> means;

    /** The doubt of the fit is in the other coefficients, or if there are none in its covariance. */
    GroupedClaims(
            Estimation fit,
            Outlook outlook,
            List<Claims.Cohort> cohorts,
            UnseenEffects effects,
            List<double[]> others) {
        this.fit = fit;
        this.outlook = outlook;
        this.cohorts = cohorts;
        this.effects = effects;
        this.objective = fit.evidence().orElseThrow().solved().objective();
        this.isWald = others.isEmpty();
        int wanted = (int) Linear.clamp(WORK / cost(), LEAST_DRAWS, MOST_DRAWS);
        this.drawn = draw(wanted, others);
        List<double[]> central = fit.estimates()
                .posterior()
                .map(posterior -> posterior.some(wanted / DRAWS_IN_A_MEAN))
                .orElse(List.of(fit.estimates().coefficients));
        this.means = objective.workers().map(central.size(), r -> mean(central.get(r)));
        if (isWald) {
            differentiate(means.get(0));
        }
    }

    /** In rows, each of which is followed through every period, and by each cause. */
    private double cost() {
        return objective.modality().size()
                + (double) cohorts.size()
                        * outlook.periods()
                        * (1 + fit.regression().causes().size());
    }

    /** Each set of other coefficients is used as often as the rest. The streams are apart from those of the refits. */
    private List<Claims> draw(int wanted, List<double[]> others) {
        Function<RandomGenerator, UnseenEffects.Division> atEstimate = effects.sampler(fit.estimates().coefficients);
        int sets = Math.max(1, others.size());
        return objective.workers().map("Drawing the groups' effects", sets * ((wanted - 1) / sets + 1), r -> {
            RandomGenerator random = Streams.of(~outlook.bounds().seed(), r);
            return claims((isWald ? atEstimate : effects.sampler(others.get(r % sets))).apply(random));
        });
    }

    private Claims claims(UnseenEffects.Division division) {
        return new Claims(fit, outlook, cohorts, division, false);
    }

    private Claims mean(double[] coefficients) {
        return claims(effects.averaged(coefficients));
    }

    /** By differences, which take in how each group's effects move with the fit (Kass and Steffey). */
    private void differentiate(Claims mean) {
        double[] at = fit.estimates().coefficients;
        List<double[]> slopes = objective.workers().map(at.length, c -> slope(at, c, mean.expected.length));
        double[][] gradients = Linear.transpose(slopes.toArray(double[][]::new), mean.expected.length);
        System.arraycopy(gradients, 0, mean.gradients, 0, gradients.length);
    }

    private double[] slope(double[] at, int c, int cells) {
        Coordinates coordinates = objective.coordinates();
        double[] axis = Linear.axis(at.length, c);
        return IntStream.range(0, coordinates.size())
                .filter(i -> coordinates.coefficient(i) == c && Double.isFinite(at[c]))
                .mapToDouble(i -> Tolerances.CENTRAL_STEP * coordinates.gradient(axis)[i])
                .mapToObj(step -> Linear.scaled(
                        Linear.plus(
                                mean(Linear.plus(at, step, axis)).expected,
                                -1,
                                mean(Linear.plus(at, -step, axis)).expected),
                        0.5 / step))
                .findFirst()
                .orElse(new double[cells]);
    }

    @Override
    public double expected(int cell) {
        return Claims.median(means, cell);
    }

    @Override
    public Predictive predictive(int cell) {
        Predictive mixture = Claims.mixture(drawn, cell);
        Claims mean = means.get(0);
        return isWald
                ? mixture.widened(
                        mean.trials[cell], mean.expected[cell], fit.estimates().standardError(mean.gradients[cell]))
                : mixture;
    }
}
