package dev.perdure;

import dev.perdure.accelerate.AccelerationFactor;
import dev.perdure.accelerate.Speedup;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.curve.FitCurves;
import dev.perdure.curve.PlanCurves;
import dev.perdure.data.Observations;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.demonstrate.Goal;
import dev.perdure.demonstrate.Trial;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.accelerate.Accelerator;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.answer.Ranking;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.curve.FitTracer;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.demonstrate.Demonstrator;
import dev.perdure.internal.forecast.Forecaster;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.maintain.Maintainer;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.plan.PlanTracer;
import dev.perdure.internal.plan.Planner;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.internal.simulate.Simulator;
import dev.perdure.internal.simulate.Truth;
import dev.perdure.internal.versus.Contraster;
import dev.perdure.maintain.Costs;
import dev.perdure.maintain.Replacement;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.Catalog;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Progress;
import dev.perdure.study.Warning;
import dev.perdure.versus.Contrasts;
import dev.perdure.versus.Rivals;
import java.nio.file.Path;
import java.util.List;

/**
 * The engine, with the plugins that it found. Immutable and thread-safe.
 *
 * <p>Bad input throws {@link InputException}; data that cannot determine the model throws
 * {@link UndeterminedException}; a faulty plugin throws {@link PluginException}.
 */
public final class Perdure {
    private static final Choice MAXIMUM_LIKELIHOOD = Choice.of(CorePlugin.MAXIMUM_LIKELIHOOD);

    private final Catalog catalog;
    private final int threads;
    private final Progress progress;
    private final Workers workers;

    private Perdure(Catalog catalog, int threads, Progress progress) {
        this.catalog = catalog;
        this.threads = threads;
        this.progress = progress;
        this.workers = new Workers(threads, progress);
    }

    /** Finds the plugins on the class path, and those in these folders. */
    public static Perdure load(Path... pluginFolders) {
        return new Perdure(
                Catalog.load(List.of(pluginFolders)), Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    /** The same engine on this many threads, instead of one for each core. Results do not depend on it. */
    public Perdure withThreads(int count) {
        if (count < 1) {
            throw Notice.of("bad-value", "'threads' is " + count + ".")
                    .about("threads")
                    .mend("It must be 1 or more.")
                    .badInput();
        }
        return new Perdure(catalog, count, progress);
    }

    /** The same engine, watched. The fits that it makes report their later work, such as bounds, there too. */
    public Perdure withProgress(Progress watcher) {
        return new Perdure(catalog, threads, watcher);
    }

    /** The number of threads that it works on. */
    public int threads() {
        return threads;
    }

    /** Who watches its work. */
    public Progress progress() {
        return progress;
    }

    /** What is installed. */
    public Catalog catalog() {
        return catalog;
    }

    /** A warning for each plugin that could not be loaded, and each extension that gave way to another. */
    public List<Warning> warnings() {
        return catalog.warnings();
    }

    /** Fits by maximum likelihood. */
    public Fit fit(Model model, Observations data) {
        return fit(model, data, MAXIMUM_LIKELIHOOD);
    }

    /** Fits with another estimator. */
    public Fit fit(Model model, Observations data, Choice estimator) {
        return Blame.on(catalog, () -> new Fitted(new Fitter(catalog, workers).fit(model, estimator, Rows.of(data))));
    }

    /** Fits several models by maximum likelihood and ranks them by AIC. */
    public Comparison compare(List<Model> models, Observations data) {
        return compare(models, data, MAXIMUM_LIKELIHOOD);
    }

    /** The same with another estimator, which must maximise a true likelihood. */
    public Comparison compare(List<Model> models, Observations data, Choice estimator) {
        return Ranking.of(catalog, workers, models, estimator, Rows.of(data));
    }

    /** Fits each group of the data alone, and holds it against one of them. The data has the groups as a category. */
    public Contrasts versus(Model model, Observations data, Choice estimator, Rivals rivals, Questions questions) {
        return Blame.on(
                catalog,
                () -> new Contraster(catalog, workers, model, estimator, Rows.of(data)).run(rivals, questions));
    }

    /** The age at which a planned change costs least, at the questions' use condition and with their bounds. */
    public Replacement maintain(Fit fit, Questions questions, Costs costs) {
        return Blame.on(catalog, () -> Maintainer.fitted(Fitted.behind(fit), questions, costs));
    }

    /** The same for a model whose every value is fixed. */
    public Replacement maintain(Model model, Condition use, Costs costs) {
        return Blame.on(catalog, () -> Maintainer.known(catalog, model, use, costs));
    }

    /** The factor between a test and use, from known constants. */
    public AccelerationFactor accelerate(Speedup speedup) {
        return Blame.on(catalog, () -> new Accelerator(catalog, speedup).find());
    }

    /** The best plan for an experiment, or the worth of the one that it gives. */
    public Plan plan(Experiment experiment) {
        return Blame.on(catalog, () -> new Planner(catalog, experiment, workers).plan());
    }

    /** Runs an experiment many times under its given plan, or else its best, with its planning values as the truth. */
    public Simulated simulate(Experiment experiment, Simulation simulation) {
        return Blame.on(catalog, () -> simulator(experiment, simulation).run());
    }

    /** The data of one such run. */
    public Observations draw(Experiment experiment, long seed) {
        return Blame.on(catalog, () -> new Truth(catalog, experiment, workers).draw(Streams.of(seed, 0)));
    }

    /** The data that a simulation's first run analyses, at its smallest follow-up share. */
    public Observations draw(Experiment experiment, Simulation simulation) {
        return Blame.on(catalog, () -> simulator(experiment, simulation).firstRun());
    }

    private Simulator simulator(Experiment experiment, Simulation simulation) {
        return new Simulator(catalog, new Truth(catalog, experiment, workers), simulation, workers);
    }

    /** The claims to come from a fit's survivors and from future shipments. */
    public Forecast forecast(Fit fit, Outlook outlook) {
        return Blame.on(catalog, () -> new Forecaster(Fitted.behind(fit), outlook).forecast());
    }

    /** A fit's curves, bands, model-free points and residuals, for the condition and age asked about. */
    public FitCurves curves(Fit fit, Questions questions) {
        return Blame.on(catalog, () -> new FitTracer(Fitted.behind(fit), questions));
    }

    /** The curves that explain an experiment's plan. */
    public PlanCurves curves(Experiment experiment, Plan plan) {
        return Blame.on(catalog, () -> PlanTracer.of(catalog, experiment, plan, workers));
    }

    /** The tests that show a goal, or what a finished one has shown. */
    public Demonstration demonstrate(Goal goal, Trial trial) {
        return Blame.on(catalog, () -> new Demonstrator(catalog, goal, trial).size());
    }

    /** Reliability without a model, for each combination of the data's stresses. Of the bounds, the level and sides count. */
    public Description describe(Observations data, Bounds bounds) {
        Rows rows = Rows.of(data);
        return Assembly.kind(rows.form()).describe(rows, bounds, workers);
    }
}
