package dev.perdure.app.internal.study;

import dev.perdure.fit.Fit;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the parts of a study that describe a test yet to run. */
public final class Experiments {
    /** A plan's own levels may be pasted into a study; these keys of theirs are then ignored. */
    private static final List<String> LEVEL_KEYS =
            List.of("at", "fraction", "units", "duration", "failProbability", "expectedFailures", "chanceOfNoFailures");

    private final Study study;
    private Experiment experiment;

    private Experiments(Study study, Experiment experiment) {
        this.study = study;
        this.experiment = experiment;
    }

    /** The earlier fit is the one that {@code assume.fit} names, if any. */
    public static Experiment read(Study study, Optional<Fit> earlier) {
        return study.locating(() -> {
            Assumptions stated = assumptions(
                    study.get("assume")
                            .need(
                                    "State the planning values, such as assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {...}}."));
            Experiments reader = new Experiments(
                    study,
                    Experiment.of(study.model(), earlier.map(stated::withFit).orElse(stated)));
            reader.experiment = reader.experiment.withUse(study.condition(study.get("use")));
            reader.test(study.get("test"));
            reader.design(study.get("design"));
            reader.question();
            return reader.experiment;
        });
    }

    private static Assumptions assumptions(Node assume) {
        Assumptions values = Assumptions.none().withCauses(assume.get("causes").texts());
        for (Map.Entry<String, Double> coefficient :
                Study.numbers(assume.get("coefficients")).entrySet()) {
            values = values.withCoefficient(coefficient.getKey(), coefficient.getValue());
        }
        for (Map.Entry<String, Node> parameter :
                assume.get("parameters").entries().entrySet()) {
            Node node = parameter.getValue();
            Node atUse = node.isMap() ? node.allow(List.of("use", "max")).get("use") : node;
            values = atUse.isPresent() ? values.withParameter(parameter.getKey(), atUse.number()) : values;
            values = node.isMap() && node.has("max")
                    ? values.withParameterAtMax(
                            parameter.getKey(), node.get("max").number())
                    : values;
        }
        Node chance = assume.get("failProbability");
        values = chance.has("use")
                ? values.withFailProbabilityAtUse(chance.get("use").number())
                : values;
        values = chance.has("max")
                ? values.withFailProbabilityAtMax(chance.get("max").number())
                : values;
        return chance.has("by") ? values.withFailProbabilityBy(chance.get("by").number()) : values;
    }

    private void test(Node test) {
        test.get("units")
                .optional()
                .ifPresent(node -> experiment = experiment.withUnits(node.whole(1, Ceilings.UNITS)));
        test.get("duration").optional().ifPresent(node -> experiment = experiment.withDuration(node.number()));
        test.get("inspections")
                .optional()
                .ifPresent(node -> experiment = experiment.withInspections((int) node.whole(1, Ceilings.INSPECTIONS)));
        test.get("precision")
                .optional()
                .ifPresent(node -> experiment = experiment.withPrecision(
                        node.get("within").number(), node.get("probability").number(0.95)));
        test.get("range").entries().forEach((written, node) -> {
            String name = study.stressName(written);
            double[] ends = study.isNumeric(name) ? node.numbers() : null;
            if (ends != null && (ends.length == 0 || ends.length > 2)) {
                throw node.fault("must be [LOW, HIGH]. List set points under 'design.candidates'.");
            }
            experiment = ends == null
                    ? experiment.withRange(name, node.texts())
                    : experiment.withRange(name, ends[0], ends[ends.length - 1]);
        });
    }

    private void design(Node design) {
        String kind = design.has("kind")
                ? design.get("kind").choice(List.of("optimal", "compromise", "given"))
                : design.get("levels").isList() ? "given" : design.has("middle") ? "compromise" : "optimal";
        if (kind.equals("given")) {
            if (design.get("levels").items().isEmpty()) {
                throw design.get("levels")
                        .fault("is missing. List them: levels: [{at: {STRESS: VALUE}, fraction: 0.5}, ...].");
            }
            design.get("levels").items().forEach(this::given);
        } else {
            design.get("levels")
                    .optional()
                    .ifPresent(node -> experiment = experiment.withLevels((int) node.whole(1, Ceilings.LEVELS)));
        }
        if (kind.equals("optimal") && design.has("middle")) {
            throw design.get("middle").fault("belongs to 'kind: compromise'.");
        }
        if (kind.equals("compromise") || design.has("middle")) {
            experiment = experiment.withCompromise(design.get("middle").number(0.2));
        }
        design.get("candidates")
                .entries()
                .forEach(
                        (name, node) -> experiment = experiment.withCandidates(study.stressName(name), node.numbers()));
        design.get("fractions").optional().ifPresent(node -> experiment = experiment.withFractions(node.numbers()));
    }

    private void given(Node level) {
        Condition at = study.condition(level.allow(LEVEL_KEYS).get("at"));
        double duration = level.get("duration").number(Double.NaN);
        experiment = level.has("units")
                ? experiment.withGivenUnits(at, level.get("units").whole(1, Ceilings.UNITS), duration)
                : experiment.withGivenShare(
                        at,
                        level.get("fraction")
                                .need("Give each level its 'fraction' or its 'units'.")
                                .number(),
                        duration);
    }

    /** Without a criterion, the plan is for the study's first quantile. */
    private void question() {
        if (study.root().has("criterion")) {
            experiment = experiment.withCriterion(study.choice(ExtensionPoint.CRITERION, study.get("criterion")));
        } else if (study.root().has("quantiles")
                && !study.questions().quantiles().isEmpty()) {
            experiment = experiment.withCriterion(Choice.of(CorePlugin.QUANTILE)
                    .with("p", study.questions().quantiles().get(0)));
        }
        study.get("sensitivity").entries().forEach((name, node) -> {
            if (node.isMap()) {
                node.allow(List.of("use", "max"))
                        .entries()
                        .forEach((where, values) ->
                                experiment = experiment.withSensitivity(name + "." + where, values.numbers()));
            } else {
                experiment = experiment.withSensitivity(name, node.numbers());
            }
        });
    }
}
