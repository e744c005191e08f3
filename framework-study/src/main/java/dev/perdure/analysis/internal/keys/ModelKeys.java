package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The model, its stresses, and how it is fitted. */
public final class ModelKeys {
    public static final Key MODEL = Key.extension(
                    "model", ExtensionPoint.MODEL, false, "The model; 'perdure models' lists them")
            .required(true);
    public static final Key STRESSES = Key.of(
                    "stresses",
                    Key.Type.STRESSES,
                    "COLUMN=RELATION",
                    "A stress, such as temp=arrhenius; may go on with ,unit=K or ,affects=mu+sigma or an option of the relation")
            .withAlias("stress");
    public static final Key INTERACTIONS = Key.of(
                    "interactions",
                    Key.Type.WORDS,
                    "STRESS*STRESS",
                    "Add the product of two stresses' terms, or one's square")
            .withAlias("interaction");
    public static final Key FIXED = Key.of(
                    "fixed",
                    Key.Type.PAIRS,
                    "NAME=VALUE",
                    "Hold a parameter, a coefficient, energy:STRESS or exponent:STRESS at a known value")
            .titled("Known values")
            .withField(Field.each(Field.Kind.COEFFICIENTS, Field.Kind.VALUE));
    public static final Key THRESHOLD = Key.of(
                    "threshold",
                    Key.Type.NUMBER,
                    "CHANGE",
                    "Degradation: the change from a unit's start that counts as failure")
            .titled("Wear that counts as failure");
    public static final Key FAILURE_LEVEL = Key.of(
                    "failureLevel",
                    Key.Type.NUMBER,
                    "VALUE",
                    "Degradation: in place of a threshold, the reading that counts as failure")
            .titled("Or the reading that does");
    public static final Key FAILURE_SHARE = Key.of(
                    "failureShare",
                    Key.Type.NUMBER,
                    "SHARE",
                    "Degradation: in place of a threshold, the share of a unit's start that counts as failure, as 0.7 for L70")
            .titled("Or the share of the start");
    public static final Key RANDOM_BY = Key.of(
                    "random.by",
                    Key.Type.COLUMN,
                    "COLUMN",
                    "The column of groups that differ, such as lots (default for readings: the unit); for groups within groups, a list such as [lot, wafer]")
            .withAlias("random-by")
            .titled("Groups that differ");
    public static final Key RANDOM_AFFECTS = Key.of(
                    "random.affects",
                    Key.Type.WORDS,
                    "PARAMETER",
                    "One or two parameters in which groups differ (default: the one that stress moves)")
            .withAlias("random")
            .titled("They differ in");
    public static final Key ESTIMATOR = Key.extension("estimator", ExtensionPoint.ESTIMATOR, false, "How to fit")
            .withDefault(BuiltIn.MAXIMUM_LIKELIHOOD)
            .titled("Fitting method");
    public static final List<Key> STRUCTURE =
            List.of(STRESSES, INTERACTIONS, FIXED, THRESHOLD, FAILURE_LEVEL, FAILURE_SHARE, RANDOM_BY, RANDOM_AFFECTS);

    private static final Map<String, Stress.Unit> UNITS = Map.of(
            "c",
            Stress.Unit.CELSIUS,
            "celsius",
            Stress.Unit.CELSIUS,
            "k",
            Stress.Unit.KELVIN,
            "kelvin",
            Stress.Unit.KELVIN,
            "f",
            Stress.Unit.FAHRENHEIT,
            "fahrenheit",
            Stress.Unit.FAHRENHEIT,
            "percent",
            Stress.Unit.PERCENT,
            "",
            Stress.Unit.PERCENT);

    private ModelKeys() {}

    /** The columns of the groups, outermost first. */
    public static List<String> groupColumns(Study study) {
        Value by = study.get(RANDOM_BY);
        if (by.isList()) {
            return by.texts();
        }
        // A flag gives the list as text.
        String text = by.text("");
        return text.matches("\\[.+,.+]")
                ? Arrays.stream(text.substring(1, text.length() - 1).split(",", -1))
                        .map(String::strip)
                        .toList()
                : by.optional().map(Value::text).stream().toList();
    }

