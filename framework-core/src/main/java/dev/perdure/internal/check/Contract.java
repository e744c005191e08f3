package dev.perdure.internal.check;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Problem;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.internal.simulate.Drawing;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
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

    final Regression regression;
    final LifeModel model;
    final List<Law> laws = new ArrayList<>();
    private final Fitter fitter;
    private final double level;

    /** Any readings start at that level. */
    Contract(Catalog catalog, Choice choice, Gauge gauge, double level) {
        this.fitter = new Fitter(catalog, Workers.ONE);
        this.level = level;
        this.regression = Assembly.regression(
                catalog, Model.of(choice).withThreshold(1).withGauge(gauge), List.of("A", "B"), name -> List.of());
        this.model = regression.model();
        for (StartingGuess guess : GUESSES) {
            for (int site = 0; site < Math.max(1, model.sites().size()); site++) {
                laws.add(new Law(model, uneven(guess), site));
            }
        }
    }

    /** The clauses for a model of its kind. */
    public static List<Check> of(Catalog catalog, Choice choice) {
        Contract contract =
                switch (ModelForm.of(catalog.create(ExtensionPoint.MODEL, choice))) {
                    case PATH -> new PathContract(catalog, choice);
                    case PROCESS -> new ProcessContract(catalog, choice);
                    default -> new LifeContract(catalog, choice);
                };
        List<Check> checks = new ArrayList<>(contract.checks());
        checks.add(new Check("a fit recovers known parameters", contract::recovery));
        return checks;
    }

    abstract List<Check> checks();

    /** A test that determines the model well. It may change the true values to make it so. */
    abstract Drawing test(double[] truth);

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
        double[] truth = uneven(GUESSES.get(0));
        Rows rows = test(truth).draw(Streams.of(2, 0));
        Estimates estimates = fitter.fit(regression, CorePlugin.MAXIMUM_LIKELIHOOD, Problem::maximise, rows, true)
                .estimates();
        for (int c = 0; c < truth.length; c++) {
            Check.close(
                    estimates.coefficients[c],
                    truth[c],
                    BY_CHANCE * Math.sqrt(estimates.covariance[c][c]),
                    "the estimate of " + regression.name(c));
        }
    }
}
