package dev.perdure.simulate;

import dev.perdure.fit.Bounds;
import dev.perdure.study.Choice;
import java.util.List;

/** How to simulate an experiment. Immutable, and implemented by Perdure alone. */
public interface Simulation {
    /** So many runs from seed 1, analysed by maximum likelihood with the true model, for the B10 life with Wald bounds. */
    static Simulation of(int runs) {
        return new ImmutableSimulation(runs);
    }

    /** From another seed. */
    Simulation withSeed(long seed);

    /** Analysed with each of these models instead, under the true model's stresses. */
    Simulation withModels(List<Choice> models);

    /** Analysed with each of these estimators instead. */
    Simulation withEstimators(List<Choice> estimators);

    /** For these life quantiles at use instead. */
    Simulation withQuantiles(double... shares);

    /** With other bounds, whose coverage is then measured. */
    Simulation withBounds(Bounds bounds);

    /** With only each of these shares of the survivors in the data, and for comparison with all of them. */
    Simulation withFollowUps(double... shares);

    /** Reporting each finished run, from whichever thread finished it. */
    Simulation withProgress(Runnable afterEachRun);

    /** The number of runs. */
    default int runs() {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** The seed. */
    default long seed() {
        return 1;
    }

    /** The models that analyse each run; empty for the true one. */
    default List<Choice> models() {
        return List.of();
    }

    /** The estimators; empty for the usual one. */
    default List<Choice> estimators() {
        return List.of();
    }

    /** The shares whose lives are estimated; empty for the plan's own. */
    default List<Double> quantiles() {
        return List.of();
    }

    /** The shares of the survivors that are compared. */
    default List<Double> followUps() {
        return List.of();
    }

    /** How bounds are found. */
    default Bounds bounds() {
        return Bounds.of(Bounds.Method.WALD);
    }

    /** What is run after each run. */
    default Runnable afterEachRun() {
        return () -> {};
    }
}
