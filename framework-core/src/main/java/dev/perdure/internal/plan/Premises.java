package dev.perdure.internal.plan;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Notice;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.data.Levels;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What follows from an experiment before any planning. */
final class Premises {
    private Premises() {}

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
        Regression regression = new Regression(catalog, experiment.model(), causes, name -> {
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
        if (regression.model() instanceof DegradationModel && experiment.inspections() == 0) {
            throw Notice.of("missing-key", "'test.inspections' is missing.")
                    .about("test.inspections")
                    .mend("A degradation test needs the number of equally spaced readings of each unit.")
                    .badInput();
        }
        return regression;
    }

    private static List<String> causesInNames(Assumptions assumed) {
        return Levels.sort(Stream.concat(assumed.coefficients().keySet().stream(), assumed.atUse().keySet().stream())
                .filter(name -> name.matches("[^:]+\\[.+](:.*)?"))
                .map(name -> name.substring(name.indexOf('[') + 1, name.lastIndexOf(']')))
                .toList());
    }

    /** Refuses keys that belong to different kinds of plan. */
    static void checkDesign(Experiment experiment) {
        if (!experiment.given().isEmpty()
                && (experiment.levels() > 0
                        || !Double.isNaN(experiment.middle())
                        || !experiment.fractions().isEmpty()
                        || !experiment.candidates().isEmpty())) {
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
                && (experiment.levels() > 0
                        || !Double.isNaN(experiment.middle())
                        || !experiment.fractions().isEmpty()
                        || !experiment.given().isEmpty())) {
            throw Notice.of(
                            "bad-design",
                            "A step plan gives all units the same two levels, so it takes no 'levels', 'middle' or 'fractions'.")
                    .about("design")
                    .badInput();
        }
    }
}
