package dev.perdure.internal.plan;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A test as a simulation runs it.
 *
 * @param share the share whose quantile it is about
 * @param planner who can give asymptotic variances; none with random effects
 */
public record TestToRun(
        Regression regression,
        List<Double> coefficients,
        Allocation allocation,
        long units,
        double share,
        Optional<Planner> planner) {
    /** Under its given plan, or else its best. */
    public static TestToRun of(Catalog catalog, Experiment experiment, Workers workers) {
        Regression regression = ExperimentSetup.regression(catalog, experiment);
        long stated = ExperimentSetup.statedUnits(experiment);
        if (Combinations.reason(Feature.PLAN, regression.features()).isEmpty()
                || (experiment.given().isEmpty() && !regression.variableNames().isEmpty())) {
            Planner planner = new Planner(catalog, experiment, workers);
            long units = planner.statedUnits() > 0
                    ? planner.statedUnits()
                    : planner.plan()
                            .sampleSize()
                            .map(sizes -> sizes.by(experiment.rule()))
                            .orElseThrow(TestToRun::noUnits);
            return new TestToRun(
                    planner.regression(),
                    Arrays.stream(planner.coefficients()).boxed().toList(),
                    planner.allocation(),
                    units,
                    planner.share(),
                    Optional.of(planner));
        }
        if (regression.population().levels() > (regression.response().isRepeated() ? 2 : 1)) {
            Combinations.check(Feature.SIMULATION, Set.of(Feature.NESTED_GROUPS));
        }
        if (stated == 0) {
            throw noUnits();
        }
        if (experiment.groups() == 0
                && (!regression.response().isRepeated()
                        || regression.population().levels() > 1)) {
            throw Notice.of("missing-key", "Random effects need the number of groups that the units come from.")
                    .mend("Give ", Setting.of("test.groups", "N"), ".")
                    .badInput();
        }
        return new TestToRun(
                regression,
                Arrays.stream(PlanningValues.of(
                                regression,
                                experiment,
                                experiment.assumptions(),
                                new DesignRegion(regression, experiment, false)))
                        .boxed()
                        .toList(),
                experiment.given().isEmpty()
                        ? new Allocation(
                                List.of(new Allocation.Level(new double[1], 1, ExperimentSetup.longest(experiment))))
                        : ExperimentSetup.given(regression, experiment),
                stated,
                Planner.share(catalog.create(ExtensionPoint.CRITERION, experiment.criterion())),
                Optional.empty());
    }

    private static InputException noUnits() {
        return Notice.of("missing-key", "'test.units' is missing.")
                .about("test.units")
                .mend("A simulation needs the number of units.")
                .badInput();
    }
}
