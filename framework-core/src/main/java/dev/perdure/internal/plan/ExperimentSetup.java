package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.assembly.Completion;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What follows from an experiment before any planning. */
final class ExperimentSetup {
    /** Three shares of 0.33 must pass, rounding and all. */
    private static final double SHARES_OFF_BY = 0.0101;

    private ExperimentSetup() {}

    /** The test's duration, or else the longest of a given plan's. */
    static double longest(Experiment experiment) {
        double longest = Double.isNaN(experiment.duration())
                ? experiment.given().stream()
                        .mapToDouble(Experiment.Given::duration)
                        .max()
                        .orElse(Double.NaN)
                : experiment.duration();
        if (Double.isNaN(longest)) {
            throw Notice.of("missing-key", "'test.duration' is missing.")
                    .about("test.duration")
                    .mend("Say how long the test can run, in the unit of time of the planning values.")
                    .badInput();
        }
        return longest;
    }

    /** The model, with the causes and category levels that this experiment mentions. */
    static Regression regression(Catalog catalog, Experiment experiment) {
        Assumptions assumed = experiment.assumptions();
        Optional<Regression> earlier = assumed.fit().map(Fitted::behind).map(Estimation::regression);
        List<String> causes = assumed.causes().isEmpty()
                ? earlier.map(Regression::causes).orElseGet(() -> causesInNames(assumed))
                : assumed.causes();
        Model model = Completion.withReferences(catalog, experiment.model(), Completion.valuesIn(experiment));
        Regression regression = Assembly.regression(catalog, model, causes, name -> {
            List<String> levelNames = new ArrayList<>(experiment.categories().getOrDefault(name, List.of()));
            Stream.concat(
                            Stream.of(experiment.use()),
                            experiment.given().stream().map(Experiment.Given::at))
                    .map(at -> at.values().get(name))
                    .filter(Objects::nonNull)
                    .forEach(value -> levelNames.add(value.toString()));
            earlier.ifPresent(fitted -> fitted.factors().stream()
                    .filter(factor -> factor.name().equals(name))
                    .forEach(factor -> levelNames.addAll(factor.levels())));
            return Levels.sort(levelNames);
        });
        if (experiment.model().gauge().destructive()) {
            Set<Feature> features = regression.features();
            if (experiment.inspections() > 1 || experiment.isStepped() || !Double.isNaN(experiment.middle())) {
                features.add(Feature.SCHEDULE);
            }
            Combinations.check(Feature.DESTRUCTIVE_PLAN, features);
        }
        regression.response().checkInspections(experiment.inspections());
        return regression;
    }

    private static List<String> causesInNames(Assumptions assumed) {
        return Levels.sort(Stream.concat(assumed.coefficients().keySet().stream(), assumed.atUse().keySet().stream())
                .filter(name -> name.matches("[^:]+\\[.+](:.*)?"))
                .map(name -> name.substring(name.indexOf('[') + 1, name.lastIndexOf(']')))
                .toList());
    }

    /** Whether it asks for a number of levels, a middle one, or a share at the lowest. */
    static boolean hasShape(Experiment experiment) {
        return experiment.levels() > 0
                || !Double.isNaN(experiment.middle())
                || !experiment.fractions().isEmpty();
    }

    /** Refuses keys that belong to different kinds of plan. */
    static void checkDesign(Experiment experiment) {
        if (!experiment.given().isEmpty()
                && (hasShape(experiment) || !experiment.candidates().isEmpty())) {
            throw Notice.of(
                            "bad-design",
                            "'design' gives its levels, so it takes no 'middle', 'candidates' or 'fractions'.")
                    .about("design")
                    .badInput();
        }
        if (!Double.isNaN(experiment.middle()) && experiment.levels() != 0 && experiment.levels() != 3) {
            throw Notice.of(
                            "bad-design",
                            "'design.levels' is " + experiment.levels()
                                    + ", and a compromise plan sets its own number.")
                    .about("design.levels")
                    .mend("Drop it.")
                    .badInput();
        }
        if (experiment.isStepped()
                && (hasShape(experiment) || !experiment.given().isEmpty())) {
            throw Notice.of(
                            "bad-design",
                            "A step plan gives all units the same two levels, so it takes no 'levels', 'middle' or 'fractions'.")
                    .about("design")
                    .badInput();
        }
    }

    /** The units that the experiment states, in all or level by level; 0 if it does not. */
    static long statedUnits(Experiment experiment) {
        return experiment.units() > 0
                ? experiment.units()
                : (long) experiment.given().stream()
                        .filter(Experiment.Given::inUnits)
                        .mapToDouble(Experiment.Given::size)
                        .sum();
    }

    static Allocation given(Regression regression, Experiment experiment) {
        boolean inUnits = experiment.given().get(0).inUnits();
        double total =
                experiment.given().stream().mapToDouble(Experiment.Given::size).sum();
        if (experiment.given().stream().anyMatch(level -> level.inUnits() != inUnits)) {
            throw Notice.of("bad-design", "'design.levels' mixes 'units' and 'fraction'.")
                    .about("design.levels")
                    .mend("Use one of the two for every level.")
                    .badInput();
        }
        if (inUnits
                ? experiment.units() != 0 && (double) experiment.units() != total
                : Math.abs(total - 1) > SHARES_OFF_BY) {
            throw Notice.of(
                            "bad-design",
                            "'design.levels' add up to " + Digits.of(total, 12)
                                    + (inUnits
                                            ? " units, and 'test.units' is " + experiment.units()
                                            : ", and fractions must add up to 1")
                                    + ".")
                    .about("design.levels")
                    .badInput();
        }
        return new Allocation(experiment.given().stream()
                .map(level -> new Allocation.Level(
                        regression.conditions().encode(level.at(), "design.levels"),
                        level.size() / total,
                        Double.isNaN(level.duration()) ? longest(experiment) : level.duration()))
                .toList());
    }
}
