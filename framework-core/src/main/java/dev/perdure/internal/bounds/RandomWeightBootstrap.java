package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Refits under random weights. No failure ever drops out of a replicate, so unlike resampling of rows this survives heavy censoring. */
public final class RandomWeightBootstrap {
    /** Those that are lost lie in one tail, and more than this share would be all of that tail at any usual level. */
    private static final double MOST_LOST = 0.1;

    private final List<double[]> replicates = new ArrayList<>();
    private final int wanted;

    /** A refit draws its own weights, and gives its coefficients unless it has no maximum. */
    public RandomWeightBootstrap(Function<RandomGenerator, Optional<double[]>> refit, Bounds bounds, Workers workers) {
        this.wanted = bounds.resamples();
        workers.map("Resampling", wanted, r -> refit.apply(Streams.of(bounds.seed(), r)))
                .forEach(replicate -> replicate.ifPresent(replicates::add));
        if (areTooFew(replicates.size(), wanted)) {
            throw Notice.of(
                            "resamples-lost",
                            "Too many bootstrap refits have no maximum, so the data barely determines the model.")
                    .mend(
                            "Only " + replicates.size() + " of " + wanted + " have one. Use ",
                            Setting.of("intervals", "likelihood"),
                            ", or fix a parameter.")
                    .undetermined();
        }
    }

    static boolean areTooFew(int kept, int all) {
        return kept < (1 - MOST_LOST) * all;
    }

    /** The coefficients of each refit that has a maximum. */
    public List<double[]> replicates() {
        return replicates;
    }

    public List<Warning> warnings() {
        int lost = wanted - replicates.size();
        return lost == 0
                ? List.of()
                : List.of(Warning.of(Notice.of(
                                "resamples-lost",
                                lost + " of " + wanted
                                        + " bootstrap refits had no maximum and were left out, so the bounds may be too narrow.")
                        .about("intervals")));
    }
}
