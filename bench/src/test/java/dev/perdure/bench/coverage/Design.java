package dev.perdure.bench.coverage;

import dev.perdure.data.Observations;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * A kind of test.
 *
 * @param isSlow whether it gets a quarter of the runs
 * @param asked with the true answer to each
 */
record Design(
        String name,
        boolean isSlow,
        Model model,
        Function<RandomGenerator, Observations> draw,
        List<Design.Asked> asked) {
    /** One answer, and its truth. */
    record Asked(Function<Bounds, Questions> questions, BiFunction<Fit, Questions, Estimate> answer, double truth) {}

    /** Asks for the B10 life, and for the share failed by the true median. */
    static Design ofLife(
            String name,
            boolean isSlow,
            Model model,
            Condition use,
            DoubleUnaryOperator failedBy,
            Function<RandomGenerator, Observations> draw) {
        BiFunction<Fit, Questions, Estimate> first =
                (fit, questions) -> fit.headline(questions).orElseThrow();
        double median = inverse(failedBy, 0.5);
        return new Design(
                name,
                isSlow,
                model,
                draw,
                List.of(
                        new Asked(
                                bounds -> Questions.at(use).withQuantiles(0.1).withBounds(bounds),
                                first,
                                inverse(failedBy, 0.1)),
                        new Asked(bounds -> Questions.at(use).withTimes(median).withBounds(bounds), first, 0.5)));
    }

    /** Of a rising function of time, by bisection. */
    static double inverse(DoubleUnaryOperator rising, double value) {
        double low = -20;
        double high = 20;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(Math.exp(middle)) < value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(low);
    }

    static double normal(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }
}
