package dev.perdure.internal.check;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.Parameter;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Fit;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.StartingValues;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.plan.Planner;
import dev.perdure.internal.regression.CovariateColumn;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Gauge;
import dev.perdure.study.Profile;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Stress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Runs each of the engine's features on data that is drawn from a model, and holds what it finds against the truth. */
public final class FeatureTrials {
    /** A trial starts on about so many rows. That is quick, and too few for some models, which then get more. */
    private static final int[] ROWS = {150, 600, 3000};

    private static final String STRESS = "trial stress";

    /** In large steps of the parameter: what the stress does between 0 and 1, and how far groups differ. */
    private static final double EFFECT = 0.4;

    private static final int GROUPS = 30;

    /** Of a unit that is read again and again. */
    private static final int READINGS = 6;

    /** On the logarithm. The information is taken at the estimates, which differ from the truth by chance. */
    private static final double PLAN_OFF_BY = 0.35;

    private final KnownTruth plain;
    private final TestDesign design;
    private final Regression regression;

    /** The parameters that stress moves; where it moves none by default, a study can name any. */
    private final List<Integer> moved;

    private FeatureTrials(Contract contract) {
        this.plain = contract.known();
        this.design = contract.test(plain);
        this.regression = plain.regression;
        List<Integer> accelerated = IntStream.range(0, regression.parameters().size())
                .filter(regression.layout()::isAccelerated)
                .boxed()
                .toList();
        this.moved = accelerated.isEmpty() ? List.of(0) : accelerated;
    }

    /** The function saves a fit, and opens it again. */
    public static List<FeatureRun> of(Catalog catalog, Choice choice, UnaryOperator<Fit> reopen, Workers workers) {
        return of(catalog, choice, reopen, workers, name -> true);
    }

    static List<FeatureRun> of(
            Catalog catalog, Choice choice, UnaryOperator<Fit> reopen, Workers workers, Predicate<String> wanted) {
        FeatureTrials all = new FeatureTrials(Contract.forModel(catalog, choice));
        Map<String, DoubleFunction<String>> trials = all.trials(reopen);
        List<String> names = trials.keySet().stream().filter(wanted).toList();
        return workers.map(
                "Trying features",
                names.size(),
                i -> all.run(names.get(i), Objects.requireNonNull(trials.get(names.get(i)))));
    }

    private Map<String, DoubleFunction<String>> trials(UnaryOperator<Fit> reopen) {
        AnswerTrials answers = new AnswerTrials(plain, design);
        Map<String, DoubleFunction<String>> trials = new LinkedHashMap<>();
        trials.put(
                regression.layout().isAccelerated(moved.get(0))
                        ? "stresses"
                        : "stresses, if a study says what they affect",
                this::stress);
        trials.put("stress that changes", this::profile);
        trials.put("random effects", this::groups);
        trials.put(
                "priors, all bounds and simulation",
                share -> answers.priors(share) + "; " + answers.bounds(share) + "; " + answers.simulation(share));
        trials.put("saved fits", share -> answers.saved(share, reopen));
        trials.put(plain.study.gauge().destructive() ? "plans, of destructive tests" : "plans", this::plan);
        trials.put("causes of failure", answers::causes);
        trials.put(
                "repairs and forecasts",
                share -> new RepairTrial(plain, design.thinned(share)).run() + "; " + answers.forecast(share));
        return trials;
    }

    private FeatureRun run(String name, DoubleFunction<String> trial) {
        double rows = (double) design.units() * Math.max(1, design.inspections());
        FeatureRun run = run(name, trial, ROWS[0] / rows);
        for (int more = 1; more < ROWS.length && !run.fault().isEmpty(); more++) {
            run = run(name, trial, ROWS[more] / rows);
        }
        return run;
    }

