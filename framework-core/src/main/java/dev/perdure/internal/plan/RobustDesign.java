package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The plan that does best over all sensitivity cases: on average (a pseudo-Bayesian design), or at worst (a
 * standardised maximin design).
 */
final class RobustDesign {
    /** Every step of the search works out the information of each case. */
    private static final int MOST_CASES = 250;
    // The power rises by rounds, since a high one makes a sharp surface that needs a near start. Then only weights
    // move.
    private static final double FIRST_POWER = 10;
    private static final double POWER_GROWTH = 2.5;
    private static final double MOST_POWER = 400;
    private static final int MOST_ROUNDS = 14;
    /** The maximin value lies between the worst case and the power mean, so this leaves 0.03% to gain. */
    private static final double CLOSE_ENOUGH = 1.0003;
    /** A chamber for one unit in fifty is worth next to nothing. */
    private static final double SLIVER = 0.02;
    /** Saving that chamber may cost 0.2%, which leaves the plan within what must be proved of it. */
    private static final double SLIVER_COST = 1.002;

    private final Experiment.Hedging kind;
    private final double[] bests;
    private final ScenarioMixture even;
    private Allocation plan;

    /** No plan in the range scores below this. */
    private double floor;

    RobustDesign(
            DesignSolver nominal,
            Experiment experiment,
            List<Map<String, Double>> changes,
            Function<Map<String, Double>, DesignSolver> solvers,
            Workers workers) {
        check(experiment, changes.size());
        this.kind = experiment.hedging().orElseThrow();
        List<DesignSolver> cases = workers.map(changes.size(), i -> solvers.apply(changes.get(i)));
        this.bests =
                workers
                        .map("Trying other planning values", cases.size(), i -> best(cases.get(i), changes.get(i)))
                        .stream()
                        .mapToDouble(value -> value)
                        .toArray();
        this.even = new ScenarioMixture(cases, bests);
        ScenarioMixture mixture = even;
        Allocation latest = solve(nominal, mixture);
        this.plan = latest;
        for (int round = 0;
                kind == Experiment.Hedging.WORST
                        && round < MOST_ROUNDS
                        && score(plan) > CLOSE_ENOUGH * mixture.mean(mixture.ratios(latest));
                round++) {
            workers.report("Hedging the plan", round, MOST_ROUNDS);
            mixture = mixture.towardsWorst(latest, Math.min(MOST_POWER, FIRST_POWER * Math.pow(POWER_GROWTH, round)));
            latest = solve(nominal, mixture);
            plan = score(latest) < score(plan) ? latest : plan;
        }
        plan = nominal.isFree() ? withoutSliver(plan, nominal.problem.region) : plan;
    }

    private static void check(Experiment experiment, int cases) {
        if (cases == 0) {
            throw Notice.of("missing-key", "A plan can hedge only against other planning values, and there are none.")
                    .mend("List them under ", Setting.of("sensitivity"), ".")
                    .badInput();
        }
        if (cases > MOST_CASES) {
            throw Notice.of(
                            "too-large",
                            "'sensitivity' has " + Digits.whole(cases)
                                    + " combinations, and a hedged plan takes at most " + MOST_CASES + ".")
                    .about("sensitivity")
                    .mend("List fewer values: the ends of each range matter most.")
                    .badInput();
        }
        if (!experiment.given().isEmpty()) {
            throw Notice.of("bad-design", "'design' gives its levels, so there is nothing to hedge.")
                    .mend(
                            "Leave out ",
                            Setting.of("design.robust"),
                            "; the plan's efficiency in each case is given anyway.")
                    .badInput();
        }
    }

    private static double best(DesignSolver solver, Map<String, Double> changes) {
        try {
            return solver.value(solver.best());
        } catch (UndeterminedException noPlanHelps) {
            throw Notice.of(
                            "singular-plan",
                            "No plan can answer the question if "
                                    + Words.list(changes.entrySet().stream()
                                            .map(each -> each.getKey() + " = " + Digits.of(each.getValue()))
                                            .toList())
                                    + ", so none can hedge against it.")
                    .about("sensitivity")
                    .mend("Leave out such values, or widen the range.")
                    .undetermined();
        }
    }

    /** A weighted power mean is never above the maximum, so its floor holds for that too. */
    private Allocation solve(DesignSolver nominal, ScenarioMixture mixture) {
        DesignSolver solver = nominal.under(mixture);
        Allocation best = solver.best();
        floor = Math.max(floor, solver.optimum().floor());
        return best;
    }

    /** The lightest level joins another, if it is a sliver and can. */
    private Allocation withoutSliver(Allocation found, DesignRegion region) {
        Allocation.Level sliver = Collections.min(found.levels(), Comparator.comparingDouble(level -> level.share));
        return found.levels().stream()
                .filter(other -> sliver.share < SLIVER && !other.equals(sliver) && canMeet(other, sliver, region))
                .map(other -> new Allocation(found.levels().stream()
                        .filter(level -> !level.equals(sliver))
                        .map(level -> level.equals(other) ? joined(level, sliver) : level)
                        .toList()))
                .filter(fewer -> score(fewer) < SLIVER_COST * score(found))
                .min(Comparator.comparingDouble(this::score))
                .orElse(found);
    }

    private static boolean canMeet(Allocation.Level one, Allocation.Level other, DesignRegion region) {
        return IntStream.range(0, one.codes.length)
                .allMatch(axis -> one.codes[axis] == other.codes[axis]
                        || (axis < one.codes.length - 1 && region.isContinuous(axis)));
    }

    private static Allocation.Level joined(Allocation.Level one, Allocation.Level other) {
        double part = other.share / (one.share + other.share);
        return new Allocation.Level(
                Linear.plus(one.codes, part, Linear.plus(other.codes, -1, one.codes)),
                one.share + other.share,
                one.duration + part * (other.duration - one.duration));
    }

    private double score(Allocation allocation) {
        double[] ratios = even.ratios(allocation);
        return kind == Experiment.Hedging.WORST ? Linear.largest(ratios) : even.mean(ratios);
    }

    Allocation plan() {
        return plan;
    }

    double best(int index) {
        return bests[index];
    }

    double efficiency(Allocation allocation) {
        return 1 / score(allocation);
    }

    /** The equivalence theorem's floor on how well it hedges, beside the plan in the range that hedges best. */
    double efficiencyBound() {
        return Math.min(1, floor / score(plan));
    }
}
