package dev.perdure.internal.simulate;

import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.AutomaticBounds;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way of analysing the runs: a model, an estimator and a follow-up share. Thread-safe. */
final class Analyst {
    /** One run's estimates, or why it has none. */
    static final class Finding {
        final String failure;
        final boolean atLimit;
        final double[] estimates;
        final boolean[] covers;

        /** A refusal that names no row. If every run meets one, the fault is the study's. */
        @Nullable
        InputException unplaced;

        private Finding(String failure, boolean atLimit, int size) {
            this.failure = failure;
            this.atLimit = atLimit;
            this.estimates = new double[size];
            this.covers = new boolean[size];
        }
    }

    /**
     * Something that is estimated.
     *
     * @param group "coefficients", "parameters" or "quantiles"
     * @param name its name; for a quantile, its cause or an empty string
     */
    record Target(String group, String name, double p, Quantity quantity, double truth) {}

    final Choice estimator;
    final double followUp;
    final Regression regression;
    final boolean isTrueModel;
    final List<Target> targets = new ArrayList<>();

    private final Catalog catalog;
    private final Bounds bounds;
    private final Estimator plain;

    Analyst(Catalog catalog, Truth truth, Simulation simulation, Choice model, Choice estimator, double followUp) {
        this.catalog = catalog;
        this.estimator = estimator;
        this.followUp = followUp;
        this.bounds = simulation.bounds();
        Model stated = truth.regression.study();
        this.isTrueModel = model.name().equals(stated.choice().name())
                && model.options().equals(stated.choice().options());
        this.regression = Assembly.regression(
                catalog,
                stated.withChoice(model),
                truth.regression.causes(),
                name -> truth.regression.factors().stream()
                        .filter(factor -> factor.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .levels());
        this.plain = new Fitter(catalog, Workers.ONE).estimator(estimator, regression);
        LinearPredictor use = regression.place(
                usable(
                        truth.hasUse()
                                ? truth.use
                                : truth.regression.conditions().decode(truth.arms.get(0).codes)),
                "use");
        double[] fixed = regression.fixed();
        for (int c = 0; c < fixed.length; c++) {
            if (Double.isNaN(fixed[c])) {
                own("coefficients", regression.name(c), Quantity.coefficient(c), truth);
            }
        }
        for (int p = 0; p < regression.parameters().size(); p++) {
            if (regression.isConstant(p)
                    ? Double.isNaN(fixed[regression.intercept(p)])
                    : truth.hasUse() && use.isSteady()) {
                own(
                        "parameters",
                        regression.parameterNames().get(p),
                        LifeQuantities.parameter(regression, p, use),
                        truth);
            }
        }
        List<Double> shares =
                simulation.quantiles().isEmpty() && truth.hasUse() ? List.of(truth.share) : simulation.quantiles();
        for (int cause = -1; cause < regression.causes().size(); cause++) {
            for (double p : shares) {
                double life = truth.regression
                        .place(truth.use, "use")
                        .law(truth.life(truth.regression, cause), truth.coefficients)
                        .quantile(p);
                targets.add(new Target(
                        "quantiles",
                        cause < 0 ? "" : regression.causes().get(cause),
                        p,
                        LifeQuantities.quantile(truth.life(regression, cause), use, p),
                        life));
            }
        }
    }

    /** Without a site, for a model that has none. */
    private Condition usable(Condition use) {
        Condition kept = use.profile().map(Condition.NONE::under).orElse(Condition.NONE);
        for (Map.Entry<String, Object> entry : use.values().entrySet()) {
            if (regression.variableNames().contains(entry.getKey())) {
                kept = entry.getValue() instanceof Double number
                        ? kept.and(entry.getKey(), number)
                        : kept.and(entry.getKey(), entry.getValue().toString());
            }
        }
        return kept;
    }

    /** Coefficients and parameters have a truth only in the true model. */
    private void own(String group, String name, Quantity quantity, Truth truth) {
        targets.add(new Target(
                group,
                name,
                Double.NaN,
                quantity,
                isTrueModel ? quantity.natural(quantity.value(truth.coefficients)) : Double.NaN));
    }

    /** The rows hold the given share of the survivors. */
    Finding analyse(Rows rows, double share, long seed, Workers workers) {
        try {
            for (String cause : regression.causes()) {
                if (!rows.causes().contains(cause)) {
                    throw Notice.of("no-failures", "The cause '" + cause + "' had no failures.")
                            .undetermined();
                }
            }
            Estimator sampled = followUp == 1
                    ? plain
                    : catalog.create(ExtensionPoint.ESTIMATOR, estimator.with(Estimator.FOLLOW_UP, share));
            Estimation fit = new Fitter(catalog, workers).fit(regression, estimator.name(), sampled, rows, false);
            if (!fit.hasEstimate()) {
                throw Notice.of("no-failures", "There were no failures.").undetermined();
            }
            return finding(fit, seed);
        } catch (UndeterminedException e) {
            return new Finding(e.notice().cause(), false, 0);
        } catch (InputException e) {
            // Drawn data that this model cannot take, such as a falling path, is a failed run.
            Finding refused = new Finding(
                    ("The model or estimator cannot take the data. "
                                    + e.notice().advice(Setting::toString))
                            .strip(),
                    false,
                    0);
            refused.unplaced = e.notice().place().isEmpty() ? e : null;
            return refused;
        }
    }

    private Finding finding(Estimation fit, long seed) {
        Finding finding = new Finding("", !fit.estimates().atLimit().isEmpty(), targets.size());
        Bounder bounder = isTrueModel
                        || bounds.method() != Bounds.Method.WALD
                        || fit.estimates().posterior().isPresent()
                ? BoundChoice.bounder(fit, bounds.withSeed(seed))
                : Bounder.wald(fit.estimates(), bounds);
        Iterator<Estimate> bounded = bounder.estimates(targets.stream()
                        .filter(target -> !Double.isNaN(target.truth))
                        .map(Target::quantity)
                        .toList())
                .iterator();
        boolean isOfRatio = AutomaticBounds.choose(fit, bounds).method().isOfLikelihoodRatio();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            if (Double.isNaN(target.truth)) {
                finding.estimates[i] = bounder.centre(target.quantity);
            } else {
                Estimate estimate = bounded.next();
                finding.estimates[i] = estimate.estimate();
                // A side without a bound excludes nothing, but no bound at all is no cover.
                finding.covers[i] = !(estimate.lower() > target.truth || estimate.upper() < target.truth)
                        && (isOfRatio || !Double.isNaN(estimate.lower()) || !Double.isNaN(estimate.upper()));
            }
        }
        return finding;
    }
}
