package dev.perdure.internal.demonstrate;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.demonstrate.Trial;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LifeSlopes;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The life distributions that a model allows when all but the life itself is known. Each is a product, known by one
 * number that rises with its life.
 */
final class OneParameterFamily {
    /** Lives are compared this early, since a model may leave most units never failing. */
    private static final double EARLY_SHARE = 1e-3;
    /** Two results this close, as a ratio, differ by rounding alone. */
    private static final double ROUNDING = 1e-9;
    /** A true root leaves far less of a gap; a search that ends at a jump leaves more. */
    private static final double MOST_GAP = 1e-6;
    /** Each step doubles the life, and 2⁹⁰⁰ is near the end of a double's range. */
    private static final double REACH = 900;
    /** Where a step adds to the life instead, it takes many more to pass any real one. */
    private static final double PLAIN_REACH = 1e12;

    /** In half steps: by 2²⁰ times the life, any age is as good as new. */
    private static final int LONGER_LIVES = 40;

    private final Regression regression;
    private final double age;
    private final int unknown;
    private final LinearPredictor use;
    private final LinearPredictor test;
    private final double origin;
    private final double unit;

    /** The time is any that is typical of the question, for a search to start from. */
    OneParameterFamily(Catalog catalog, Model model, Trial trial, double time, double age) {
        this.age = age;
        regression = Assembly.regression(catalog, model, List.of(), name -> levels(trial, name));
        Combinations.check(Feature.DEMONSTRATION, regression.features(), regression.name());
        unknown = unknown(regression);
        use = regression.place(trial.use(), "use");
        test = trial.at().values().isEmpty() ? use : regression.place(trial.at(), "test.at");
        int parameter = regression.parameterOf(unknown);
        StartingGuess guess = StartingGuess.of(time, 1, 0.5);
        double[] coefficients = regression.fixed();
        coefficients[unknown] = 0;
        origin = regression.model().start(guess)[parameter] - use.linked(coefficients)[parameter];
        double longer = regression.model().start(StartingGuess.of(2 * time, 1, 0.5))[parameter]
                - regression.model().start(guess)[parameter];
        unit = longer == 0 ? 1 : longer;
    }

    private static List<String> levels(Trial trial, String category) {
        return Levels.sort(Stream.of(trial.use(), trial.at())
                .map(condition -> condition.values().get(category))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList());
    }

    private static int unknown(Regression regression) {
        double[] fixed = regression.fixed();
        List<Integer> free = IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .boxed()
                .toList();
        int life = regression.intercept(regression.layout().firstAccelerated());
        if (!free.contains(life)) {
            throw Notice.of(
                            "contradiction",
                            "'fixed' holds " + regression.name(life).replace(":intercept", "")
                                    + ", the life that the test is to show.")
                    .about("fixed")
                    .mend("Leave that one out.")
                    .badInput();
        }
        List<String> missing = free.stream()
                .filter(c -> c != life)
                .map(c -> regression.isConstant(regression.parameterOf(c))
                        ? regression.parameterNames().get(regression.parameterOf(c))
                        : new LifeSlopes(regression).advised(c))
                .toList();
        if (!missing.isEmpty()) {
            throw Notice.of(
                            "missing-key",
                            "A test with few or no failures cannot estimate " + Words.list(missing)
                                    + ", so all but the life itself must be known.")
                    .about("fixed")
                    .mend(
                            "Give values from experience or from an earlier fit:",
                            missing.stream()
                                    .map(name -> List.of(" ", Setting.of("fixed", name, "VALUE")))
                                    .toList(),
                            ".")
                    .badInput();
        }
        return life;
    }

    private Law law(LinearPredictor place, double product) {
        double[] coefficients = regression.fixed();
        coefficients[unknown] = origin + unit * product;
        return place.law(coefficients);
    }

    /** Of the life that is left at the goal's age. */
    Law atUse(double product) {
        return law(use, product).after(age);
    }

    /**
     * A pass shows that life is at least this product's. That bounds what is left at an age only if no longer-lived
     * product has less left, as one may whose weak units have not yet failed by then.
     */
    void checkLongerIsBetter(double product, ToDoubleFunction<Law> worth) {
        double least = worth.applyAsDouble(atUse(product)) * (1 - MOST_GAP);
        if (IntStream.rangeClosed(1, LONGER_LIVES)
                .anyMatch(step -> worth.applyAsDouble(atUse(product + step / 2.0)) < least)) {
            throw Notice.of(
                            "out-of-reach",
                            "Under '" + regression.name()
                                    + "' a product that does better on test can do worse after an age of "
                                    + Digits.exact(age) + ", so passing shows nothing of that.")
                    .about("age")
                    .mend("State the goal for a new unit.")
                    .badInput();
        }
    }

    Law onTest(double product) {
        return law(test, product);
    }

    double withReliability(double reliability, double time) {
        if (time <= atUse(0).supportStart()) {
            throw Notice.of(
                            "contradiction",
                            "With the fixed values no unit fails before a time of " + Digits.of(atUse(0).supportStart())
                                    + ", so at " + Digits.exact(time) + " there is nothing to show.")
                    .about("demonstrate.time")
                    .mend("Ask about a later time.")
                    .badInput();
        }
        return where(
                product -> regression.model().paper().quantile(1 - reliability)
                        - atUse(product).paper(time),
                "a reliability of " + Digits.exact(reliability));
    }

    double withMeanLife(double mean) {
        return where(product -> atUse(product).mean() / mean - 1, "a mean life of " + Digits.exact(mean));
    }

    double failingTheTest(double chance, double duration) {
        return where(
                product -> regression.model().paper().quantile(chance)
                        - onTest(product).paper(duration),
                "a chance of " + Digits.percent(chance) + " of failing the test");
    }

    private double where(DoubleUnaryOperator excess, String what) {
        double root = Roots.rising(excess, regression.model().plainTime() ? PLAIN_REACH : REACH);
        if (!Double.isFinite(root) || !(Math.abs(excess.applyAsDouble(root)) < MOST_GAP)) {
            throw Notice.of(
                            "contradiction",
                            "With the fixed values, no '" + regression.name() + "' life has " + what + ".")
                    .about("fixed")
                    .mend("Change them, or the goal.")
                    .badInput();
        }
        return root;
    }

    /** The median life at use over that on test, each at its mean rate of ageing. */
    double accelerationFactor() {
        double[] coefficients = regression.fixed();
        coefficients[unknown] = origin;
        return Math.exp(LifeQuantities.ratio(regression.model(), use, test.averaged(coefficients))
                .value(coefficients));
    }

    boolean hasConstantRate() {
        return TimeScale.hasConstantRate(law(use, 0));
    }

    boolean hasConstantRateOnTest() {
        return test.cycle() == 0 && TimeScale.hasConstantRate(onTest(0));
    }

    boolean lastsLongerOnTest() {
        double onTest = onTest(0).quantile(EARLY_SHARE);
        double atUse = law(use, 0).quantile(EARLY_SHARE);
        return onTest > atUse * (1 + ROUNDING) && atUse > 0;
    }
}
