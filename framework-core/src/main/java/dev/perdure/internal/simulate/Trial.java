package dev.perdure.internal.simulate;

import dev.perdure.fit.Bounds;
import dev.perdure.fit.Questions;
import dev.perdure.internal.plan.Setup;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The one implementation of {@link Simulation}. Its fields change only in a fresh copy. */
public final class Trial implements Simulation {
    public static final int MOST_RUNS = 1_000_000;

    final int runs;
    long seed = 1;
    List<Choice> models = List.of();
    List<Choice> estimators = List.of();
    List<Double> quantiles = List.of();
    List<Double> followUps = List.of();
    Bounds bounds = Bounds.of(Bounds.Method.WALD);
    Runnable progress = () -> {};

    public Trial(int runs) {
        this.runs = (int) Setup.count(runs, MOST_RUNS, "simulation.runs");
    }

    private Trial with(Consumer<Trial> change) {
        Trial copy = new Trial(runs);
        copy.seed = seed;
        copy.models = models;
        copy.estimators = estimators;
        copy.quantiles = quantiles;
        copy.followUps = followUps;
        copy.bounds = bounds;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    public int runs() {
        return runs;
    }

    public long seed() {
        return seed;
    }

    public Bounds bounds() {
        return bounds;
    }

    @Override
    public Trial withSeed(long newSeed) {
        return with(copy -> copy.seed = newSeed);
    }

    @Override
    public Trial withModels(List<Choice> choices) {
        return with(copy -> copy.models = List.copyOf(choices));
    }

    @Override
    public Trial withEstimators(List<Choice> choices) {
        return with(copy -> copy.estimators = List.copyOf(choices));
    }

    @Override
    public Trial withQuantiles(double... shares) {
        return with(copy -> copy.quantiles =
                Questions.at(Condition.NONE).withQuantiles(shares).quantiles());
    }

    @Override
    public Trial withBounds(Bounds newBounds) {
        return with(copy -> copy.bounds = newBounds);
    }

    @Override
    public Trial withFollowUps(double... shares) {
        return with(copy -> copy.followUps = Arrays.stream(shares)
                .map(share -> share == 1 ? 1 : Setup.share(share, "simulation.followUp"))
                .boxed()
                .toList());
    }

    @Override
    public Trial withProgress(Runnable afterEachRun) {
        return with(copy -> copy.progress = afterEachRun);
    }
}
