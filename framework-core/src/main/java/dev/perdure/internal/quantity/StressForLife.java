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
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The value of one stress at which a life is reached, with any others as at use: a thermal index, or a fatigue strength. */
public final class StressForLife {
    /** On the logarithm of the absolute temperature: the first step is about 20 degrees, and nothing lies beyond a factor of 7. */
    private static final double STEP = 0.05;

    private static final double HOTTEST = 2;

    /** For any other stress: a factor of 10⁹, or so many times its own size. */
    private static final double FURTHEST = 21;

    /** On probability paper, only the sign of a larger gap matters. */
    private static final double LARGEST_GAP = 1e3;

    /** On the scale of the search, for the slope. */
    private static final double DIFFERENCE = 2e-6;

    private final Regression regression;
    private final int factor;
    private final double[] codes;
    private final double share;
    private final double life;

    /** Where the stress's scale starts; NaN for one that may be negative. */
    private final double zero;

    /** The search starts at these codes. */
    public StressForLife(Regression regression, int factor, double[] codes, double share, double life) {
        this.regression = regression;
        this.factor = factor;
        this.codes = codes;
        this.share = share;
        this.life = life;
        if (stress().isTemperature()) {
            this.zero = stress().absoluteZero();
        } else {
            this.zero = codes[factor] > 0 && !Double.isFinite(stress().term(0)) ? 0 : Double.NaN;
        }
    }

    /** The one that was asked for, searched from a condition that was tested. */
    public static StressForLife of(Regression regression, Questions questions, Condition tested) {
        int factor = solvedFor(regression);
        Combinations.check(Feature.TARGET_LIFE, Feature.of(questions.use(), questions.age()));
        double start = regression.conditions().encode(tested, "data")[factor];
        return new StressForLife(
                regression,
                factor,
                regression
                        .conditions()
                        .encode(
                                questions
                                        .use()
                                        .and(regression.factors().get(factor).name(), start),
                                "use"),
                questions.quantiles().isEmpty() ? 0.5 : questions.quantiles().get(0),
                questions.targetLife());
    }

    /** The model's load, or else the temperature, or else the one stress that is a number. */
    private static int solvedFor(Regression regression) {
        List<Factor> factors = regression.factors();
        int[] found = Stream.of(
                        regression.covariates().stream()
                                .filter(column -> column.covariate().isLoad())
                                .mapToInt(CovariateColumn::place),
                        IntStream.range(0, factors.size())
                                .filter(f -> factors.get(f).isTemperature()),
                        IntStream.range(0, factors.size())
                                .filter(f -> !factors.get(f).isCategory()))
                .map(IntStream::toArray)
                .filter(places -> places.length > 0)
                .findFirst()
                .orElse(new int[0]);
        if (found.length != 1) {
            throw Notice.of(
                            "bad-value",
                            "'targetLife' asks for the constant stress at which a new unit reaches a life, and the model has "
                                    + (found.length == 0 ? "none that is a number" : found.length + " to choose from")
                                    + ".")
                    .about("targetLife")
                    .mend("It needs one load, one temperature or one other stress, and a constant use condition.")
                    .badInput();
        }
        return found[0];
    }

    public Factor stress() {
        return regression.factors().get(factor);
    }

    /** The stress at a distance from the start of the search. */
    private double value(double y) {
        double start = codes[factor];
        double size = start == 0 ? 1 : Math.abs(start);
        return Double.isNaN(zero) ? start + Math.sinh(y) * size : zero + (start - zero) * Math.exp(y);
    }

    private LinearPredictor at(double y) {
        double[] there = codes.clone();
        there[factor] = value(y);
        return regression.place(there);
    }

    private double gap(double y, double[] coefficients) {
        return Double.isFinite(stress().term(value(y)))
                ? Linear.clamp(
                        at(y).law(coefficients).paper(life)
                                - regression.model().paper().quantile(share),
                        -LARGEST_GAP,
                        LARGEST_GAP)
                : Double.NaN;
    }

    /** NaN if there is none. Heat is taken to shorten life, and any other stress may work either way. */
    private double solve(double[] coefficients) {
        boolean isHeat = stress().isTemperature();
        double sign = !isHeat && gap(STEP, coefficients) < gap(0, coefficients) ? -1 : 1;
        double root = Roots.rising(
                y -> sign * gap(y, coefficients), 0, STEP, isHeat ? HOTTEST : FURTHEST, Tolerances.FINE_ROOT);
        return Double.isFinite(root) ? root : Double.NaN;
    }

    /** A stress that must be above 0 is bounded on its logarithm, but a temperature in degrees. */
    private boolean isLogarithmic() {
        return !Double.isNaN(zero) && !stress().isTemperature();
    }

    private double working(double y) {
        return isLogarithmic() ? Math.log(value(y)) : value(y);
    }

    public Quantity quantity() {
        return new Quantity(
                coefficients -> working(solve(coefficients)),
                coefficients -> {
                    double y = solve(coefficients);
                    if (Double.isNaN(y)) {
                        return Linear.scaled(coefficients, Double.NaN);
                    }
                    double slope = (gap(y + DIFFERENCE, coefficients) - gap(y - DIFFERENCE, coefficients))
                            / (working(y + DIFFERENCE) - working(y - DIFFERENCE));
                    return Linear.scaled(
                            at(y).chain(at(y).law(coefficients).paperGradient(life), coefficients), -1 / slope);
                },
                working -> isLogarithmic() ? Math.exp(working) : working);
    }

    public Answers.TargetStress answer(Estimate value) {
        return new Answers.TargetStress(stress().name(), share, life, value);
    }

    /** The same as a thermal index, if it is one. */
    public Optional<Answers.Temperature> temperature(Estimate value) {
        return Optional.of(new Answers.Temperature(stress().name(), share, life, value, stress().symbol()))
                .filter(index -> stress().isTemperature());
    }
}
