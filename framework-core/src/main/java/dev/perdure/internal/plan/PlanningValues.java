package dev.perdure.internal.plan;

import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.fit.StartingValues;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns what is believed into a value for every coefficient, or says what is missing or contradictory. */
final class PlanningValues {
    /** On the link scale: two statements of one value may differ by their rounding. */
    private static final double AGREEMENT = 2e-3;
    /** Newton's method needs a handful. Rounds are cheap, so there are plenty and no test of convergence. */
    private static final int ROUNDS = 30;
    /** On a logarithmic link, about as far as a double's range allows. */
    private static final double REACH = 600;
    /** Where time is not on a logarithmic scale, it takes many more units to pass any real life. */
    private static final double PLAIN_REACH = 1e12;

    /** A parameter's link-scale value at a place. */
    private record Statement(LinearPredictor place, double linked, String source) {}

    private final Regression regression;
    private final Experiment experiment;
    private final Assumptions assumptions;
    private final double[] max;
    private final double[] coefficients;
    private final List<List<Statement>> statements = new ArrayList<>();

    private final double[] nearby;

    private PlanningValues(
            Regression regression,
            Experiment experiment,
            Assumptions assumptions,
            DesignRegion region,
            double[] nearby) {
        this.nearby = nearby;
        this.regression = regression;
        this.experiment = experiment;
        this.assumptions = assumptions;
        this.max = region.top(
                experiment.use().values().isEmpty()
                        ? null
                        : regression.conditions().encode(experiment.use(), "use"));
        this.coefficients = regression.fixed();
        regression.parameters().forEach(parameter -> statements.add(new ArrayList<>()));
    }

    static double[] of(Regression regression, Experiment experiment, Assumptions assumptions, DesignRegion region) {
        double[] values = new PlanningValues(regression, experiment, assumptions, region, new double[regression.size()])
                .resolve();
        // What is stated at a profile is not linear in the slopes, and this is Newton's method on it.
        for (int round = 0; round < ROUNDS && experiment.use().profile().isPresent(); round++) {
            values = new PlanningValues(regression, experiment, assumptions, region, values).resolve();
        }
        return values;
    }

    /**
     * The planning values with some of them changed. Where a slope changes and the user never stated its intercept,
     * the value at use stays, since that is what they did state.
     */
    static double[] varied(
            Regression regression, Experiment experiment, DesignRegion region, Map<String, Double> changes) {
        Assumptions assumptions = experiment.assumptions();
        Map<Integer, Double> replaced = new TreeMap<>();
        AssumedSlopes onLife = new AssumedSlopes(regression, changes, "sensitivity");
        for (Map.Entry<String, Double> change : onLife.others().entrySet()) {
            String name = change.getKey();
            double value = change.getValue();
            String parameter = name.replaceFirst("\\.(use|max)$", "");
            if (name.equals("failProbability.use") || name.equals("failProbability.max")) {
                assumptions = name.endsWith("use")
                        ? assumptions.withFailProbabilityAtUse(value)
                        : assumptions.withFailProbabilityAtMax(value);
            } else if (name.contains(":")) {
                replaced.put(regression.layout().coefficient(name, "sensitivity"), value);
            } else if (regression.layout().parametersNamed(parameter, "sensitivity").stream()
                            .allMatch(p -> regression.isConstant(p))
                    && !assumptions.atUse().containsKey(parameter)) {
                regression
                        .layout()
                        .parametersNamed(parameter, "sensitivity")
                        .forEach(p -> replaced.put(
                                regression.intercept(p), regression.layout().linked(p, value, "sensitivity")));
            } else {
                assumptions = name.endsWith(".max")
                        ? assumptions.withParameterAtMax(parameter, value)
                        : assumptions.withParameter(parameter, value);
            }
        }
        double[] coefficients = of(regression, experiment, assumptions, region);
        double[] changed = coefficients.clone();
        replaced.forEach((c, value) -> changed[c] = value);
        replaced.putAll(onLife.coefficients(changed));
        // An assumed energy holds where its shape is varied.
        new AssumedSlopes(regression, assumptions.coefficients(), "assume.coefficients")
                .coefficients(changed)
                .forEach(replaced::putIfAbsent);
        replaced.forEach((c, value) -> {
            int intercept = regression.intercept(regression.parameterOf(c));
            boolean stated = replaced.containsKey(intercept)
                    || experiment.assumptions().coefficients().containsKey(regression.name(intercept));
            if (!stated && !experiment.use().values().isEmpty()) {
                coefficients[intercept] -= changeAtUse(regression, experiment, coefficients, c, value);
            }
            coefficients[c] = value;
        });
        return coefficients;
    }

