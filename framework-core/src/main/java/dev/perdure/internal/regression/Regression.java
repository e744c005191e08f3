package dev.perdure.internal.regression;

import dev.perdure.PluginException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Plugin;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A built model with its stresses: the list of coefficients, and which of them are fixed. */
public final class Regression {
    /** The name under which data and conditions give the site. */
    public static final String SITE = "site";

    /** A pass costs the square of their number for each row. */
    public static final int MOST_COEFFICIENTS = 500;

    private final Model study;
    private final Plugin plugin;
    private final Response response;
    private final Population population;
    private final LifeModel model;
    private final List<Parameter> unitParameters;
    private final List<String> causes;
    private final Formula formula;
    private final Factors factors;
    private final Map<Integer, RelationTerm> relationTerms = new TreeMap<>();
    private final List<RelationTerm> fittedTerms;
    private final List<Term> terms = new ArrayList<>();
    private final CoefficientLayout layout;
    private final double[] fixed;
    private final Conditions conditions = new Conditions(this);

    /** The layers of a plugin's model, for these causes. */
    public record Layers(Plugin plugin, Response response, Population population, List<String> causes) {}

    /** The levels of each category are looked up by its name. */
    public Regression(Catalog catalog, Model study, Layers layers, Function<String, List<String>> levels) {
        this.study = study;
        this.plugin = layers.plugin();
        this.response = layers.response();
        this.population = layers.population();
        this.model = population.life(response.model());
        this.unitParameters = List.copyOf(response.model().parameters());
        this.causes = ModelForm.causes(model).isPresent() ? layers.causes() : List.of();
        List<Parameter> parameters = model.parameters();
        this.factors = new Factors(catalog, study, response.model().covariates(), levels);
        this.formula = new Formula(factors.all, study, parameters, unitParameters.size());
        List<List<String>> slopeNames = new ArrayList<>();
        for (int p = 0; p < parameters.size(); p++) {
            List<Term> slopes = formula.slopes(p);
            terms.add(Term.INTERCEPT);
            terms.addAll(slopes);
            slopeNames.add(slopes.stream().map(Term::name).toList());
        }
        if (terms.size() > MOST_COEFFICIENTS) {
            throw Notice.of(
                            "too-large",
                            "The model has " + terms.size() + " coefficients, and the limit is " + MOST_COEFFICIENTS
                                    + ".")
                    .about("stresses")
                    .mend("Use fewer levels or causes.")
                    .badInput();
        }
        this.layout = new CoefficientLayout(
                name(), parameters, slopeNames, c -> terms.get(c).isOfRelation());
        IntStream.range(0, size())
                .filter(c -> layout.isSlope(c)
                        && !layout.isOfRelation(c)
                        && !factors.all.get(factorOf(c)).isPlain())
                .forEach(c -> relationTerms.put(c, factors.term(c, factorOf(c))));
        LifeSlopes lifeSlopes = new LifeSlopes(this);
        Map<String, Double> plain = new LinkedHashMap<>(study.fixed());
        plain.keySet().removeIf(lifeSlopes::isName);
        this.fixed = layout.fixed(plain);
        lifeSlopes.fix(study.fixed(), fixed);
        tie(fixed);
        this.fittedTerms = relationTerms.values().stream()
                .filter(term -> term.isFitted(fixed))
                .toList();
    }

    /** Among fixed coefficients, fixes any that the others leave without meaning. */
    public void tie(double[] held) {
        population.tie(held);
        layout.voided(held).filter(c -> !Double.isFinite(held[c])).forEach(c -> held[c] = 0);
    }

    /** What it has that may rule other features out. */
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.of(ModelForm.of(response.model()));
        features.addAll(population.features());
        if (!study.priors().isEmpty()) {
            features.add(Feature.PRIORS);
        }
        if (!fittedTerms.isEmpty()) {
            features.add(Feature.FITTED_RELATION);
        }
        return features;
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

    /** What a coefficient is multiplied by at an encoded condition; 0 for one of {@link #fittedTerms()}. */
    double term(int coefficient, double[] codes) {
        RelationTerm general = relationTerms.isEmpty() ? null : relationTerms.get(coefficient);
        if (general == null) {
            return terms.get(coefficient).value(codes);
        }
        return fittedTerms.contains(general)
                ? 0
                : general.at(codes, general.own(fixed)).value();
    }

    /** The terms that depend on coefficients which are estimated. */
    List<RelationTerm> fittedTerms() {
        return fittedTerms;
    }

    /** The stresses that the model reads itself. */
    public List<CovariateColumn> covariates() {
        return factors.ofModel;
    }

    /** Those, and the ones that relations read. */
    Stream<CovariateColumn> readColumns() {
        return factors.read();
    }

    /** What a relation's known factor on life adds to a parameter. */
    double offset(int parameter, int factor, double code) {
        return formula.offset(parameter, factor, code);
    }

    /** The stresses, and the site if the model has sites. */
    public List<String> variableNames() {
        List<String> names =
                new ArrayList<>(factors().stream().map(Factor::name).toList());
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
        return layout.names().get(coefficient);
    }

    public Model study() {
        return study;
    }

    public Response response() {
        return response;
    }

    public Population population() {
        return population;
    }

    /** The life of a unit, from a new group if there are random effects. */
    public LifeModel model() {
        return model;
    }

    /** The parameters of one unit, which come before the population's. */
    public List<Parameter> unitParameters() {
        return unitParameters;
    }

    /** The causes that the model tells apart. */
    public List<String> causes() {
        return causes;
    }

    public List<Factor> factors() {
        return Collections.unmodifiableList(factors.all);
    }

    /** −1 for an intercept, and the first of the two for an interaction. */
    public int factorOf(int coefficient) {
        List<Term.Part> parts = terms.get(coefficient).parts();
        return parts.isEmpty() ? -1 : parts.get(0).place();
    }

    /** Each coefficient's fixed value, or NaN where it is free. */
    public double[] fixed() {
        return fixed.clone();
    }

    public CoefficientLayout layout() {
        return layout;
    }

    public int size() {
        return layout.size();
    }

    public List<Parameter> parameters() {
        return layout.parameters();
    }

    public List<String> parameterNames() {
        return layout.parameterNames();
    }

    public int parameterOf(int coefficient) {
        return layout.parameterOf(coefficient);
    }

    public int intercept(int parameter) {
        return layout.intercept(parameter);
    }

    public boolean isConstant(int parameter) {
        return layout.isConstant(parameter);
    }
}
