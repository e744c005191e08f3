package dev.perdure.internal.simulate;

import dev.perdure.api.Estimator;
import dev.perdure.api.Notice;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Draws the runs and hands each to every analyst. Run r depends on the seed and r alone. */
public final class Simulator {
    private final Workers workers;
    private final Truth truth;
    private final Simulation simulation;
    private final List<Double> shares;
    private final Map<String, Analyst> analysts = new LinkedHashMap<>();

    public Simulator(Catalog catalog, Truth truth, Simulation simulation, Workers workers) {
        this.workers = workers;
        this.truth = truth;
        this.simulation = simulation;
        List<Choice> estimators = simulation.estimators().isEmpty()
                ? List.of(usualEstimator(catalog, simulation))
                : simulation.estimators();
        this.shares = shares(simulation, estimators);
        List<Choice> models =
                simulation.models().isEmpty() ? List.of(truth.regression.study().choice()) : simulation.models();
        for (Choice model : models) {
            for (Choice estimator : estimators) {
                boolean takesShare =
                        catalog.find(ExtensionPoint.ESTIMATOR, estimator.name()).hasOption(Estimator.FOLLOW_UP);
                if (!takesShare && shares.get(0) < 1) {
                    throw Notice.of(
                                    "unsuited-estimator",
                                    "'simulation.followUp' leaves survivors out, and the estimator '" + estimator.name()
                                            + "' would not allow for that.")
                            .about("simulation.followUp")
                            .mend("Use '"
                                    + usualEstimator(catalog, simulation.withFollowUps(0.5))
                                            .name() + "'.")
                            .badInput();
                }
                for (double share : shares) {
                    Analyst analyst = new Analyst(
                            catalog,
                            truth,
                            simulation,
                            model,
                            takesShare ? estimator.with(Estimator.FOLLOW_UP, share) : estimator,
                            share);
                    if (analyst.regression.response().data()
                            != truth.regression.response().data()) {
                        throw Notice.of(
                                        "unsuited-model",
                                        "'simulation.analyze' names '" + model.name()
                                                + "', which is for another kind of data than '"
                                                + truth.regression.name() + "' gives.")
                                .about("simulation.analyze")
                                .badInput();
                    }
                    analysts.put(
                            label(model, models)
                                    + (estimators.size() > 1 ? "/" + label(estimator, estimators) : "")
                                    + (shares.size() > 1 ? "/followUp=" + Digits.exact(share) : ""),
                            analyst);
                }
            }
        }
    }

    private static String label(Choice choice, List<Choice> all) {
        return choice.name()
                + (all.stream()
                                                .filter(other -> other.name().equals(choice.name()))
                                                .count()
                                        > 1
                                && !choice.options().isEmpty()
                        ? choice.options()
                        : "");
    }

    private static Choice usualEstimator(Catalog catalog, Simulation simulation) {
        return Choice.of(
                simulation.followUps().isEmpty()
                        ? CorePlugin.MAXIMUM_LIKELIHOOD
                        : catalog.offers(ExtensionPoint.ESTIMATOR).stream()
                                .filter(offer -> offer.hasOption(Estimator.FOLLOW_UP))
                                .map(offer -> catalog.nameOf(ExtensionPoint.ESTIMATOR, offer))
                                .findFirst()
                                .orElseThrow(() -> Notice.of(
                                                "unsuited-estimator",
                                                "'simulation.followUp' needs an estimator with the option followUp, and none is installed.")
                                        .about("simulation.followUp")
                                        .badInput()));
    }

    /** Rising. Without a list, the estimator's own share is the one that is drawn. */
    private static List<Double> shares(Simulation simulation, List<Choice> estimators) {
        if (simulation.followUps().isEmpty()) {
            return List.of(
                    estimators.get(0).options().get(Estimator.FOLLOW_UP) instanceof Number share
                            ? share.doubleValue()
                            : 1.0);
        }
        return Stream.concat(simulation.followUps().stream(), Stream.of(1.0))
                .distinct()
                .sorted()
                .toList();
    }

    /** The first run's data, at the smallest follow-up share. */
    public Rows firstRun() {
        RandomGenerator random = Streams.of(simulation.seed(), 0);
        return sampled(truth.draw(random), shares.get(0), random);
    }

    private static Rows sampled(Rows all, double share, RandomGenerator random) {
        return share == 1 ? all : Truth.followedUp(all, share, random);
    }

    private List<Analyst.Finding> findings(int run) {
        RandomGenerator random = Streams.of(simulation.seed(), run);
        Rows all = truth.draw(random);
        List<Rows> samples =
                shares.stream().map(share -> sampled(all, share, random)).toList();
        long seed = random.nextLong();
        List<Analyst.Finding> findings = new ArrayList<>();
        for (Analyst analyst : analysts.values()) {
            Rows rows = samples.get(shares.indexOf(analyst.followUp));
            long survivors = all.counts().rightCensored();
            findings.add(analyst.analyse(
                    rows,
                    survivors == 0 ? 1 : (double) rows.counts().rightCensored() / (double) survivors,
                    seed,
                    workers.inner()));
        }
        simulation.afterEachRun().run();
        return findings;
    }

    public Simulated run() {
        List<List<Analyst.Finding>> runs = workers.map("Simulating", simulation.runs(), this::findings);
        List<Tally> tallies = new ArrayList<>();
        for (Analyst analyst : analysts.values()) {
            int index = tallies.size();
            if (runs.stream().allMatch(findings -> findings.get(index).unplaced != null)) {
                throw Objects.requireNonNull(runs.get(0).get(index).unplaced);
            }
            tallies.add(new Tally(
                    analyst,
                    truth,
                    runs.stream().map(findings -> findings.get(index)).toList()));
        }
        Map<String, Simulated.Analysis> analyses = new LinkedHashMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (String name : analysts.keySet()) {
            int index = analyses.size();
            // Each analysis's shares are adjacent, and end with every survivor.
            Simulated.Analysis analysis = tallies.get(index)
                    .analysis(
                            shares.size() > 1
                                    ? Optional.of(tallies.get((index / shares.size() + 1) * shares.size() - 1))
                                    : Optional.empty());
            analyses.put(name, analysis);
            analysis.failures().entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(commonest -> warnings.add(Warning.of(Notice.of(
                                    "failed-runs",
                                    analysis.failedRuns() + " of " + analysis.runs() + " runs could not be fitted by "
                                            + name + ", and its figures leave them out.")
                            .about("test.units")
                            .mend("The commonest reason (" + commonest.getValue() + "): " + commonest.getKey()))));
        }
        return new Simulated(
                analyses,
                warnings,
                truth.arms.stream()
                        .map(arm -> new Simulated.Level(
                                truth.regression.conditions().decode(arm.codes), arm.units, arm.duration))
                        .toList());
    }
}
