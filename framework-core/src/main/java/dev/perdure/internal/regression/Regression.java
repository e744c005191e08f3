package dev.perdure.internal.regression;

import dev.perdure.PluginException;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Plugin;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A built model with its stresses: the list of coefficients, and which of them are fixed. */
public final class Regression {
    /** The name under which data and conditions give the site. */
    public static final String SITE = "site";

    public static final int MOST_COEFFICIENTS = 500;

    private record Slot(String name, int parameter, Term term) {}

    private final Model study;
    private final Plugin plugin;
    private final Assembly assembly;
    private final LifeModel model;
    private final List<Parameter> parameters;
    private final List<String> causes;
    private final List<Factor> factors = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final int[] parameterOf;
    private final int[] intercepts;
    private final boolean[][] affects;
    private final double[] fixed;
    private final Conditions conditions = new Conditions(this);

    /** Builds the model for these causes, with the levels of each category looked up by its name. */
    public Regression(Catalog catalog, Model study, List<String> causes, Function<String, List<String>> levels) {
        this.study = study;
        Offer<LifeModel> offer =
                catalog.find(ExtensionPoint.MODEL, study.choice().name());
        this.plugin = offer.plugin();
        this.assembly = Assembly.of(offer.create(study.choice()), study, causes);
        this.model = assembly.population();
        this.causes = model instanceof CompetingModel ? causes : List.of();
        this.parameters = List.copyOf(model.parameters());
        for (Stress stress : study.stresses()) {
            if (stress.name().equals("intercept")
                    || factors.stream().anyMatch(factor -> factor.name().equals(stress.name()))) {
                throw Notice.of("bad-stress", "The name '" + stress.name() + "' is taken.")
                        .about("stresses")
                        .mend("Give each stress a name of its own.")
                        .badInput();
            }
            StressRelation relation = catalog.create(ExtensionPoint.RELATION, stress.relation());
            factors.add(new Factor(
                    stress,
                    relation,
                    relation.domain() == StressRelation.Domain.CATEGORY ? levels.apply(stress.name()) : List.of()));
        }
        this.affects = new boolean[factors.size()][];
        Arrays.setAll(affects, f -> affected(factors.get(f)));
        this.intercepts = new int[parameters.size()];
        Arrays.setAll(intercepts, this::addSlots);
        if (slots.size() > MOST_COEFFICIENTS) {
            throw Notice.of(
                            "too-large",
                            "The model has " + slots.size() + " coefficients, and the limit is " + MOST_COEFFICIENTS
                                    + ".")
                    .about("stresses")
                    .mend("Use fewer levels or causes.")
                    .badInput();
        }
        this.parameterOf = slots.stream().mapToInt(Slot::parameter).toArray();
        this.fixed = new double[slots.size()];
        Arrays.fill(fixed, Double.NaN);
        study.fixed().forEach(this::fix);
        spreads().ifPresent(spreads -> spreads.dropCorrelation(fixed));
    }

    private boolean[] affected(Factor factor) {
        boolean[] moved = new boolean[parameters.size()];
        for (int p = 0; p < moved.length; p++) {
            moved[p] = factor.stress().affects().isEmpty()
                    && parameters.get(p).acceleration() != Parameter.Acceleration.NONE;
        }
        factor.stress()
                .affects()
                .forEach(name -> Assembly.named(
                                parameterNames().subList(0, unitParameters().size()), name, "affects", name())
                        .forEach(p -> moved[p] = true));
        if (IntStream.range(0, moved.length).noneMatch(p -> moved[p])) {
            throw Notice.of("bad-stress", "Stress moves no parameter of '" + name() + "' by default.")
                    .about("stresses")
                    .mend("Say what '" + factor.name() + "' affects: any of " + Words.list(parameterNames()) + ".")
                    .badInput();
        }
        return moved;
    }

