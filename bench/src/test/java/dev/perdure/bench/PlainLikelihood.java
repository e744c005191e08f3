package dev.perdure.bench;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The log-likelihood as a textbook writes it. It takes values from the model, and nothing from the engine's censoring,
 * quadrature or derivatives.
 */
final class PlainLikelihood {
    /** Tanh-sinh nodes: they crowd to the ends of an interval, where a density may have a pole. */
    private static final double STEP = 1.0 / 12;

    private static final int NODES = 60;

    private static final double[] PLACES = nodes(u -> 1 / (1 + Math.exp(-Math.PI * Math.sinh(u))));
    private static final double[] LOG_WEIGHTS = nodes(u ->
            Math.log(STEP * Math.PI / 4 * Math.cosh(u) / Math.pow(Math.cosh(Math.PI / 2 * Math.sinh(u)), 2)));

    private final Rows rows;
    private final int causes;

    /** The causes' shares of each interval, at the condition and the coefficients in hand. */
    private final Map<List<Double>, double[]> shares = new HashMap<>();

    private final Map<LinearPredictor, int[]> rowsAt = new LinkedHashMap<>();
    private final Derivatives out;

    PlainLikelihood(Regression regression, Rows rows) {
        this.rows = rows;
        this.causes = regression.causes().size();
        this.out = new Derivatives(regression.parameters().size());
        new DesignMatrix(regression, rows)
                .groups(100)
                .forEach(group -> rowsAt.put(regression.place(group.codes), group.rows));
    }

    private static double[] nodes(DoubleUnaryOperator of) {
        return IntStream.rangeClosed(-NODES, NODES)
                .mapToDouble(k -> of.applyAsDouble(k * STEP))
                .toArray();
    }

    /** Minus infinity where it has no value. */
    double at(double[] coefficients) {
        double sum = 0;
        for (Map.Entry<LinearPredictor, int[]> group : rowsAt.entrySet()) {
            Law law = group.getKey().law(coefficients);
            shares.clear();
            for (int row : group.getValue()) {
                sum += rows.count(row) * of(row, law);
            }
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    private double of(int row, Law law) {
        double time = rows.time(row);
        double entry = rows.entry(row) > 0 ? rows.entry(row) : Double.NEGATIVE_INFINITY;
        double seen =
                switch (rows.kind(row)) {
                    case EXACT -> density(rows.cause(row), time, law);
                    case RIGHT -> chance(time, rows.limit(row), law);
                    case LEFT -> chance(entry, time, law) + share(rows.cause(row), rows.entry(row), time, law);
                    case INTERVAL ->
                        chance(rows.start(row), time, law) + share(rows.cause(row), rows.start(row), time, law);
                    case INCREMENT -> {
                        ((DegradationModel) law.model())
                                .logIncrementDensity(rows.start(row), time, rows.change(row), law.point(), out);
                        yield out.value();
                    }
                };
        double window = chance(entry, rows.limit(row), law);
        // Far into a tail, the difference of two huge logarithms is rounding noise, which a search would climb.
        return window < -1e6 ? Double.NaN : seen - window;
    }

    private double density(int cause, double time, Law law) {
        if (cause < 0) {
            return law.logDensity(time);
        }
        ((CompetingModel) law.model()).logCauseDensity(cause, time, law.point(), out);
        return out.value();
    }

    private static double chance(double from, double to, Law law) {
        if (Double.isInfinite(from)) {
            return Double.isInfinite(to) ? 0 : law.logCdf(to);
        }
        double outlived = law.logSurvival(from);
        if (Double.isInfinite(to)) {
            return outlived;
        }
        return outlived < -1
                ? outlived + Math.log(-Math.expm1(law.logSurvival(to) - outlived))
                : law.logCdf(to) + Math.log(-Math.expm1(law.logCdf(from) - law.logCdf(to)));
    }

    private double share(int cause, double from, double to, Law law) {
        return cause < 0 ? 0 : shares.computeIfAbsent(List.of(from, to), ends -> shares(from, to, law))[cause];
    }

    /** The logarithm of each cause's share of an interval's failures. It has no value where the nodes miss a part of them. */
    private double[] shares(double from, double to, Law law) {
        double scale = Math.log(to - from) - chance(from > 0 ? from : Double.NEGATIVE_INFINITY, to, law);
        double[] own = new double[causes];
        for (int k = 0; k < PLACES.length; k++) {
            for (int cause = 0; cause < causes; cause++) {
                own[cause] += Math.exp(density(cause, from + (to - from) * PLACES[k], law) + LOG_WEIGHTS[k] + scale);
            }
        }
        double all = Arrays.stream(own).sum();
        return Arrays.stream(own)
                .map(part -> Math.abs(all - 1) < 1e-7 ? Math.log(part / all) : Double.NaN)
                .toArray();
    }
}