    private static double changeAtUse(
            Regression regression, Experiment experiment, double[] before, int slope, double value) {
        LinearPredictor use = regression.place(experiment.use(), "use");
        if (use.isSteady() && use.isLinear()) {
            return (value - before[slope]) * use.terms(before)[slope];
        }
        double[] after = before.clone();
        after[slope] = value;
        double time = statedTime(experiment, experiment.assumptions());
        int parameter = regression.parameterOf(slope);
        return use.tangent(after, time).linked(after)[parameter]
                - use.tangent(before, time).linked(before)[parameter];
    }

    private static double statedTime(Experiment experiment, Assumptions assumptions) {
        return Double.isNaN(assumptions.failBy()) ? ExperimentSetup.longest(experiment) : assumptions.failBy();
    }

    private LinearPredictor use() {
        return regression.place(experiment.use(), "use").tangent(nearby, statedTime(experiment, assumptions));
    }

    private double[] resolve() {
        AssumedSlopes onLife = new AssumedSlopes(regression, assumptions.coefficients(), "assume.coefficients");
        onLife.others().forEach((name, value) -> {
            int c = regression.layout().coefficient(name, "assume.coefficients");
            if (Math.abs(coefficients[c] - value) > AGREEMENT) {
                throw Notice.of(
                                "contradiction",
                                "'assume.coefficients' gives " + name + " another value than 'fixed' does.")
                        .about("assume.coefficients")
                        .mend("Keep one of the two.")
                        .badInput();
            }
            coefficients[c] = value;
        });
        assumptions.atUse().forEach((name, value) -> state(name, value, false));
        assumptions.atMax().forEach((name, value) -> state(name, value, true));
        double[] stated = coefficients.clone();
        assumptions.fit().map(Fitted::behind).ifPresent(this::adopt);
        onLife.shapes().forEach(this::solve);
        onLife.settle(stated, coefficients, AGREEMENT);
        int settledByChance =
                Double.isNaN(assumptions.failAtUse()) && Double.isNaN(assumptions.failAtMax()) ? -1 : settledByChance();
        IntStream.range(0, statements.size()).filter(p -> p != settledByChance).forEach(this::solve);
        if (settledByChance >= 0) {
            stateChances(settledByChance);
            solve(settledByChance);
        }
        return coefficients;
    }

    private void state(String name, double value, boolean atMax) {
        for (int p : regression.layout().parametersNamed(name, "assume.parameters")) {
            LinearPredictor place = atMax || regression.isConstant(p) ? regression.place(max) : use();
            statements
                    .get(p)
                    .add(new Statement(
                            place, regression.layout().linked(p, value, "assume.parameters"), "assume.parameters"));
        }
    }

    private int[] coefficientsOf(Regression of, int parameter) {
        return IntStream.range(0, of.size())
                .filter(c -> of.parameterOf(c) == parameter)
                .toArray();
    }

    /** A fit speaks for the parameters that nothing else does. */
    private void adopt(Estimation fit) {
        Regression earlier = fit.regression();
        if (!earlier.name().equals(regression.name())
                || !earlier.parameterNames().equals(regression.parameterNames())
                || !fit.hasEstimate()) {
            throw Notice.of(
                            "unsuited-fit",
                            "'assume.fit' must be a fit of '" + regression.name()
                                    + "' with the same parameters, and with failures.")
                    .about("assume.fit")
                    .mend("This one is of '" + earlier.name() + "', with " + Words.list(earlier.parameterNames()) + ".")
                    .badInput();
        }
        for (int p = 0; p < statements.size(); p++) {
            int[] theirs = coefficientsOf(earlier, p);
            int[] ours = coefficientsOf(regression, p);
            double[] values = fit.estimates().coefficients;
            if (!statements.get(p).isEmpty()) {
                continue;
            }
            if (theirs.length == 1 && ours.length > 1) {
                statements.get(p).add(new Statement(regression.place(max), values[theirs[0]], "assume.fit"));
                continue;
            }
            for (int c : theirs) {
                int own = regression.layout().names().indexOf(earlier.name(c));
                if (own < 0 || theirs.length != ours.length || !sameTerm(earlier, c, own)) {
                    throw Notice.of(
                                    "unsuited-fit",
                                    "'assume.fit' has the coefficient " + earlier.name(c)
                                            + " under other stresses, relations or units than this study.")
                            .about("assume.fit")
                            .mend("Declare the stresses as the fit did.")
                            .badInput();
                }
                coefficients[own] = Double.isNaN(coefficients[own]) ? values[c] : coefficients[own];
            }
        }
    }

