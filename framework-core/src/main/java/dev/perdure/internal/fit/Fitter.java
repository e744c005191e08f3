package dev.perdure.internal.fit;

import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** From a study's model and data to a fit. */
public final class Fitter {
    public static final int FEW_OF_A_CAUSE = 5;

    private final Catalog catalog;
    private final Workers workers;

    public Fitter(Catalog catalog, Workers workers) {
        this.catalog = catalog;
        this.workers = workers;
    }

    public Regression regression(Model model, Rows rows) {
        return new Regression(
                catalog,
                rows.isDegradation() ? model.withGauge(rows.particulars().gauge()) : model,
                rows.causes(),
                name -> Optional.ofNullable(rows.variables().get(name))
                        .map(Variable::levels)
                        .orElse(List.of()));
    }

    public Estimator estimator(Choice choice, Regression regression) {
        Estimator estimator = catalog.create(ExtensionPoint.ESTIMATOR, choice);
        if (!estimator.suits(regression.unitModel()) || !estimator.suits(regression.model())) {
            List<String> others = catalog.offers(ExtensionPoint.ESTIMATOR).stream()
                    .filter(offer -> suits(offer, regression.model()))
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
        Regression regression = regression(model, rows);
        return fit(regression, estimator.name(), estimator(estimator, regression), rows, true);
    }

    /** A thorough fit tries every start and collects warnings; a quick one suits simulated data. */
    public Estimation fit(
            Regression regression, String estimatorName, Estimator estimator, Rows data, boolean thorough) {
        Suitability.checkRows(regression, data);
        Rows rows = regression.unitModel() instanceof PathModel path
                ? PathData.of(regression, path, data)
                : estimator.horizon().isPresent()
                        ? data.survivorsCappedAt(estimator.horizon().getAsDouble())
                        : data;
        DesignMatrix design = new DesignMatrix(regression, rows);
        if (regression.unitModel() instanceof PathModel path && thorough) {
            PathData.checkDirection(design, path);
        }
        FitProblem problem = new FitProblem(design, workers, thorough);
        List<Warning> warnings = thorough ? dataWarnings(design) : new ArrayList<>();
        if (rows.isRepairs() && !estimatorName.equals(CorePlugin.MAXIMUM_LIKELIHOOD)) {
            throw Notice.of(
                            "unsuited-estimator",
                            "The estimator '" + estimatorName + "' is for lives, and the data is a log of repairs.")
                    .mend("Use ", Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD), ".")
                    .badInput();
        }
        if (!regression.study().priors().isEmpty()) {
            if (!estimatorName.equals(CorePlugin.MAXIMUM_LIKELIHOOD)) {
                throw Notice.of(
                                "unsuited-estimator",
                                "Priors are weighed against the likelihood itself, so they cannot go with the estimator '"
                                        + estimatorName + "'.")
                        .about("estimator")
                        .mend("Leave out one of the two.")
                        .badInput();
            }
            return PosteriorFit.of(catalog, problem, estimator, warnings);
        }
        if (!rows.isDegradation()
                && rows.counts().failures() == 0
                && problem.coordinates().size() > 0) {
            if (problem.coordinates().size() > 1
                    || IntStream.range(0, rows.size()).anyMatch(row -> Double.isFinite(rows.limit(row)))
                    || !estimatorName.equals(CorePlugin.MAXIMUM_LIKELIHOOD)) {
                throw Suitability.noFailures(regression, rows);
            }
            return new Estimation(
                    catalog,
                    Estimates.none(regression, estimatorName, design),
                    new Evidence(problem, estimator, null),
                    warnings);
        }
        Suitability.checkInformative(design);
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

    private static List<Warning> dataWarnings(DesignMatrix design) {
        List<Warning> warnings = new ArrayList<>();
        Regression regression = design.regression();
        for (int f = 0; f < regression.factors().size(); f++) {
            regression.factors().get(f).unitWarning(design.range(f)[0]).ifPresent(warnings::add);
        }
        Rows rows = design.rows();
        if (regression.unitModel() instanceof PathModel path) {
            PathData.knownStart(rows, path).ifPresent(warnings::add);
        } else if (rows.isDegradation() && regression.study().failureLevel().isPresent()) {
            DoubleSummaryStatistics starts = rows.particulars().origins().stream()
                    .mapToDouble(origin -> origin)
                    .summaryStatistics();
            if (starts.getMax() - starts.getMin() > 0.2 * regression.distance()) {
                warnings.add(Warning.of(Notice.of(
                                "starts-differ",
                                "Units start between " + Digits.of(starts.getMin()) + " and "
                                        + Digits.of(starts.getMax())
                                        + ", and lives are those of one that starts at their mean.")
                        .about("model")
                        .mend("A path with a random effect on its start allows for that.")));
            }
        }
        long[] failures = regression.causes().isEmpty() ? new long[0] : rows.failuresByCause();
        for (int cause = 0; cause < failures.length; cause++) {
            if (failures[cause] < FEW_OF_A_CAUSE) {
                warnings.add(Warning.of(Notice.of(
                                "few-failures-of-cause",
                                "The cause '" + regression.causes().get(cause) + "' has only "
                                        + Words.count(failures[cause], "failure") + ", so its estimates are rough.")
                        .about("data.cause")
                        .mend("Consider joining it with another cause.")));
            }
        }
        long unknown = rows.counts().failures() - Arrays.stream(failures).sum();
        if (failures.length > 0 && unknown > 0) {
            warnings.add(Warning.of(Notice.of(
                            "unknown-cause",
                            Words.count(unknown, "failure")
                                    + " had no cause, and counted as failures by any of the causes.")
                    .about("data.cause")));
        }
        return warnings;
    }
}