    public static Model model(Study study) {
        if (!study.has(MODEL)) {
            List<String> names = study.catalog().offers(ExtensionPoint.MODEL).stream()
                    .map(offer -> study.catalog().nameOf(ExtensionPoint.MODEL, offer))
                    .toList();
            study.get(MODEL)
                    .need(
                            "Give ",
                            MODEL.setting("NAME"),
                            ", one of: " + Words.list(names) + ". 'perdure compare' ranks them.");
        }
        return model(study, Extensions.one(study, MODEL));
    }

    /** A model with the study's stresses, fixed values and threshold. */
    public static Model model(Study study, Choice choice) {
        Model model = Model.of(choice);
        for (Stress stress : stresses(study)) {
            model = model.withStress(stress);
        }
        for (Value item : study.get(INTERACTIONS).items()) {
            List<String> pair = (item.isList()
                            ? item.texts().stream()
                            : Stream.of(item.text().split("\\*", -1)))
                    .map(name -> stressName(study, name.strip()))
                    .toList();
            if (pair.size() != 2) {
                throw item.fault(
                        "must name two stresses.",
                        "Write each as ",
                        INTERACTIONS.setting("volts*celsius"),
                        ", or a square as load*load.");
            }
            if (model.interactions().contains(pair)
                    || model.interactions().contains(List.of(pair.get(1), pair.get(0)))) {
                throw item.fault("has " + String.join("*", pair) + " twice.", "Keep one.");
            }
            model = model.withInteraction(pair.get(0), pair.get(1));
        }
        for (Map.Entry<String, Double> fixed :
                Extensions.numbers(study.get(FIXED)).entrySet()) {
            model = model.withFixed(fixed.getKey(), fixed.getValue());
        }
        if (study.root().has("random")) {
            List<String> by = groupColumns(study);
            model = model.withRandom(new RandomEffects(
                    by.isEmpty() ? "" : by.get(0),
                    study.get(RANDOM_AFFECTS).texts(),
                    by.stream().skip(1).toList()));
        }
        model = study.has(FAILURE_SHARE) ? model.withFailureShare(study.number(FAILURE_SHARE)) : model;
        model = study.has(FAILURE_LEVEL) ? model.withFailureLevel(study.number(FAILURE_LEVEL)) : model;
        return study.has(THRESHOLD) ? model.withThreshold(study.number(THRESHOLD)) : model;
    }

    public static List<Stress> stresses(Study study) {
        List<Stress> stresses = new ArrayList<>();
        study.get(STRESSES).entries().forEach((name, value) -> {
            Stress stress = Stress.of(
                    name,
                    Extensions.choice(
                            study.catalog(), ExtensionPoint.RELATION, value, "relation", List.of("affects", "unit")));
            if (value.isMap() && value.has("unit")) {
                Stress.Unit unit = UNITS.get(Names.key(value.get("unit").text()));
                if (unit == null) {
                    throw value.get("unit")
                            .fault("is '" + value.get("unit").text() + "'.", "Choose from: C, K, F, percent.");
                }
                stress = stress.in(unit);
            }
            stresses.add(value.isMap() ? stress.affecting(value.get("affects").texts()) : stress);
        });
        return stresses;
    }

    public static Choice estimator(Study study) {
        return study.has(ESTIMATOR)
                ? Extensions.one(study, ESTIMATOR)
                : Choice.of(ESTIMATOR.fallback().orElseThrow());
    }

    /** The study's name for a stress that was written in another case or without its unit. */
    public static String stressName(Study study, String written) {
        List<String> names = List.copyOf(study.get(STRESSES).entries().keySet());
        List<Integer> found = Names.matches(written, names);
        return found.size() == 1 ? names.get(found.get(0)) : written;
    }

    public static boolean isNumeric(Study study, String stress) {
        return numeric(study, stress).isPresent();
    }

    private static Optional<StressRules> numeric(Study study, String stress) {
        return stresses(study).stream()
                .filter(each -> each.name().equals(stress))
                .map(each -> ImpliedStresses.rules(study, each))
                .filter(rules -> !rules.isCategory())
                .findFirst();
    }

    /** At constant stress. */
    public static Condition condition(Study study, Value values) {
        return condition(study, values.entries());
    }

    public static Condition condition(Study study, Map<String, Value> values) {
        Condition condition = Condition.NONE;
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            String name = stressName(study, entry.getKey());
            Optional<StressRules> numeric = numeric(study, name);
            condition = numeric.isPresent()
                    ? numeric.get().addTo(condition, entry.getValue().number())
                    : condition.and(name, entry.getValue().text());
        }
        return condition;
    }
}
