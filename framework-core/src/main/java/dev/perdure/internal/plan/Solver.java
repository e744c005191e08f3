package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Experiment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the plan that an experiment asks for under one scenario. Not thread-safe. */
final class Solver {
    final Scenario scenario;
    /** The whole range, whatever set points the plan is held to. */
    final Landscape land;

    private final Prospect prospect;
    private final Experiment experiment;
    private @Nullable FreeOptimum optimum;

    Solver(Scenario scenario, Experiment experiment, Space space) {
        this(scenario, scenario, experiment, space);
    }

    private Solver(Scenario scenario, Prospect prospect, Experiment experiment, Space space) {
        this.prospect = prospect;
        this.scenario = scenario;
        this.experiment = experiment;
        this.land = new Landscape(prospect, space, Premises.longest(experiment));
    }

    /** One that looks for the same kind of plan, and judges it under those planning values. */
    Solver under(Prospect other) {
        return new Solver(scenario, other, experiment, land.space);
    }

    /** The number of units times the variance of a quantity with that gradient, in the centred coefficients. */
    double variance(Allocation allocation, double[] gradient) {
        return scenario.judge(land.information(land.grid)).variance(scenario.information(allocation), gradient);
    }

    FreeOptimum optimum() {
        if (optimum == null) {
            if (!Double.isFinite(land.judge.exactValue(land.information(land.grid)))) {
                throw Notice.of(
                                "singular-plan",
                                "No plan in this range can answer the question: whatever the levels, some coefficient cannot be told from the others.")
                        .about("test.range")
                        .mend("Widen the range, run longer, inspect more often, or fix a parameter." + quietHint())
                        .undetermined();
            }
            optimum = new FreeOptimum(land);
        }
        return optimum;
    }

    private String quietHint() {
        double chance = scenario.law(land.space.top(null)).cdf(Premises.longest(experiment));
        return " At the top of the range, the planning values give a failure probability of " + Digits.of(chance, 2)
                + ".";
    }

    boolean isFree() {
        return experiment.given().isEmpty()
                && !experiment.isStepped()
                && Double.isNaN(experiment.middle())
                && experiment.levels() == 0
                && experiment.fractions().isEmpty()
                && experiment.candidates().isEmpty();
    }

    /** The best plan of the kind asked for; for a given plan, the best of all. */
    Allocation best() {
        if (isFree() || !experiment.given().isEmpty()) {
            return land.allocation(optimum().plan());
        }
        List<Landscape.Spot> free = optimum().plan();
        if (experiment.isStepped()) {
            return new StepPlan(
                            scenario.regression,
                            prospect,
                            land,
                            new Space(scenario.regression, experiment, true),
                            Premises.longest(experiment))
                    .best();
        }
        Landscape allowed = land;
        if (!experiment.candidates().isEmpty()) {
            allowed = new Landscape(
                    prospect, new Space(scenario.regression, experiment, true), Premises.longest(experiment));
            free = new FreeOptimum(allowed).plan();
        }
        int levels = experiment.levels() == 0 && !experiment.fractions().isEmpty() ? 2 : experiment.levels();
        if (levels == 1 && !experiment.fractions().isEmpty()) {
            throw Notice.of("bad-design", "'design.fractions' needs at least two levels.")
                    .about("design.fractions")
                    .badInput();
        }
        if (!Double.isNaN(experiment.middle())) {
            return allowed.allocation(CompromisePlan.of(allowed, experiment.middle(), experiment.fractions(), free));
        }
        return allowed.allocation(
                levels == 0 ? free : new LimitedOptimum(allowed, levels, experiment.fractions()).find(free));
    }

    /** The plan that the experiment gives, or else the best. */
    Allocation chosen() {
        if (experiment.given().isEmpty()) {
            return best();
        }
        return Premises.given(scenario.regression, experiment);
    }

    double value(Allocation allocation) {
        return land.judge.exactValue(prospect.information(allocation));
    }

    /** The number of units times the variance of the logarithm of a life quantile; NaN where there is no such life. */
    double quantileVariance(Allocation allocation, double p) {
        double life = scenario.quantile(p);
        return life > 0 && Double.isFinite(life) ? variance(allocation, scenario.quantileGradient(p)) : Double.NaN;
    }
}
