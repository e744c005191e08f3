package dev.perdure.simulate;

import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The one implementation of {@link Simulation}. Its fields change only in a fresh copy. */
final class ImmutableSimulation implements Simulation {

    private final int runs;
    private long seed = Simulation.super.seed();
    private List<Choice> models = Simulation.super.models();
    private List<Choice> estimators = Simulation.super.estimators();
    private List<Double> quantiles = Simulation.super.quantiles();
    private List<Double> followUps = Simulation.super.followUps();
    private Bounds bounds = Simulation.super.bounds();
    private Runnable afterEachRun = Simulation.super.afterEachRun();

    ImmutableSimulation(int runs) {
        this.runs = (int) Require.count(runs, Ceilings.RUNS, "simulation.runs");
    }

    private ImmutableSimulation with(Consumer<ImmutableSimulation> change) {
        ImmutableSimulation copy = new ImmutableSimulation(runs);
        copy.seed = seed;
        copy.models = models;
        copy.estimators = estimators;
        copy.quantiles = quantiles;
        copy.followUps = followUps;
        copy.bounds = bounds;
        copy.afterEachRun = afterEachRun;
        change.accept(copy);
        return copy;
    }

    @Override
    public Simulation withSeed(long newSeed) {
        return with(copy -> copy.seed = newSeed);
    }

    @Override
    public Simulation withModels(List<Choice> choices) {
        return with(copy -> copy.models = List.copyOf(choices));
    }

    @Override
    public Simulation withEstimators(List<Choice> choices) {
        return with(copy -> copy.estimators = List.copyOf(choices));
    }

    @Override
    public Simulation withQuantiles(double... shares) {
        return with(copy -> copy.quantiles =
                Questions.at(Condition.NONE).withQuantiles(shares).quantiles());
    }

    @Override
    public Simulation withBounds(Bounds newBounds) {
        return with(copy -> copy.bounds = newBounds);
    }

    @Override
    public Simulation withFollowUps(double... shares) {
        return with(copy -> copy.followUps = Arrays.stream(shares)
                .map(share -> share == 1 ? 1 : Require.share(share, "simulation.followUp"))
                .boxed()
                .toList());
    }

    @Override
    public Simulation withProgress(Runnable afterEachRun) {
        return with(copy -> copy.afterEachRun = afterEachRun);
    }

    @Override
    public int runs() {
        return runs;
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public List<Choice> models() {
        return models;
    }

    @Override
    public List<Choice> estimators() {
        return estimators;
    }

    @Override
    public List<Double> quantiles() {
        return quantiles;
    }

    @Override
    public List<Double> followUps() {
        return followUps;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Runnable afterEachRun() {
        return afterEachRun;
    }
}
