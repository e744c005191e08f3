package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Experiment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the plan that an experiment asks for under one scenario. Not thread-safe. */
final class DesignSolver {
    final Scenario scenario;
    /** The whole range, whatever set points the plan is held to. */
    final DesignProblem problem;

    private final InformationSource source;
    private final Experiment experiment;
    private @Nullable FedorovWynn optimum;

    DesignSolver(Scenario scenario, Experiment experiment, DesignRegion region) {
        this(scenario, scenario, experiment, region);
    }

    private DesignSolver(Scenario scenario, InformationSource source, Experiment experiment, DesignRegion region) {
        this.source = source;
        this.scenario = scenario;
        this.experiment = experiment;
        this.problem = new DesignProblem(source, region, ExperimentSetup.longest(experiment));
    }

    /** One that looks for the same kind of plan, and judges it under those planning values. */
    DesignSolver under(InformationSource other) {
        return new DesignSolver(scenario, other, experiment, problem.region);
    }

    /** The number of units times the variance of a quantity with that gradient, in the centred coefficients. */
    double variance(Allocation allocation, double[] gradient) {
        return scenario.criterion(problem.information(problem.grid))
                .variance(scenario.information(allocation), gradient);
    }

    FedorovWynn optimum() {
        if (optimum == null) {
            if (!Double.isFinite(problem.criterion.exactValue(problem.information(problem.grid)))) {
                throw Notice.of(
                                "singular-plan",
                                "No plan in this range can answer the question: whatever the levels, some coefficient cannot be told from the others.")
                        .about("test.range")
                        .mend("Widen the range, run longer, inspect more often, or fix a parameter." + quietHint())
                        .undetermined();
            }
            optimum = new FedorovWynn(problem);
        }
        return optimum;
    }

    private String quietHint() {
        double chance = scenario.law(problem.region.top(null)).cdf(ExperimentSetup.longest(experiment));
        return " At the top of the range, the planning values give a failure probability of " + Digits.of(chance, 2)
                + ".";
    }

    boolean isFree() {
        return experiment.given().isEmpty()
                && !experiment.isStepped()
                && !ExperimentSetup.hasShape(experiment)
                && experiment.candidates().isEmpty();
    }

    /** The best plan of the kind asked for; for a given plan, the best of all. */
    Allocation best() {
        if (isFree() || !experiment.given().isEmpty()) {
            return problem.allocation(optimum().plan());
        }
        List<SupportPoint> free = optimum().plan();
        if (experiment.isStepped()) {
            return new StepPlan(
                            scenario.regression,
                            source,
                            problem,
                            new DesignRegion(scenario.regression, experiment, true),
                            ExperimentSetup.longest(experiment))
                    .best();
        }
        DesignProblem allowed = problem;
        if (!experiment.candidates().isEmpty()) {
            allowed = new DesignProblem(
                    source,
                    new DesignRegion(scenario.regression, experiment, true),
                    ExperimentSetup.longest(experiment));
            free = new FedorovWynn(allowed).plan();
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
                levels == 0 ? free : new PointExchange(allowed, levels, experiment.fractions()).find(free));
    }

    /** The plan that the experiment gives, or else the best. */
    Allocation chosen() {
        if (experiment.given().isEmpty()) {
            return best();
        }
        return ExperimentSetup.given(scenario.regression, experiment);
    }

    double value(Allocation allocation) {
        return problem.criterion.exactValue(source.information(allocation));
    }

    /** The number of units times the variance of the logarithm of a life quantile; NaN where there is no such life. */
    double quantileVariance(Allocation allocation, double p) {
        double life = scenario.quantile(p);
        return life > 0 && Double.isFinite(life) ? variance(allocation, scenario.quantileGradient(p)) : Double.NaN;
    }
}
