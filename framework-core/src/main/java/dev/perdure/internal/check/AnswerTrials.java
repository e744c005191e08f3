package dev.perdure.internal.check;

import dev.perdure.api.Notice;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.forecast.Forecaster;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.quantity.CauseProbability;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.simulate.Simulator;
import dev.perdure.internal.simulate.Truth;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Condition;
import dev.perdure.study.Priors;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The trials of what can be asked of one fit to a model's own data. Each takes the share of the design's units to draw, and says what ran. */
final class AnswerTrials {
    private static final int RESAMPLES = 100;
    private static final int RUNS = 20;

    /** Right 95% bounds cover the truth in fewer of so many runs once in 30,000 times. */
    private static final double LEAST_COVERAGE = 0.7;

    /** With plenty of data, bounds by any method are about as wide as Wald's: within this factor, for so few resamples. */
    private static final double ABOUT_AS_WIDE = 2;

    /** A range that holds 99%, in standard errors to each side: it adds a fifth of what the data knows. */
    private static final double PRIOR_RANGE = 6;

    private final KnownTruth known;
    private final TestDesign design;
    private final Questions questions;
    private final double life;
    private final Map<Double, Estimation> fits = new HashMap<>();

    AnswerTrials(KnownTruth known, TestDesign design) {
        this.known = known;
        this.design = design;
        Condition use = design.levels().get(design.levels().size() - 1).at();
        Law law = known.law(use);
        double share = law.shareAt(0.3);
        this.questions = Questions.at(use).withQuantiles(share);
        this.life = law.quantile(share);
    }

    private Rows rows(double share) {
        return design.thinned(share).draw(known.regression, known.truth, 0);
    }

    private synchronized Estimation fit(double share) {
        return fits.computeIfAbsent(share, each -> known.recovered(rows(share)));
    }

    private Estimate life(Fit fit, Bounds.Method method) {
        return fit.headline(questions.withBounds(Bounds.of(method).withResamples(RESAMPLES)))
                .orElseThrow();
    }

    private void checkLife(Fit fit, Bounds.Method method, double share, String what) {
        Estimate found = life(fit, method);
        Estimate wald = life(new Fitted(fit(share)), Bounds.Method.WALD);
        KnownTruth.covers(found, life, "a life " + what);
        Check.close(
                Math.log((found.upper() - found.lower()) / (wald.upper() - wald.lower())),
                0,
                Math.log(ABOUT_AS_WIDE),
                "the logarithm of the width of the bounds " + what + " over that of Wald's");
    }

    String bounds(double share) {
        for (Bounds.Method method : Bounds.Method.values()) {
            checkLife(
                    new Fitted(fit(share)),
                    method,
                    share,
                    "by the method " + method.name().toLowerCase(Locale.ROOT));
        }
        return "bounded a life by each method";
    }

    String priors(double share) {
        Priors priors = Priors.NONE;
        for (int c = 0; c < known.truth.length; c++) {
            double half = PRIOR_RANGE * Math.sqrt(fit(share).estimates().covariance[c][c]);
            priors = priors.with(known.regression.name(c), known.truth[c] - half, known.truth[c] + half);
        }
        Estimation posterior =
                known.changed(known.study.withPriors(priors), Map.of()).recovered(rows(share));
        checkLife(new Fitted(posterior), Bounds.Method.WALD, share, "with priors");
        return "recovered the truth with priors";
    }

    String saved(double share, UnaryOperator<Fit> reopen) {
        Fit fit = new Fitted(fit(share));
        Estimate before = life(fit, Bounds.Method.WALD);
        Estimate after = life(reopen.apply(fit), Bounds.Method.WALD);
        Check.close(
                after.estimate(),
                before.estimate(),
                Check.BY_SUM * Math.abs(before.estimate()),
                "a life from the saved fit");
        Check.close(after.lower(), before.lower(), Check.BY_SUM * Math.abs(before.lower()), "its lower bound");
        return "had the same life and bound from a saved fit";
    }

    String simulation(double share) {
        Experiment experiment = known.experiment(design).withUse(questions.use());
        for (TestDesign.Level level : design.thinned(share).levels()) {
            experiment = level.duration() > 0
                    ? experiment.withGivenUnits(level.at(), level.units(), level.duration())
                    : experiment;
        }
        Simulated.Analysis runs = new Simulator(
                        known.catalog,
                        new Truth(known.catalog, experiment, Workers.ONE),
                        Simulation.of(RUNS).withQuantiles(questions.quantiles().get(0)),
                        Workers.ONE)
                .run()
                .analyses()
                .values()
                .iterator()
                .next();
        double covered = runs.quantiles().get(0).value().coverage() * (RUNS - runs.failedRuns()) / RUNS;
        if (!(covered >= LEAST_COVERAGE)) {
            throw new AssertionError(
                    "95% bounds held the true life in " + Digits.percent(covered) + " of " + RUNS + " simulated tests");
        }
        return "simulated " + RUNS + " tests";
    }

    String causes(double share) {
        if (known.regression.causes().isEmpty()) {
            throw Notice.of("unsuited-model", "It does not tell them apart.").badInput();
        }
        Quantity ofFirst = CauseProbability.of(known.regression, known.regression.place(questions.use(), "use"), 0, 0);
        KnownTruth.covers(
                BoundChoice.bounder(fit(share), questions.bounds()).estimate(ofFirst),
                ofFirst.natural(ofFirst.value(known.truth)),
                "the first cause's share");
        return "recovered each cause's share of the failures";
    }

    String forecast(double share) {
        Estimation fit = fit(share);
        DesignMatrix data = fit.evidence().orElseThrow().problem().design();
        double length = design.longest() / 10;
        double expected = 0;
        for (int row = 0; row < data.rows().size(); row++) {
            if (!data.rows().isFailure(row)) {
                Law law = data.place(row).law(known.truth);
                double age = data.rows().time(row);
                expected += (double) data.rows().count(row)
                        * -Math.expm1(law.logSurvival(age + length) - law.logSurvival(age));
            }
        }
        Estimate claims = new Forecaster(fit, Outlook.of(1).withLength(length))
                .forecast()
                .periods()
                .get(0)
                .claims()
                .expected();
        double reach = (claims.upper() - claims.lower() + 1) * Contract.BY_CHANCE / 4;
        Check.close(claims.estimate(), expected, reach, "the forecast of failures among the survivors");
        return "forecast the survivors' failures";
    }
}
