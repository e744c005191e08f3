package dev.perdure.simulate;

import dev.perdure.fit.Bounds;
import dev.perdure.internal.simulate.Trial;
import dev.perdure.study.Choice;
import java.util.List;

/** How to simulate an experiment. Immutable, and implemented by Perdure alone. */
public interface Simulation {
    /** So many runs from seed 1, analysed by maximum likelihood with the true model, for the B10 life with Wald bounds. */
    static Simulation of(int runs) {
        return new Trial(runs);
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
}
