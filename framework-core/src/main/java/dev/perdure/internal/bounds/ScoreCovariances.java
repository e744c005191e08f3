package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.search.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Skovgaard's stand-ins for sample-space derivatives: how the score and the log-likelihood at a second point vary with the score at the
 * point that data is drawn from. They are regressions on that score, so an exponential family leaves them no noise, and others little.
 * No draw is fitted. All is in the fit's working coordinates. Thread-safe.
 */
final class ScoreCovariances {
    /** Independent scores in all, and for each coefficient. They leave the modified root a noise of about 0.02. */
    private static final int SCORES = 240;

    private static final int FOR_EACH = 24;
    private static final int FEWEST_DRAWS = 6;

    /**
     * At a second point.
     *
     * @param slopes the regression of its score on the first's, with a row for each entry of the first's
     * @param drop that of the fall in the log-likelihood
     * @param mean its log-likelihood less that at the first point, in the mean over data sets whose maximum is at the first point
     */
    @SuppressWarnings("ArrayRecordComponent") // They are read once, by the one class that asks.
    record Regressions(double[][] slopes, double[] drop, Quadratic mean) {}

    private final int size;
    private final List<DrawnObjective> twins;
    // By draw and part: the log-likelihood at the first point, and the score there less that part's mean.
    private final double[][] heights;
    private final double[][][] scores;
    private final double[] meanScore;
    private final @Nullable Cholesky information;

    /** So many independent parts make up one data set. */
    ScoreCovariances(Objective objective, double[] coefficients, Twins source, int parts, long seed) {
        this.size = objective.coordinates().size();
        int draws = draws(size, parts);
        this.twins = objective
                .workers()
                .map(draws, r -> new DrawnObjective(source.draw(Streams.of(seed, r)), objective.coordinates()));
        List<List<Quadratic>> found =
                objective.workers().map(draws, r -> twins.get(r).parts(coefficients));
        this.heights = found.stream()
                .map(each -> each.stream().mapToDouble(part -> part.value).toArray())
                .toArray(double[][]::new);
        this.scores = IntStream.range(0, draws)
                .mapToObj(r -> found.get(r).stream()
                        .map(part -> Linear.times(twins.get(r).slopes, part.gradient))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        this.meanScore = new double[size];
        double[][] squares = new double[size][size];
        for (int part = 0; part < scores[0].length; part++) {
            double[] mean = new double[size];
            for (double[][] draw : scores) {
                Linear.add(mean, 1.0 / draws, draw[part]);
            }
            for (double[][] draw : scores) {
                Linear.add(draw[part], -1, mean);
                Linear.addOuter(squares, 1.0 / draws, draw[part]);
            }
            Linear.add(meanScore, 1, mean);
        }
        this.information = Cholesky.of(squares);
    }

    static int draws(int coefficients, int parts) {
        return Math.max(FEWEST_DRAWS, 1 + Math.max(SCORES, FOR_EACH * coefficients) / parts);
    }

    /** Empty if the draws do not determine them. */
    Optional<Regressions> at(double[] coefficients) {
        if (information == null) {
            return Optional.empty();
        }
        double[] pull = information.solve(meanScore);
        double share = 1.0 / twins.size();
        double[][] products = new double[size][size];
        double[] drop = new double[size];
        Quadratic mean = new Quadratic(0, new double[size], new double[size][size]);
        for (int r = 0; r < twins.size(); r++) {
            DrawnObjective twin = twins.get(r);
            List<Quadratic> parts = twin.parts(coefficients);
            double[][] curvature = Linear.zerosLike(parts.get(0).curvature);
            for (int part = 0; part < parts.size(); part++) {
                Quadratic here = parts.get(part);
                double[] first = scores[r][part];
                double[] score = Linear.times(twin.slopes, here.gradient);
                // These weights make the first point's mean score 0.
                double weight = share * (1 - Linear.dot(pull, first));
                for (int i = 0; i < size; i++) {
                    Linear.add(products[i], share * score[i], first);
                }
                Linear.add(drop, share * (heights[r][part] - here.value), first);
                mean.value += weight * (here.value - heights[r][part]);
                Linear.add(mean.gradient, weight, score);
                Linear.add(curvature, weight, here.curvature);
            }
            Linear.add(mean.curvature, 1, Linear.sandwich(twin.slopes, curvature));
        }
        Arrays.setAll(products, i -> information.solve(products[i]));
        return Optional.of(new Regressions(Linear.transpose(products, size), information.solve(drop), mean))
                .filter(found -> mean.isFinite());
    }
}
