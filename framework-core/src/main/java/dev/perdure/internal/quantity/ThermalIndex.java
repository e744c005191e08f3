package dev.perdure.internal.quantity;

import dev.perdure.api.Notice;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The temperature at which a life is reached, with any other stresses as at use. */
public final class ThermalIndex {
    /** On the logarithm of the absolute temperature: the first step is about 20 degrees, and nothing lies beyond a factor of 7. */
    private static final double STEP = 0.05;

    private static final double FURTHEST = 2;

    /** On probability paper, only the sign of a larger gap matters. */
    private static final double LARGEST_GAP = 1e3;

    /** In degrees, for the slope. */
    private static final double DIFFERENCE = 1e-3;

    private final Regression regression;
    private final int factor;
    private final double[] codes;
    private final double share;
    private final double life;

    /** The search starts at a condition that was tested. */
    public ThermalIndex(Regression regression, Questions questions, Condition tested) {
        this.regression = regression;
        int[] temperatures = IntStream.range(0, regression.factors().size())
                .filter(f -> regression.factors().get(f).isTemperature())
                .toArray();
        if (temperatures.length != 1) {
            throw Notice.of(
                            "bad-value",
                            "'targetLife' asks for the constant temperature at which a new unit reaches a life, and the model has "
                                    + Words.count(temperatures.length, "temperature") + ".")
                    .about("targetLife")
                    .mend("It needs one stress under a relation such as 'arrhenius', and a constant use condition.")
                    .badInput();
        }
        Combinations.check(Feature.TARGET_LIFE, Feature.of(questions.use(), questions.age()));
        this.factor = temperatures[0];
        this.share =
                questions.quantiles().isEmpty() ? 0.5 : questions.quantiles().get(0);
        this.life = questions.targetLife();
        double start = regression.conditions().encode(tested, "data")[factor];
        this.codes = regression.conditions().encode(questions.use().and(stress().name(), start), "use");
    }

    private Factor stress() {
        return regression.factors().get(factor);
    }

    private LinearPredictor at(double temperature) {
        double[] there = codes.clone();
        there[factor] = temperature;
        return regression.place(there);
    }

    /** NaN if there is none. */
    private double solve(double[] coefficients) {
        double zero = stress().absoluteZero();
        DoubleUnaryOperator excess = y -> Linear.clamp(
                at(zero + Math.exp(y)).law(coefficients).paper(life)
                        - regression.model().paper().quantile(share),
                -LARGEST_GAP,
                LARGEST_GAP);
        double start = Math.log(codes[factor] - zero);
        double root = Roots.rising(y -> excess.applyAsDouble(start + y), 0, STEP, FURTHEST, Tolerances.FINE_ROOT);
        return Double.isFinite(root) ? zero + Math.exp(start + root) : Double.NaN;
    }

    public Quantity quantity() {
        return new Quantity(
                this::solve,
                coefficients -> {
                    double temperature = solve(coefficients);
                    if (!Double.isFinite(temperature)) {
                        return Linear.scaled(coefficients, Double.NaN);
                    }
                    double slope =
                            (at(temperature + DIFFERENCE).law(coefficients).paper(life)
                                            - at(temperature - DIFFERENCE)
                                                    .law(coefficients)
                                                    .paper(life))
                                    / (2 * DIFFERENCE);
                    return Linear.scaled(
                            at(temperature)
                                    .chain(at(temperature).law(coefficients).paperGradient(life)),
                            -1 / slope);
                },
                working -> working);
    }

    public Answers.Temperature answer(Estimate value) {
        return new Answers.Temperature(stress().name(), share, life, value, stress().symbol());
    }
}