    private boolean sameTerm(Regression earlier, int theirs, int ours) {
        int f = regression.factorOf(ours);
        if (f < 0) {
            return true;
        }
        Factor was = earlier.factors().get(earlier.factorOf(theirs));
        Factor is = regression.factors().get(f);
        // A temperature's term is in kelvin whatever its unit.
        return was.stress().relation().name().equals(is.stress().relation().name())
                && was.levels().equals(is.levels())
                && (is.isPlain()
                        || was.stress()
                                .relation()
                                .options()
                                .equals(is.stress().relation().options()))
                && (is.isTemperature() || was.term(max[f]) == is.term(max[f]));
    }

    private int settledByChance() {
        int[] accelerated = IntStream.range(0, statements.size())
                .filter(regression.layout()::isAccelerated)
                .toArray();
        int[] open = IntStream.range(0, statements.size())
                .filter(p -> statements.get(p).isEmpty() && Double.isNaN(coefficients[regression.intercept(p)]))
                .toArray();
        if (accelerated.length != 1 && open.length != 1) {
            throw Notice.of(
                            "unsettled-values",
                            "'assume.failProbability' settles one parameter, and '" + regression.name()
                                    + "' leaves it unclear which.")
                    .about("assume.failProbability")
                    .mend("State all but one of " + Words.list(regression.parameterNames())
                            + " under 'assume.parameters' or 'assume.coefficients'.")
                    .badInput();
        }
        return accelerated.length == 1 ? accelerated[0] : open[0];
    }

    private void stateChances(int parameter) {
        if (assumptions.failAtMax() <= assumptions.failAtUse()
                && !regression.factors().isEmpty()) {
            throw Notice.of(
                            "contradiction",
                            "'assume.failProbability' is " + Digits.exact(assumptions.failAtUse()) + " at use and "
                                    + Digits.exact(assumptions.failAtMax())
                                    + " at the top of the range, so stress would not shorten life.")
                    .about("assume.failProbability")
                    .mend("'max' must be above 'use'; are the two swapped?")
                    .badInput();
        }
        if (!Double.isNaN(assumptions.failAtUse())) {
            stateChance(parameter, use(), assumptions.failAtUse());
        }
        if (!Double.isNaN(assumptions.failAtMax())) {
            stateChance(parameter, regression.place(max), assumptions.failAtMax());
        }
    }

    private void stateChance(int parameter, LinearPredictor place, double chance) {
        double time = statedTime(experiment, assumptions);
        LifeModel model = regression.model();
        double[] linked = place.linked(coefficients);
        StartingGuess guess = StartingGuess.of(time, 1, 0.5);
        double start = model.start(guess)[parameter];
        double unit = StartingValues.units(regression, guess)[parameter];
        double target = model.paper().quantile(chance);
        for (double sign : new double[] {-unit, unit}) {
            double root = Roots.rising(
                    w -> {
                        linked[parameter] = start + sign * w;
                        return new Law(model, linked, place.covariates()).paper(time) - target;
                    },
                    model.plainTime() ? PLAIN_REACH : REACH);
            if (Double.isNaN(root)
                    && Double.isNaN(new Law(model, model.start(guess), place.covariates()).paper(time))) {
                throw regression.blame("gave NaN for a failure probability");
            }
            if (Double.isFinite(root)) {
                statements.get(parameter).add(new Statement(place, start + sign * root, "assume.failProbability"));
                return;
            }
        }
        throw Notice.of(
                        "contradiction",
                        "'assume.failProbability' of " + Digits.exact(chance) + " cannot be reached by any value of "
                                + regression.parameterNames().get(parameter) + ", given the other planning values.")
                .about("assume.failProbability")
                .mend("Change one of them.")
                .badInput();
    }