    private int addSlots(int parameter) {
        int intercept = slots.size();
        String prefix = parameters.get(parameter).name() + ":";
        List<Term> terms = new ArrayList<>(List.of(Term.INTERCEPT));
        IntStream.range(0, factors.size())
                .filter(f -> affects[f][parameter])
                .forEach(f -> terms.addAll(Term.of(f, factors.get(f))));
        for (List<String> pair : study.interactions()) {
            Term.products(factors, pair).stream()
                    .filter(product -> movedBy(product).contains(parameter))
                    .forEach(terms::add);
        }
        terms.forEach(term -> slots.add(new Slot(prefix + term.name(), parameter, term)));
        return intercept;
    }

    /** The parameters that both stresses move: the accelerated ones, if there are any among them. */
    private List<Integer> movedBy(Term product) {
        List<Integer> shared = IntStream.range(0, parameters.size())
                .filter(p -> product.parts().stream().allMatch(part -> affects[part.place()][p]))
                .boxed()
                .toList();
        if (shared.isEmpty()) {
            throw Notice.of(
                            "bad-stress",
                            "The stresses of " + product.name()
                                    + " move different parameters, so they cannot interact.")
                    .about("interactions")
                    .badInput();
        }
        return shared.stream().anyMatch(this::isAccelerated)
                ? shared.stream().filter(this::isAccelerated).toList()
                : shared;
    }

    private void fix(String name, double value) {
        if (names().contains(name) || (name.contains(":") && !parameterNames().contains(name))) {
            fixed[coefficient(name, "fixed")] = value;
            return;
        }
        for (int p : parametersNamed(name, "fixed")) {
            if (!isConstant(p)) {
                throw Notice.of("contradiction", "'" + name + "' is both fixed and moved by a stress.")
                        .about("fixed")
                        .mend("Drop one of the two, or fix a coefficient such as '" + name(intercepts[p] + 1) + "'.")
                        .badInput();
            }
            fixed[intercepts[p]] = linked(p, value, "fixed");
        }
    }

    /** A user's natural-scale value on the link scale. */
    public double linked(int parameter, double value, String key) {
        Parameter declared = parameters.get(parameter);
        double linked = declared.link().apply(value);
        if (!Double.isFinite(linked) && !declared.limit().equals(OptionalDouble.of(value))) {
            throw Notice.of(
                            "bad-value",
                            "'" + key + "' gives " + declared.name() + " the value " + Digits.exact(value) + ".")
                    .about(key)
                    .mend("It must be "
                            + (declared.link() == Link.LOGIT
                                    ? "between 0 and 1."
                                    : declared.link() == Link.LOG
                                            ? "above 0."
                                            : declared.link() == Link.FISHER ? "between -1 and 1." : "finite."))
                    .badInput();
        }
        return linked;
    }

    /** The parameter of that name, or every cause's if the name has no brackets. */
    public List<Integer> parametersNamed(String name, String key) {
        return Assembly.named(parameterNames(), name, key, name());
    }

    public int coefficient(String name, String key) {
        int found = names().indexOf(name);
        if (found < 0) {
            throw Notice.of(
                            "unknown-name",
                            "'" + key + "' names '" + name + "', which is no coefficient of this model.")
                    .about(key)
                    .mend(Words.suggest(name, names()))
                    .badInput();
        }
        return found;
    }

    public LinearPredictor place(Condition condition, String key) {
        return place(conditions.encode(condition, key));
    }

    public LinearPredictor place(double[] codes) {
        return conditions.place(codes);
    }

    public Conditions conditions() {
        return conditions;
    }

    /** What a coefficient is multiplied by at an encoded condition. */
    public double term(int coefficient, double[] codes) {
        return slots.get(coefficient).term().value(codes);
    }

