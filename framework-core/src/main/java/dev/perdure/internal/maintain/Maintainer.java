package dev.perdure.internal.maintain;

import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.curve.Curve;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.bounds.Bounder;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.AutomaticBounds;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.fit.PositiveQuantity;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.redesign.CauseRemoval;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.maintain.Costs;
import dev.perdure.maintain.Replacement;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the age of least cost, and bounds it. */
public final class Maintainer {
    /** Ages that cost no more than this many times the least are as good. */
    private static final double FLAT = 1.05;

    /** The curve runs between these multiples of the best age, or else of the median life. */
    private static final double FIRST = 0.25;

    private static final double LAST = 3;
    private static final double NO_TREND = 1e-6;

    private final Costs costs;
    private final boolean isOverhaul;
    private final Function<double[], RenewalCycle> cycles;
    private final double[] centre;

    private Maintainer(Regression regression, double watchedTo, double[] centre, Condition use, Costs costs) {
        this.costs = costs;
        this.isOverhaul = !Double.isNaN(watchedTo);
        this.centre = centre;
        Combinations.check(Feature.MAINTENANCE, Feature.of(use, 0));
        LinearPredictor place = regression.place(use, "use");
        this.cycles = at ->
                isOverhaul ? new MinimalRepair(regression, place, at, watchedTo) : new AgeReplacement(place.law(at));
        if (!isOverhaul && costs.failure() <= costs.planned()) {
            throw Notice.of(
                            "bad-value",
                            "A failure costs " + Digits.exact(costs.failure())
                                    + ", no more than a planned change, so changing early can never pay.")
                    .about("costs.failure")
                    .mend("Run to failure, or count all that a failure costs: the replacement too, and the downtime.")
                    .badInput();
        }
    }

    /** Of a model whose every value is fixed. */
    public static Replacement known(Catalog catalog, Model model, Condition use, Costs costs) {
        Regression regression = Assembly.regression(
                catalog,
                model,
                List.of(),
                name -> Stream.ofNullable(use.values().get(name))
                        .map(Object::toString)
                        .toList());
        double[] fixed = regression.fixed();
        List<String> missing = IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .mapToObj(c -> regression.name(c).replace(":intercept", ""))
                .toList();
        if (!missing.isEmpty()) {
            throw Notice.of(
                            "missing-key",
                            "Without data the whole law must be known, and there is no value of " + Words.list(missing)
                                    + ".")
                    .about("fixed")
                    .mend(
                            "Give ",
                            Setting.of("fixed", missing.get(0), "VALUE"),
                            ", or a data file, or a saved fit with ",
                            Setting.of("fit"),
                            ".")
                    .badInput();
        }
        Maintainer maintainer = new Maintainer(regression, Double.NaN, fixed, use, costs);
        double best = maintainer.rate(fixed).best();
        double trend = maintainer.rate(fixed).trend(maintainer.typical(best));
        return maintainer.found(
                new Estimate(best, Double.NaN, Double.NaN), new Estimate(trend, trend, trend), List.of());
    }

    public static Replacement fitted(Estimation whole, Questions questions, Costs costs) {
        Estimation fit = new CauseRemoval(whole, questions.without()).fit();
        if (!fit.hasEstimate()) {
            throw Notice.of("no-failures", "With no failures there is no estimate of life, and so no best age.")
                    .mend("Leave out the data and give the whole law with ", Setting.of("fixed"), ", or give priors.")
                    .undetermined();
        }
        Estimates estimates = fit.estimates();
        Maintainer maintainer =
                new Maintainer(fit.regression(), fit.watchedTo(), estimates.coefficients, questions.use(), costs);
        Bounds bounds = AutomaticBounds.choose(fit, questions.bounds());
        double best = maintainer.rate(estimates.coefficients).best();
        double typical = maintainer.typical(best);
        Quantity age = PositiveQuantity.of(estimates, at -> maintainer.rate(at).best());
        // Near to never the best age has no slope to follow, and whether the cost is rising at a given age has.
        if (estimates.posterior().isEmpty()
                && (Double.isInfinite(best) || bounds.method().isOfLikelihoodRatio())) {
            age = age.withInverse(new Quantity.Inverse(
                    0.5,
                    time -> maintainer.isPast(estimates, time),
                    at -> Math.log(typical),
                    Double.POSITIVE_INFINITY));
        }
        Quantity trend =
                PositiveQuantity.of(estimates, at -> maintainer.rate(at).trend(typical));
        Bounder bounder = BoundChoice.bounder(fit, bounds);
        Estimate replaceAt = bounder.estimates(List.of(age, trend)).get(0);
        List<Warning> warnings = new ArrayList<>(bounder.warnings());
        return maintainer.found(
                replaceAt, bounder.at(bounds.withSided(Bounds.Sided.TWO)).estimate(trend), warnings);
    }

    private CostRate rate(double[] coefficients) {
        return new CostRate(cycles.apply(coefficients), costs);
    }

    private double typical(double best) {
        return Double.isFinite(best) ? best : cycles.apply(centre).ageAt(0.5);
    }

    /** As a share that passes one half at the best age, so that bounds take it for a probability. */
    private Quantity isPast(Estimates estimates, double age) {
        double within = Linear.clamp(age, Tolerances.TINY, cycles.apply(centre).latest());
        Quantity odds = PositiveQuantity.of(estimates, at -> rate(at).marginal(within));
        return new Quantity(odds::value, odds::gradient, Link.LOGIT::invert);
    }

    private static Replacement.WearOut wear(Estimate trend) {
        if (trend.lower() > 1 + NO_TREND) {
            return Replacement.WearOut.SHOWN;
        }
        boolean isConstant = Math.abs(trend.estimate() - 1) < NO_TREND && !(trend.upper() > 1 + NO_TREND);
        return isConstant || trend.upper() < 1 ? Replacement.WearOut.NONE : Replacement.WearOut.UNCLEAR;
    }

    private Replacement found(Estimate replaceAt, Estimate trend, List<Warning> warnings) {
        CostRate rate = rate(centre);
        double best = replaceAt.estimate();
        boolean pays = Double.isFinite(best);
        return new Replacement(
                replaceAt,
                rate.at(best),
                rate.at(Double.POSITIVE_INFINITY),
                pays ? rate.whereCosts(FLAT, best, -1) : Double.NaN,
                pays ? rate.whereCosts(FLAT, best, 1) : Double.POSITIVE_INFINITY,
                wear(trend),
                isOverhaul,
                Curve.of(FitView.steps(FIRST * typical(best), LAST * typical(best)), rate::at),
                warnings);
    }
}