    private static FeatureRun run(String name, DoubleFunction<String> trial, double share) {
        try {
            return new FeatureRun(name, CallersLoader.during(() -> trial.apply(share)), "", "");
        } catch (InputException e) {
            // A refusal at a row is of data that the model itself drew.
            return e.notice().place().isEmpty()
                    ? new FeatureRun(name, "", e.notice().cause(), "")
                    : new FeatureRun(name, "", "", e.notice().cause());
        } catch (UndeterminedException e) {
            return new FeatureRun(name, "", "", e.notice().cause());
        } catch (AssertionError | PluginException e) {
            return new FeatureRun(name, "", "", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return new FeatureRun(name, "", "", "The model throws " + e + ".");
        }
    }

    private double step(int parameter) {
        return StartingValues.units(regression, Contract.GUESSES.get(0))[parameter];
    }

    /** With a stress that should shorten life. */
    private KnownTruth stressed() {
        Map<String, Double> slopes = new HashMap<>();
        for (int p : moved) {
            boolean isRate = regression.parameters().get(p).acceleration() == Parameter.Acceleration.LOG_RATE;
            slopes.put(regression.parameterNames().get(p) + ":" + STRESS, (isRate ? EFFECT : -EFFECT) * step(p));
        }
        List<String> names =
                moved.stream().map(regression.parameterNames()::get).toList();
        return plain.changed(
                plain.study.withStress(Stress.of(STRESS, "core:linear").affecting(names)), slopes);
    }

    private static UnaryOperator<Condition> at(double stress) {
        return condition -> condition.and(STRESS, stress);
    }

    private String stress(double share) {
        KnownTruth known = stressed();
        TestDesign test = design.spread(share, List.of(at(0), at(1)));
        known.recovered(test.draw(known.regression, known.truth, 0));
        Condition base = design.levels().get(0).at();
        Law mild = known.law(base.and(STRESS, 0));
        double time = mild.quantile(mild.shareAt(0.5));
        Parameter first = regression.parameters().get(moved.get(0));
        if (first.acceleration().name().startsWith("LOG")
                && !(known.law(base.and(STRESS, 1)).cdf(time) > mild.cdf(time))) {
            throw new AssertionError(
                    first.name() + " is declared as " + first.acceleration() + ", and it moves life the other way");
        }
        return "recovered a stress's effect from " + Words.count(test.units(), "unit");
    }

    private String profile(double share) {
        KnownTruth known = stressed();
        known.regression.conditions().pace();
        // The step comes at a reading, where there are any.
        Profile step = Profile.named("step", List.of(STRESS))
                .hold(design.longest() / 2, 0)
                .hold(design.longest(), 1)
                .build();
        TestDesign test = design.spread(share, List.of(at(0), at(1), condition -> condition.under(step)));
        known.recovered(test.draw(known.regression, known.truth, 0));
        return "recovered it with a third of the units under a step";
    }

    private String groups(double share) {
        String name = regression.parameterNames().get(moved.get(0));
        boolean isReadOnce = plain.study.gauge().destructive();
        KnownTruth known = plain.changed(
                plain.study.withRandom(new RandomEffects("", List.of(name))).withGauge(Gauge.USUAL),
                Map.of("sd[" + name + "]:intercept", Math.log(EFFECT * step(moved.get(0)))));
        TestDesign test = isReadOnce
                ? new TestDesign(
                                design.levels().stream()
                                        .filter(level -> level.duration() == design.longest())
                                        .toList(),
                                READINGS)
                        .thinned(2 * share)
                : design.thinned(Math.max(share, 2.0 * GROUPS / (double) design.units()));
        known.recovered(test.draw(known.regression, known.truth, isReadOnce ? 0 : GROUPS));
        return "recovered the spread of " + name + " between "
                + (isReadOnce ? Words.count(test.units(), "unit") : Words.count(GROUPS, "group"));
    }

    /** The data is drawn under the plan, and must give about the precision that the plan promised. */
    private String plan(double share) {
        KnownTruth known = stressed();
        Condition use = design.levels().get(0).at().and(STRESS, 0);
        Experiment experiment = known.experiment(design)
                .withUse(use)
                .withRange(STRESS, 0, 1)
                .withUnits(design.thinned(share).units())
                .withCriterion(Choice.of("core:d-optimal"));
        for (CovariateColumn column : regression.covariates()) {
            Factor scale = column.scale();
            experiment = experiment.withRange(
                    scale.name(),
                    scale.stated(column.covariate().low()),
                    scale.stated(column.covariate().high()));
        }
        Plan plan = new Planner(known.catalog, experiment, Workers.ONE).plan();
        TestDesign planned = new TestDesign(
                plan.levels().stream()
                        .map(level ->
                                new TestDesign.Level(level.at(), level.units().orElseThrow(), level.duration()))
                        .toList(),
                design.inspections());
        Estimates found =
                known.recovered(planned.draw(known.regression, known.truth, 0)).estimates();
        if (known.regression.place(use, "use").estimatesThreshold(found.coefficients)) {
            return "planned " + Words.count(plan.levels().size(), "level") + "; a threshold has no promised precision";
        }
        // The criterion is det(M)^(−1/k) for one unit, and centring the terms leaves a determinant as it is.
        Cholesky covariance = Objects.requireNonNull(Cholesky.of(found.covariance));
        double seen = (double) planned.units() * Math.exp(covariance.logDeterminant() / covariance.size());
        Check.close(
                Math.log(seen / plan.value()),
                0,
                PLAN_OFF_BY,
                "the logarithm of the variance that was seen over that planned");
        return "planned " + Words.count(plan.levels().size(), "level") + ", whose data had the promised precision";
    }
}