    /** With at most a use and a top to go by, there are at most two unknowns to find. */
    private void solve(int parameter) {
        List<Statement> known = statements.get(parameter);
        int[] unknown = Arrays.stream(coefficientsOf(regression, parameter))
                .filter(c -> Double.isNaN(coefficients[c]))
                .toArray();
        if (Arrays.stream(unknown).anyMatch(regression.layout()::isOfRelation)) {
            throw unsettled(
                    parameter,
                    Arrays.stream(unknown)
                            .filter(regression.layout()::isOfRelation)
                            .toArray());
        }
        boolean constant = known.size() == 1 && !regression.layout().isAccelerated(parameter);
        Arrays.stream(unknown).forEach(c -> coefficients[c] = 0);
        int count = constant ? Math.min(1, unknown.length) : unknown.length;
        double[] gaps = known.stream()
                .mapToDouble(each -> each.linked - each.place.linked(coefficients)[parameter])
                .toArray();
        boolean solved =
                switch (count) {
                    case 0 -> true;
                    case 1 -> solveOne(known, gaps, unknown[0]);
                    case 2 -> solveTwo(known, gaps, unknown[0], unknown[1]);
                    default -> false;
                };
        if (!solved) {
            throw unsettled(parameter, unknown);
        }
        checkAgreement(parameter);
    }

    /** From the first statement that bears on it. */
    private boolean solveOne(List<Statement> known, double[] gaps, int unknown) {
        for (int a = 0; a < known.size(); a++) {
            double term = known.get(a).place.terms(coefficients)[unknown];
            if (term != 0) {
                coefficients[unknown] = gaps[a] / term;
                return true;
            }
        }
        return false;
    }

    /** By Cramer's rule, from the first two statements that tell them apart. */
    private boolean solveTwo(List<Statement> known, double[] gaps, int one, int other) {
        for (int a = 0; a < known.size(); a++) {
            double[] first = known.get(a).place.terms(coefficients);
            for (int b = 0; b < a; b++) {
                double[] second = known.get(b).place.terms(coefficients);
                double determinant = first[one] * second[other] - first[other] * second[one];
                if (determinant != 0) {
                    coefficients[one] = (gaps[a] * second[other] - gaps[b] * first[other]) / determinant;
                    coefficients[other] = (gaps[b] * first[one] - gaps[a] * second[one]) / determinant;
                    return true;
                }
            }
        }
        return false;
    }

    private InputException unsettled(int parameter, int[] unknown) {
        String name = regression.parameterNames().get(parameter);
        return Notice.of(
                        "unsettled-values",
                        "'assume' does not settle "
                                + (regression.isConstant(parameter)
                                        ? name
                                        : Words.list(Arrays.stream(unknown)
                                                .mapToObj(regression::name)
                                                .toList()))
                                + ".")
                .mend(
                        regression.isConstant(parameter)
                                ? List.of("Give ", Setting.of("assume.parameters", name, "VALUE"), ".")
                                : List.of(
                                        "Give ",
                                        Setting.of("assume.failProbability.use"),
                                        " and ",
                                        Setting.of("assume.failProbability.max"),
                                        ", or " + name + " at both places under ",
                                        Setting.of("assume.parameters"),
                                        ". Those two settle one slope; the others go under ",
                                        Setting.of("assume.coefficients"),
                                        "."))
                .about(regression.isConstant(parameter) ? "assume.parameters" : "assume")
                .badInput();
    }

    private void checkAgreement(int parameter) {
        String name = regression.parameterNames().get(parameter);
        List<Statement> known = statements.get(parameter);
        for (Statement each : known) {
            double value = each.place.linked(coefficients)[parameter];
            if (Math.abs(value - each.linked)
                    > AGREEMENT * (regression.model().plainTime() ? Math.max(1, Math.abs(value)) : 1)) {
                Link link = regression.parameters().get(parameter).link();
                throw Notice.of(
                                "contradiction",
                                "'" + each.source + "' makes " + name + " " + Digits.of(link.invert(each.linked))
                                        + ", and the other planning values make it " + Digits.of(link.invert(value))
                                        + ".")
                        .about(each.source)
                        .mend("They contradict each other; drop one."
                                + (regression.isConstant(parameter) && known.size() > 1
                                        ? " For " + name
                                                + " to change with stress, list it under the stress's 'affects'."
                                        : ""))
                        .badInput();
            }
        }
    }
}
