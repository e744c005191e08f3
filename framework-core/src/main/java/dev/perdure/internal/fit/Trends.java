package dev.perdure.internal.fit;

import dev.perdure.api.Trend;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Factor;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How life goes with each column that a model reads itself, for its starting values. */
final class Trends {
    /** Of a large data set, about this many rows are enough for a guess. */
    private static final int ENOUGH = 20_000;

    private Trends() {}

    static List<StartingGuess> addedTo(List<StartingGuess> guesses, DesignMatrix design) {
        Map<String, Trend> trends = new HashMap<>();
        for (CovariateColumn column : design.regression().covariates()) {
            trends.put(column.covariate().name(), of(column, design, guesses.get(0)));
        }
        return guesses.stream().map(guess -> guess.along(trends)).toList();
    }

    private static Trend of(CovariateColumn column, DesignMatrix design, StartingGuess guess) {
        Rows rows = design.rows();
        int[] failed = IntStream.range(0, rows.size())
                .filter(row -> rows.isFailure(row) && rows.time(row) > 0)
                .toArray();
        Factor scale = column.scale();
        double[] range = design.range(column.place());
        if (failed.length == 0) {
            return new Trend(
                    scale.passed(range[0]), scale.passed(range[1]), guess.life(), guess.life(), guess.spread());
        }
        SimpleRegression line = new SimpleRegression();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int i = 0; i < failed.length; i++) {
            double value = design.codes(failed[i])[column.place()];
            values.accept(value);
            if (i % (1 + failed.length / ENOUGH) == 0) {
                line.addData(scale.term(value), Math.log(rows.time(failed[i])));
            }
        }
        DoubleUnaryOperator life =
                value -> Double.isNaN(line.getSlope()) ? guess.life() : Math.exp(line.predict(scale.term(value)));
        return new Trend(
                scale.passed(values.getMin()),
                scale.passed(values.getMax()),
                life.applyAsDouble(values.getMin()),
                life.applyAsDouble(values.getMax()),
                line.getMeanSquareError() > 0 ? Math.sqrt(line.getMeanSquareError()) : guess.spread());
    }
}
