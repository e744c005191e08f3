package dev.perdure.internal.random;

import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.BoundarySearch;
import dev.perdure.internal.search.Objective;
import dev.perdure.internal.search.Search;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The search of a marginal likelihood, each pass of which costs tens of plain ones. The model without random effects is settled first,
 * from all its starts, and the spreads then grow from there.
 */
final class VarianceComponentSearch implements Search {
    /** A maximum that is higher than this above the fit without spreads needs no second look. */
    private static final double CLEAR_GAIN = 3;

    /** A refit that stalls twice within this, from two starts, would stall there from the others too. */
    private static final double SAME_STALL = 0.01;

    /** The logarithms of the spreads start so far from their usual start, in turn. */
    private static final double[] OFFSETS = {0, 1.5, -2.5};

    /** Twice the nodes must change the log-likelihood by less than this, which moves no bound in its third digit. */
    private static final double SETTLED = 5e-4;

    /** By the number of variables: three doublings of the first number of nodes, or fewer where a pass would take minutes. */
    private static final int[] MOST_NODES = {72, 40, 20, 10};

    private final NestedEffects effects;

    VarianceComponentSearch(NestedEffects effects) {
        this.effects = effects;
    }

    @Override
    public Ascent best(Objective objective, double @Nullable [] hint) {
        List<Integer> deviations =
                objective.limited().stream().filter(effects::isDeviation).toList();
        if (deviations.isEmpty()) {
            return BoundarySearch.INSTANCE.best(objective, hint);
        }
        Ascent best = hint == null
                ? null
                : Ascent.from(
                        objective, objective.offLimits(objective.coordinates().centredOf(hint)));
        if (best != null && best.isPeakInside(objective)) {
            return best;
        }
        Objective plain = objective;
        for (int p : deviations) {
            plain = plain.atLimit(p);
        }
        Ascent edge = best(plain, hint);
        double[] origin =
                edge.isPeak() ? edge.centred() : objective.modality().starts().get(0);
        for (double offset : OFFSETS) {
            double[] start = objective.offLimits(origin);
            deviations.forEach(p -> start[objective.layout().intercept(p)] = objective.start(p) + offset);
            Ascent end = Ascent.from(objective, start);
            boolean stallsAgain = hint != null && best != null && Math.abs(end.value() - best.value()) < SAME_STALL;
            best = Ascent.better(best, end);
            if ((best.isPeakInside(objective) || stallsAgain) && best.value() > edge.value() + CLEAR_GAIN) {
                return best;
            }
        }
        return againstEdges(objective, deviations, Objects.requireNonNull(best), edge);
    }

    private Ascent againstEdges(Objective objective, List<Integer> deviations, Ascent inside, Ascent withoutSpreads) {
        Ascent edge = withoutSpreads;
        for (int p : deviations.size() > 1 ? deviations : List.<Integer>of()) {
            Ascent single = best(objective.atLimit(p), null);
            edge = single.isPeak() && single.value() > edge.value() ? single : edge;
        }
        // A climb towards a spread of 0 ends a little short of it, or by its noise a little past.
        double margin = inside.isPeak() ? Tolerances.HIGHER : 10 * MarginalLikelihood.NOISE;
        return inside.value() > edge.value() + margin ? inside : edge;
    }

    /** With more and more nodes, until twice as many change nothing. */
    @Override
    public Ascent settled(Objective objective, double @Nullable [] hint) {
        int most = MOST_NODES[effects.dimensions() - 1];
        Ascent found = best(objective, hint);
        for (int nodes = objective.density().nodes(); ; nodes *= 2) {
            Objective finer = objective.withNodes(2 * nodes);
            boolean isFinite = Double.isFinite(found.value());
            double change = isFinite ? Math.abs(finer.value(found.coefficients()) - found.value()) : 0;
            // Too few nodes can stall a climb, but do not make it run away.
            boolean runsAway = !found.isPeak() && found.drift() > Tolerances.RUNNING_AWAY;
            boolean mayBeStalled = !found.isPeak() && isFinite && !runsAway && nodes < most;
            if ((change < SETTLED && !mayBeStalled) || (runsAway && nodes >= most / 4)) {
                return found;
            }
            if (nodes >= most) {
                throw unsettled(change);
            }
            found = best(finer, runsAway ? null : found.coefficients());
        }
    }

    private static UndeterminedException unsettled(double change) {
        return Notice.of(
                        "not-converged",
                        "The average over the random effects does not settle: twice the nodes change the log-likelihood by "
                                + Digits.of(change, 2) + ".")
                .about("random.affects")
                .mend(
                        "That happens when groups differ by far more than their units do, and hold few failures. Use one effect, or compare the groups as a category.")
                .undetermined();
    }
}
