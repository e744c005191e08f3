package dev.perdure.internal.check;

import dev.perdure.api.Problem;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A study whose true coefficients are known, so that what is found from its data can be held against them. */
final class KnownTruth {
    static final List<String> CAUSES = List.of("A", "B");

    final Catalog catalog;
    final Model study;
    final Regression regression;
    final double[] truth;

    /** The function gives each coefficient's value by its name. */
    KnownTruth(Catalog catalog, Model study, Feature form, ToDoubleFunction<String> values) {
        this.catalog = catalog;
        this.regression = Assembly.regression(catalog, study, form, CAUSES, name -> List.of());
        this.study = regression.study();
        this.truth = regression.layout().names().stream().mapToDouble(values).toArray();
    }

    /** Another study, with the same true values and these others. */
    KnownTruth changed(Model other, Feature form, Map<String, Double> more) {
        return new KnownTruth(
                catalog,
                other,
                form,
                name -> more.containsKey(name)
                        ? more.get(name)
                        : truth[regression.layout().names().indexOf(name)]);
    }

    KnownTruth changed(Model other, Map<String, Double> more) {
        return changed(other, Feature.FAILURE_TIMES, more);
    }

    Law law(Condition at) {
        return regression.place(at, "use").law(truth);
    }

    /** A fit to the rows. Throws {@link AssertionError} if a coefficient is further from the truth than chance allows. */
    Estimation recovered(Rows rows) {
        Estimation fit = new Fitter(catalog, Workers.ONE)
                .fit(regression, CorePlugin.MAXIMUM_LIKELIHOOD, Problem::maximise, rows, true);
        Estimates estimates = fit.estimates();
        for (int c = 0; c < truth.length; c++) {
            Check.close(
                    estimates.coefficients[c],
                    truth[c],
                    Contract.BY_CHANCE * Math.sqrt(estimates.covariance[c][c]),
                    "the estimate of " + regression.name(c));
        }
        return fit;
    }

    /** A test to come, with the truth as its planning values. */
    Experiment experiment(TestDesign design) {
        Assumptions assumed = Assumptions.none().withCauses(regression.causes());
        for (int c = 0; c < truth.length; c++) {
            assumed = assumed.withCoefficient(regression.name(c), truth[c]);
        }
        Experiment experiment = Experiment.of(study, assumed).withDuration(design.longest());
        return design.inspections() > 0 ? experiment.withInspections(design.inspections()) : experiment;
    }

    /** Throws {@link AssertionError} unless 95% bounds lie round their estimate, and the truth is no further out than chance allows. */
    static void covers(Estimate found, double truth, String what) {
        double stretch = Contract.BY_CHANCE / 2;
        boolean isOrdered = found.lower() < found.estimate() && found.estimate() < found.upper();
        if (!isOrdered
                || truth < found.estimate() - stretch * (found.estimate() - found.lower())
                || truth > found.estimate() + stretch * (found.upper() - found.estimate())) {
            throw new AssertionError(what + " is " + Digits.of(found.estimate()) + ", from " + Digits.of(found.lower())
                    + " to " + Digits.of(found.upper()) + ", and the truth is " + Digits.of(truth));
        }
    }
}
