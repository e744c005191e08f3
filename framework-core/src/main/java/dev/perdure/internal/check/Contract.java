package dev.perdure.internal.check;

import dev.perdure.api.Covariate;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Checks a model against itself, at the parameter values that it gives for several guesses. */
public abstract sealed class Contract permits LifeContract, PathContract {
    /** An ordinary life, a short and widely spread one, and a long and narrow one. */
    static final List<StartingGuess> GUESSES = List.of(
            StartingGuess.of(100, 0.5, 0.8), StartingGuess.of(3, 1.2, 0.6), StartingGuess.of(20_000, 0.15, 0.9));

    /** In standard errors: a right model fails one comparison in 150,000. */
    static final double BY_CHANCE = 4.5;

    /** Starts are often round or alike, and a wrong formula can be right at such values, so each is moved by a multiple of this. */
    private static final double NUDGE = 0.03;

    private static final int STEPS = 5;

    final Regression regression;
    final LifeModel model;
    final List<Law> laws = new ArrayList<>();
    private final Catalog catalog;
    private final double level;

    /** Any readings start at that level. */
    Contract(Catalog catalog, Choice choice, Gauge gauge, double level) {
        this.catalog = catalog;
        this.level = level;
        this.regression = Assembly.regression(
                catalog, Model.of(choice).withThreshold(1).withGauge(gauge), KnownTruth.CAUSES, name -> List.of());
        this.model = regression.model();
        for (StartingGuess guess : GUESSES) {
            for (int site = 0; site < Math.max(1, model.sites().size()); site++) {
                laws.add(new Law(model, uneven(guess), site));
            }
        }
    }

    static Contract forModel(Catalog catalog, Choice choice) {
        return switch (ModelForm.of(catalog.create(ExtensionPoint.MODEL, choice))) {
            case PATH -> new PathContract(catalog, choice);
            case PROCESS -> new ProcessContract(catalog, choice);
            default -> new LifeContract(catalog, choice);
        };
    }

    /** The clauses for a model of its kind. */
    public static List<Check> of(Catalog catalog, Choice choice) {
        Contract contract = forModel(catalog, choice);
        List<Check> checks = new ArrayList<>(contract.checks());
        checks.add(new Check("a fit recovers known parameters", contract::recovery));
        return checks;
    }

    abstract List<Check> checks();

    /** A test that determines the model well at these true values. */
    abstract TestDesign test(KnownTruth known);

    /** Link-scale values that a test can determine. */
    double[] trueValues() {
        return uneven(GUESSES.get(0));
    }

    final KnownTruth known() {
        double[] truth = trueValues();
        return new KnownTruth(
                catalog,
                regression.study(),
                Feature.FAILURE_TIMES,
                name -> truth[regression.layout().names().indexOf(name)]);
    }

    /** Each site, and five values of each covariate between its usual two, in another order for each. */
    final List<Condition> conditions() {
        List<CovariateColumn> columns = regression.covariates();
        List<Condition> conditions = new ArrayList<>();
        for (int site = 0; site < Math.max(1, model.sites().size()); site++) {
            for (int step = 0; step < (columns.isEmpty() ? 1 : STEPS); step++) {
                double[] codes = new double[columns.size() + 1];
                for (int i = 0; i < columns.size(); i++) {
                    Factor scale = columns.get(i).scale();
                    Covariate covariate = columns.get(i).covariate();
                    codes[columns.get(i).place()] = scale.between(
                            scale.stated(covariate.low()),
                            scale.stated(covariate.high()),
                            (step * (i + 1) + i) % STEPS / (STEPS - 1.0));
                }
                codes[codes.length - 1] = site;
                conditions.add(regression.conditions().decode(codes));
            }
        }
        return conditions;
    }

    private double[] uneven(StartingGuess guess) {
        double[] linked = model.start(guess.from(level));
        for (int p = 0; p < linked.length; p++) {
            linked[p] += NUDGE * (p + 1) * (p % 2 == 0 ? 1 : -1);
        }
        return linked;
    }

    final Check forEachLaw(String name, Consumer<Law> body) {
        return new Check(
                name,
                () -> laws.forEach(law -> {
                    try {
                        body.accept(law);
                    } catch (AssertionError e) {
                        List<String> values = IntStream.range(0, law.size())
                                .mapToObj(p -> regression.parameterNames().get(p) + " = "
                                        + Digits.of(law.point().value(p)))
                                .toList();
                        throw new AssertionError(e.getMessage() + " (" + Words.list(values) + ")", e);
                    }
                }));
    }

    private void recovery() {
        KnownTruth known = known();
        known.recovered(test(known).draw(known.regression, known.truth, 0));
    }
}
