package dev.perdure.internal.regression;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order and names of coefficients: for each parameter its intercept, and then its slopes. Immutable. */
public final class CoefficientLayout {
    private final String model;
    private final List<Parameter> parameters;
    private final List<String> parameterNames;
    private final List<String> names = new ArrayList<>();
    private final int[] intercepts;
    private final IntPredicate ofRelation;

    /** Each coefficient's parameter. */
    final int[] owners;

    /** For the model of that name, with the names of each parameter's terms after its intercept. */
    public CoefficientLayout(String model, List<Parameter> parameters, List<List<String>> terms) {
        this(model, parameters, terms, coefficient -> false);
    }

    /** The test tells the coefficients that are a relation's own parameters. */
    CoefficientLayout(String model, List<Parameter> parameters, List<List<String>> terms, IntPredicate ofRelation) {
        this.ofRelation = ofRelation;
        this.model = model;
        this.parameters = List.copyOf(parameters);
        this.parameterNames = parameters.stream().map(Parameter::name).toList();
        this.intercepts = new int[parameters.size()];
        IntStream.Builder found = IntStream.builder();
        for (int p = 0; p < intercepts.length; p++) {
            intercepts[p] = names.size();
            for (int t = -1; t < terms.get(p).size(); t++) {
                names.add(parameterNames.get(p) + ":"
                        + (t < 0 ? Term.INTERCEPT.name() : terms.get(p).get(t)));
                found.add(p);
            }
        }
        this.owners = found.build().toArray();
    }

    /** Its own coefficients, and then another's. */
    public CoefficientLayout plus(CoefficientLayout other) {
        return new CoefficientLayout(
                model,
                Stream.concat(parameters.stream(), other.parameters.stream()).toList(),
                Stream.of(this, other)
                        .flatMap(part -> IntStream.range(0, part.parameters.size())
                                .mapToObj(p -> IntStream.range(0, part.size())
                                        .filter(c -> part.owners[c] == p && part.isSlope(c))
                                        .mapToObj(c -> part.term(c).substring(1))
                                        .toList()))
                        .toList(),
                c -> c < size() ? isOfRelation(c) : other.isOfRelation(c - size()));
    }

    public int size() {
        return owners.length;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public List<String> parameterNames() {
        return parameterNames;
    }

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** What follows the parameter in a coefficient's name. */
    public String term(int coefficient) {
        return names.get(coefficient)
                .substring(parameterNames.get(owners[coefficient]).length());
    }

    public int parameterOf(int coefficient) {
        return owners[coefficient];
    }

    /** The parameter that a coefficient belongs to, as its model declares it. */
    public Parameter declared(int coefficient) {
        return parameters.get(owners[coefficient]);
    }

    public int intercept(int parameter) {
        return intercepts[parameter];
    }

    /** The intercept of a coefficient's parameter. */
    public int interceptOf(int coefficient) {
        return intercepts[owners[coefficient]];
    }

    public boolean isSlope(int coefficient) {
        return coefficient != interceptOf(coefficient);
    }

    /** Whether it is a relation's own parameter, such as a power. It counts as a slope, and multiplies no term. */
    public boolean isOfRelation(int coefficient) {
        return ofRelation.test(coefficient);
    }

    /** The coefficients that mean nothing at these values, since another parameter is at its limit. */
    public IntStream voided(double[] coefficients) {
        return IntStream.range(0, parameters.size())
                .filter(p -> Double.isInfinite(coefficients[intercepts[p]]))
                .flatMap(p -> IntStream.range(0, size())
                        .filter(c -> parameters.get(p).voided().contains(parameterNames.get(owners[c]))));
    }

    /** Whether no stress moves the parameter. */
    public boolean isConstant(int parameter) {
        return intercepts[parameter] + 1 == size() || owners[intercepts[parameter] + 1] != parameter;
    }

    public boolean isAccelerated(int parameter) {
        return parameters.get(parameter).acceleration() != Parameter.Acceleration.NONE;
    }

    /** The first parameter that stress accelerates; the very first if there is none. */
    public int firstAccelerated() {
        return IntStream.range(0, parameters.size())
                .filter(this::isAccelerated)
                .findFirst()
                .orElse(0);
    }

    public Set<String> movedByStress() {
        return IntStream.range(0, parameters.size())
                .filter(p -> !isConstant(p))
                .mapToObj(parameterNames::get)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a user's name is meant for a coefficient, and not for a parameter. */
    public boolean isOfCoefficient(String name) {
        return names.contains(name) || (name.contains(":") && !parameterNames.contains(name));
    }

    /** Throws {@link InputException}, about that key, for a name that is no coefficient's. */
    public int coefficient(String name, String key) {
        int found = names.indexOf(name);
        if (found < 0) {
            throw Notice.of(
                            "unknown-name",
                            "'" + key + "' names '" + name + "', which is no coefficient of this model.")
                    .about(key)
                    .mend(Words.suggest(name, names))
                    .badInput();
        }
        return found;
    }

    /** The parameter of that name, or every cause's if the name has no brackets. */
    public List<Integer> parametersNamed(String name, String key) {
        return named(parameterNames, name, key, model);
    }

    /** The same among any parameters of a model. */
    public static List<Integer> named(List<String> all, String name, String key, String model) {
        List<Integer> found = IntStream.range(0, all.size())
                .filter(p -> all.get(p).equals(name) || all.get(p).startsWith(name + "["))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw Notice.of(
                            "unknown-name",
                            "'" + key + "' names '" + name + "', which is no parameter of '" + model + "'.")
                    .about(key)
                    .mend(Words.suggest(name, all))
                    .badInput();
        }
        return found;
    }

    /** A user's natural-scale value on the link scale. */
    public double linked(int parameter, double value, String key) {
        Parameter declared = parameters.get(parameter);
        double linked = declared.link().apply(value);
        if (!Double.isFinite(linked) && !declared.limit().equals(OptionalDouble.of(value))) {
            String range =
                    switch (declared.link()) {
                        case LOGIT -> "between 0 and 1";
                        case LOG -> "above 0";
                        case FISHER -> "between -1 and 1";
                        case IDENTITY -> "finite";
                    };
            throw Notice.of(
                            "bad-value",
                            "'" + key + "' gives " + declared.name() + " the value " + Digits.exact(value) + ".")
                    .about(key)
                    .mend("It must be " + range + ".")
                    .badInput();
        }
        return linked;
    }

    /** From a study's fixed values to each coefficient's, with NaN where it is free. */
    double[] fixed(Map<String, Double> stated) {
        double[] fixed = new double[size()];
        Arrays.fill(fixed, Double.NaN);
        stated.forEach((name, value) -> {
            if (isOfCoefficient(name)) {
                fixed[coefficient(name, "fixed")] = value;
                return;
            }
            for (int p : parametersNamed(name, "fixed")) {
                if (!isConstant(p)) {
                    throw Notice.of("contradiction", "'" + name + "' is both fixed and moved by a stress.")
                            .about("fixed")
                            .mend("Drop one of the two, or fix a coefficient such as '" + names.get(intercepts[p] + 1)
                                    + "'.")
                            .badInput();
                }
                fixed[intercepts[p]] = linked(p, value, "fixed");
            }
        });
        return fixed;
    }
}
