package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Stress;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The temperature at which a life is reached, with any other stresses as at use. */
final class ThermalIndex {
    final String stress;
    final double share;

    private final Regression regression;
    private final int factor;
    private final double[] codes;
    private final double life;

    ThermalIndex(Estimation fit, Questions questions) {
        this.regression = fit.regression();
        int[] temperatures = IntStream.range(0, regression.factors().size())
                .filter(f -> regression.factors().get(f).isTemperature())
                .toArray();
        if (temperatures.length != 1 || questions.use().profile().isPresent() || questions.age() > 0) {
            throw Notice.of(
                            "bad-value",
                            "'targetLife' asks for the constant temperature at which a new unit reaches a life, and "
                                    + (temperatures.length == 1
                                            ? "the study asks about a profile or an age."
                                            : "the model has " + Words.count(temperatures.length, "temperature") + "."))
                    .about("targetLife")
                    .mend("It needs one stress under a relation such as 'arrhenius', and a constant use condition.")
                    .badInput();
        }
        this.factor = temperatures[0];
        this.stress = regression.factors().get(factor).name();
        this.share =
                questions.quantiles().isEmpty() ? 0.5 : questions.quantiles().get(0);
        this.life = questions.targetLife();
        this.codes = regression
                .conditions()
                .encode(
                        questions
                                .use()
                                .and(
                                        stress,
                                        regression.conditions()
                                                .encode(fit.tested().get(0), "data")[factor]),
                        "use");
    }

    private LinearPredictor at(double temperature) {
        double[] there = codes.clone();
        there[factor] = temperature;
        return regression.place(there);
    }

    /** NaN if there is none. The search goes by the logarithm of the absolute temperature. */
    private double solve(double[] coefficients) {
        double zero = regression.factors().get(factor).absoluteZero();
        DoubleUnaryOperator excess = y -> Linear.clamp(
                at(zero + Math.exp(y)).law(coefficients).paper(life)
                        - regression.model().paper().quantile(share),
                -1e3,
                1e3);
        double start = Math.log(codes[factor] - zero);
        double root = Roots.rising(y -> excess.applyAsDouble(start + y), 0, 0.05, 2, 1e-13);
        return Double.isFinite(root) ? zero + Math.exp(start + root) : Double.NaN;
    }

    Quantity quantity() {
        return Quantity.plain(this::solve, coefficients -> {
            double temperature = solve(coefficients);
            if (!Double.isFinite(temperature)) {
                return Linear.scaled(coefficients, Double.NaN);
            }
            double slope = (at(temperature + 1e-3).law(coefficients).paper(life)
                            - at(temperature - 1e-3).law(coefficients).paper(life))
                    / 2e-3;
            return Linear.scaled(
                    at(temperature).chain(at(temperature).law(coefficients).paperGradient(life)), -1 / slope);
        });
    }

    String symbol() {
        return switch (regression.factors().get(factor).unit().orElse(Stress.Unit.CELSIUS)) {
            case KELVIN -> "K";
            case FAHRENHEIT -> "°F";
            default -> "°C";
        };
    }
}
