package dev.perdure;

import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Observations;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Fit;
import dev.perdure.forecast.Forecast;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.fit.Fitter;
import dev.perdure.internal.forecast.Forecaster;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.host.PluginFinder;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.plan.Planner;
import dev.perdure.internal.simulate.Simulator;
import dev.perdure.internal.simulate.Truth;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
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

    private Perdure(Catalog catalog, int threads) {
        this.catalog = catalog;
        this.threads = threads;
    }

    /** Finds the plugins on the class path, and those in these folders. */
    public static Perdure load(Path... pluginFolders) {
        return new Perdure(
                PluginFinder.find(PluginFinder.classPath(), List.of(pluginFolders)),
                Runtime.getRuntime().availableProcessors());
    }

    /** The same engine on this many threads, instead of one for each core. Results do not depend on it. */
    public Perdure withThreads(int count) {
        if (count < 1) {
            throw new InputException("'threads' is " + count + ". It must be 1 or more.");
        }
        return new Perdure(catalog, count);
    }

    /** One warning for each plugin that could not be loaded. */
    public List<Warning> warnings() {
        return catalog.warnings();
    }

    /** Fits by maximum likelihood. */
    public Fit fit(Model model, Observations data) {
        return fit(model, data, MAXIMUM_LIKELIHOOD);
    }

    /** Fits with another estimator. */
    public Fit fit(Model model, Observations data, Choice estimator) {
        return catalog.blaming(() -> new Fitter(catalog, threads).fit(model, estimator, Rows.of(data)));
    }

    /** Fits several models by maximum likelihood and ranks them by AIC. */
    public Comparison compare(List<Model> models, Observations data) {
        return new Fitter(catalog, threads).compare(models, MAXIMUM_LIKELIHOOD, Rows.of(data));
    }

    /** The best plan for an experiment, or the worth of the one that it gives. */
    public Plan plan(Experiment experiment) {
        return catalog.blaming(() -> new Planner(catalog, experiment).plan(threads));
    }

    /** Runs an experiment many times under its given plan, or else its best, with its planning values as the truth. */
    public Simulated simulate(Experiment experiment, Simulation simulation) {
        return catalog.blaming(
                () -> new Simulator(catalog, new Truth(catalog, experiment, threads), simulation).run(threads));
    }

    /** The data of one such run. */
    public Observations draw(Experiment experiment, long seed) {
        return catalog.blaming(() -> new Truth(catalog, experiment, threads).draw(Streams.of(seed, 0)));
    }

    /** The claims to come from a fit's survivors and from future shipments. */
    public Forecast forecast(Fit fit, Outlook outlook) {
        return catalog.blaming(() -> new Forecaster(Fitted.of(fit), outlook).forecast());
    }
}
