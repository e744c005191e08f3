package dev.perdure.internal.plan;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.PlanningContext;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One set of planning values: the information at each condition, and the criterion's view of it.  */
final class Scenario implements PlanningContext, InformationSource {
    /** Within e^±50 nothing should overflow, so a NaN there is the model's fault and not the user's. */
    private static final double ORDINARY_LINKED = 50;

    final Regression regression;
    final double[] coefficients;
    final DesignCriterion criterion;

    private final Experiment experiment;
    private final Workers workers;
    private final int[] free;
    private final double[] centres;
    /** The durations that a budget tries share one scenario, on several threads. */
    private final Map<Object, double[]> gradients = new ConcurrentHashMap<>();

    Scenario(
            Regression regression,
            Experiment experiment,
            DesignCriterion criterion,
            double[] coefficients,
            DesignRegion region,
            Workers workers) {
        this.workers = workers;
        this.regression = regression;
        this.experiment = experiment;
        this.criterion = criterion;
        this.coefficients = coefficients;
        double[] fixed = regression.fixed();
        // A parameter that is assumed to be at its limit has no information, and counts as known.
        this.free = IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]) && Double.isFinite(coefficients[c]))
                .toArray();
        if (free.length == 0) {
            throw Notice.of(
                            "nothing-to-estimate",
                            "'fixed' leaves nothing to estimate, so there is nothing to plan for.")
                    .about("fixed")
                    .badInput();
        }
        double[] top = regression.place(region.top(null)).terms(coefficients);
        this.centres = Arrays.stream(free)
                .mapToDouble(c -> regression.factorOf(c) >= 0 && Double.isNaN(fixed[interceptOf(c)]) ? top[c] : 0)
                .toArray();
    }

    private int interceptOf(int coefficient) {
        return regression.intercept(regression.parameterOf(coefficient));
    }

    int size() {
        return free.length;
    }

    Law law(double[] codes) {
        return regression.place(codes).law(coefficients);
    }

    /** Of one unit, in the centred coefficients. */
    @Override
    public double[][] information(double[] codes, double duration) {
        return information(
                regression.place(codes), duration, () -> regression.conditions().decode(codes));
    }

    @Override
    public double[][] information(LinearPredictor place, double duration, Supplier<Condition> where) {
        workers.stopIfCancelled();
        double[][] inParameters = regression
                .response()
                .information(
                        place.law(coefficients), regression.causes().size(), duration, experiment.inspections(), true);
        double[][] matrix = new double[free.length][free.length];
        double[] terms = place.terms(coefficients);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                matrix[i][j] = place.isSteady()
                        ? (terms[free[i]] - centres[i])
                                * (terms[free[j]] - centres[j])
                                * inParameters[place.slot(free[i])][place.slot(free[j])]
                        : centred(place, inParameters, i, j);
                if (Double.isNaN(matrix[i][j])
                        && Arrays.stream(place.linked(coefficients))
                                .allMatch(linked -> Math.abs(linked) < ORDINARY_LINKED)) {
                    throw regression.blame("gave NaN for the likelihood or its derivatives at the planning values");
                }
                if (!Double.isFinite(matrix[i][j])) {
                    throw Notice.of("bad-value", "'assume' gives no usable life distribution at " + where.get() + ".")
                            .about("assume")
                            .mend("Check the planning values and their units.")
                            .badInput();
                }
            }
        }
        return matrix;
    }

    /** Under a profile a slope is a parameter of the law, and its centre goes with the intercept's. */
    private double centred(LinearPredictor place, double[][] inParameters, int i, int j) {
        double[] own = inParameters[place.slot(free[i])];
        double[] ofIntercept = inParameters[regression.parameterOf(free[i])];
        int other = place.slot(free[j]);
        int otherIntercept = regression.parameterOf(free[j]);
        return own[other]
                - centres[i] * ofIntercept[other]
                - centres[j] * (own[otherIntercept] - centres[i] * ofIntercept[otherIntercept]);
    }

    @Override
    public LocalCriterion criterion(double[][] even) {
        return new LocalCriterion(this, even);
    }

    boolean hasUse() {
        return regression.factors().isEmpty() || !experiment.use().values().isEmpty();
    }

    /** What the criterion is about: the life left at the experiment's age. */
    private LifeModel life() {
        return ResidualLife.of(regression.model(), experiment.age());
    }

    /** The assumed life quantile at use, or NaN. */
    double quantile(double p) {
        return hasUse()
                ? regression
                        .place(experiment.use(), "use")
                        .law(life(), coefficients)
                        .quantile(p)
                : Double.NaN;
    }

    /** From a gradient in all coefficients to one in the free, centred ones. */
    double[] centred(double[] full) {
        return IntStream.range(0, free.length)
                .mapToDouble(i -> full[free[i]] - centres[i] * full[interceptOf(free[i])])
                .toArray();
    }

    private double[] centred(Object key, String what, Supplier<double[]> gradient) {
        return gradients
                .computeIfAbsent(key, unused -> {
                    double[] reduced = centred(gradient.get());
                    if (!(Linear.largest(reduced) > 0) || Double.isInfinite(Linear.largest(reduced))) {
                        throw Notice.of(
                                        "bad-value",
                                        "'criterion' is about " + what
                                                + ", which under these planning values does not exist or is known already.")
                                .about("criterion")
                                .mend("Choose another.")
                                .badInput();
                    }
                    return reduced;
                })
                .clone();
    }

    @Override
    public double[] quantileGradient(double p) {
        return quantileGradient(List.of("quantile", p), p, experiment.use(), "use");
    }

    @Override
    public double[] quantileGradient(double p, Map<String, ?> stresses) {
        Condition condition = experiment.use();
        for (Map.Entry<String, ?> stress : stresses.entrySet()) {
            condition = stress.getValue() instanceof Number number
                    ? condition.and(stress.getKey(), number.doubleValue())
                    : condition.and(stress.getKey(), String.valueOf(stress.getValue()));
        }
        return quantileGradient(List.of("quantile", p, condition), p, condition, "criterion");
    }

    private double[] quantileGradient(Object key, double p, Condition at, String setting) {
        return centred(
                key,
                "a life quantile",
                () -> LifeQuantities.logQuantileGradient(life(), regression.place(at, setting), p, coefficients));
    }

    @Override
    public List<String> coefficients() {
        return Arrays.stream(free).mapToObj(regression::name).toList();
    }

    @Override
    public double[] probabilityGradient(double time) {
        return centred(
                List.of("time", time),
                "a failure probability",
                () -> LifeQuantities.probability(life(), regression.place(experiment.use(), "use"), time, true)
                        .gradient(coefficients));
    }

    @Override
    public double[] coefficientGradient(String name) {
        return centred(
                name,
                name,
                () -> Linear.axis(coefficients.length, regression.layout().coefficient(name, "criterion")));
    }
}
