package dev.perdure.internal.assembly;

import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimability;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.prior.PosteriorFit;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** From a study's model and data to a fit. */
public final class Fitter {
    private final Catalog catalog;
    private final Workers workers;

    public Fitter(Catalog catalog, Workers workers) {
        this.catalog = catalog;
        this.workers = workers;
    }

    public Estimator estimator(Choice choice, Regression regression) {
        Estimator estimator = catalog.create(ExtensionPoint.ESTIMATOR, choice);
        LifeModel seen = regression.response().forEstimators(regression.model(), regression.population());
        if (!estimator.suits(regression.response().model()) || !estimator.suits(seen)) {
            List<String> others = catalog.offers(ExtensionPoint.ESTIMATOR).stream()
                    .filter(offer -> suits(offer, seen))
                    .map(offer -> catalog.nameOf(ExtensionPoint.ESTIMATOR, offer))
                    .toList();
            throw Notice.of(
                            "unsuited-estimator",
                            "The estimator '" + choice.name() + "' does not suit the model '" + regression.name()
                                    + "'.")
                    .about("estimator")
                    .mend("These do: " + Words.list(others) + ".")
                    .badInput();
        }
        return estimator;
    }

    private static boolean suits(Offer<Estimator> offer, LifeModel model) {
        try {
            return offer.create(Choice.of(offer.extension().name())).suits(model);
        } catch (InputException needsOptions) {
            return false;
        }
    }

    public Estimation fit(Model model, Choice estimator, Rows rows) {
        Regression regression = Assembly.regression(catalog, model, rows);
        return fit(regression, estimator.name(), estimator(estimator, regression), rows, true);
    }

    /** A thorough fit tries every start and collects warnings; a quick one suits simulated data. */
    public Estimation fit(
            Regression regression, String estimatorName, Estimator estimator, Rows data, boolean thorough) {
        FitProblem problem = Assembly.problem(regression, data, estimator, workers, thorough);
        List<Warning> warnings = thorough ? examine(problem) : new ArrayList<>();
        boolean isMaximumLikelihood = estimatorName.equals(CorePlugin.MAXIMUM_LIKELIHOOD);
        if (!isMaximumLikelihood) {
            Combinations.check(Feature.OTHER_ESTIMATOR, problem.design().features(), estimatorName);
        }
        if (!regression.study().priors().isEmpty()) {
            return PosteriorFit.of(catalog, problem, estimator, warnings);
        }
        Rows rows = problem.sample();
        int unknowns = problem.objective().coordinates().size();
        if (rows.counts().failures() + rows.counts().increments() == 0 && unknowns > 0) {
            if (unknowns > 1
                    || !isMaximumLikelihood
                    || IntStream.range(0, rows.size()).anyMatch(row -> Double.isFinite(rows.limit(row)))) {
                throw Estimability.noFailures(regression, rows);
            }
            return new Estimation(
                    catalog,
                    Estimates.none(estimatorName, problem.design()),
                    new Evidence(problem, estimator, null),
                    warnings);
        }
        problem.sharing().checkEstimable();
        Estimability.checkLevels(problem.design());
        Optimum optimum = (Optimum) estimator.estimate(problem);
        if (thorough && optimum.hasRival()) {
            warnings.add(Warning.of(Notice.of(
                            "second-maximum",
                            "Quite other coefficients fit the data nearly as well as these. Wald bounds take no account of them.")
                    .mend("Use ", Setting.of("intervals", "likelihood"), ", or fix a parameter.")));
        }
        return new Estimation(
                catalog, Estimates.of(estimatorName, optimum), new Evidence(problem, estimator, optimum), warnings);
    }

    private static List<Warning> examine(FitProblem problem) {
        List<Warning> warnings = new ArrayList<>();
        DesignMatrix design = problem.design();
        List<Factor> factors = design.regression().factors();
        for (int f = 0; f < factors.size(); f++) {
            factors.get(f).unitWarning(design.range(f)[0]).ifPresent(warnings::add);
        }
        warnings.addAll(problem.kind().examine(design));
        return warnings;
    }
}