    /** What a relation's known factor on life adds to a parameter. */
    public double offset(int parameter, int factor, double code) {
        double logFactor = affects[factor][parameter] && !factors.get(factor).isCategory()
                ? factors.get(factor).logLifeFactor(code)
                : 0;
        if (logFactor == 0) {
            return 0;
        }
        return switch (parameters.get(parameter).acceleration()) {
            case NONE -> 0;
            case LOG_LIFE -> logFactor;
            case LOG_RATE -> -logFactor;
            case PLAIN ->
                throw Notice.of(
                                "unsuited-relation",
                                "The relation '"
                                        + factors.get(factor)
                                                .stress()
                                                .relation()
                                                .name() + "' multiplies life, which '" + name() + "' cannot express.")
                        .about("stresses")
                        .mend("Choose a model on the logarithm of time, or another relation.")
                        .badInput();
        };
    }

    /** The stresses, and the site if the model has sites. */
    public List<String> variableNames() {
        List<String> names = new ArrayList<>(factors.stream().map(Factor::name).toList());
        if (!model.sites().isEmpty()) {
            names.add(SITE);
        }
        return names;
    }

    /** The fault to throw when the model's own code gives no number. */
    public PluginException blame(String what) {
        return new PluginException(
                "The model '" + name() + "' of the plugin '" + plugin.name() + "' " + plugin.version() + " " + what
                        + ". 'perdure check-model " + name() + "' may show more.",
                null);
    }

    public String name() {
        return study.choice().name();
    }

    public String name(int coefficient) {
        return slots.get(coefficient).name();
    }

    public List<String> names() {
        return slots.stream().map(Slot::name).toList();
    }

    public List<String> parameterNames() {
        return parameters.stream().map(Parameter::name).toList();
    }

    public Model study() {
        return study;
    }

    public Plugin plugin() {
        return plugin;
    }

    /** The first parameter that stress accelerates; the very first if there is none. */
    public int firstAccelerated() {
        return IntStream.range(0, parameters.size())
                .filter(this::isAccelerated)
                .findFirst()
                .orElse(0);
    }

    /** The model of one unit, given any random effects. */
    public LifeModel unitModel() {
        return assembly.unit();
    }

    public Optional<NormalEffects> spreads() {
        return assembly.spreads();
    }

    /** The parameters and coefficients of random effects come last, and these are the ones before them. */
    public List<Parameter> unitParameters() {
        return parameters.subList(0, spreads().map(NormalEffects::first).orElse(parameters.size()));
    }

    public int unitSize() {
        return size() - parameters.size() + unitParameters().size();
    }

    /** Whether it is a model of readings, and not of lives. */
    public boolean isWear() {
        return unitModel() instanceof DegradationModel || unitModel() instanceof PathModel;
    }

    /** For a process: the change at which a new unit fails. */
    public double distance() {
        return Assembly.distance(study);
    }

    /** The life of a unit, from a new group if there are random effects. */
    public LifeModel model() {
        return model;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The causes that the model tells apart. */
    public List<String> causes() {
        return causes;
    }

    public List<Factor> factors() {
        return Collections.unmodifiableList(factors);
    }

    public int size() {
        return slots.size();
    }

    /** Each coefficient's parameter. The array is shared. */
    int[] slots() {
        return parameterOf;
    }

    public int parameterOf(int coefficient) {
        return parameterOf[coefficient];
    }

    /** −1 for an intercept, and the first of the two for an interaction. */
    public int factorOf(int coefficient) {
        List<Term.Part> parts = slots.get(coefficient).term().parts();
        return parts.isEmpty() ? -1 : parts.get(0).place();
    }

    public int intercept(int parameter) {
        return intercepts[parameter];
    }

    /** Whether no stress moves the parameter. */
    public boolean isConstant(int parameter) {
        return intercepts[parameter] + 1 == size() || parameterOf[intercepts[parameter] + 1] != parameter;
    }

    public Set<String> movedByStress() {
        return IntStream.range(0, parameters.size())
                .filter(p -> !isConstant(p))
                .mapToObj(parameterNames()::get)
                .collect(Collectors.toUnmodifiableSet());
    }

    public boolean isAccelerated(int parameter) {
        return parameters.get(parameter).acceleration() != Parameter.Acceleration.NONE;
    }

    /** Each coefficient's fixed value, or NaN where it is free. */
    public double[] fixed() {
        return fixed.clone();
    }
}
