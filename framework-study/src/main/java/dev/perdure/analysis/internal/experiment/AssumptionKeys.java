package dev.perdure.analysis.internal.experiment;

import dev.perdure.analysis.Field;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.plan.Assumptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The planning values. */
public final class AssumptionKeys {
    private static final Key COEFFICIENTS = Key.of(
                    "assume.coefficients",
                    Key.Type.PAIRS,
                    "NAME=VALUE",
                    "Coefficients on the link scale, energy:STRESS or exponent:STRESS")
            .withoutAlias()
            .titled("Assumed coefficients")
            .withField(Field.each(Field.Kind.COEFFICIENTS, Field.Kind.VALUE));
    public static final Key FIT = Key.of("assume.fit", Key.Type.FILE, "FIT.json", "An earlier fit of the same model")
            .titled("Values from a saved fit");
    private static final Key PARAMETERS = Key.nested(
                    "assume.parameters",
                    Field.of(
                            Field.Kind.PARAMETERS,
                            Field.of(
                                    Field.Kind.GROUP,
                                    Field.of(Field.Kind.VALUE).named("use", "at use"),
                                    Field.of(Field.Kind.VALUE).named("max", "at top"))),
                    "Parameters on their natural scale; one that stress moves has a value at use and one at the top of the range")
            .titled("Assumed parameters");
    private static final Key AT_USE =
            chance("use", "P", "The chance of failing at use by the test's end").titled("Chance of failing at use");
    private static final Key AT_MAX =
            chance("max", "P", "The same at the top of the range").titled("Chance of failing at the top stress");
    private static final Key BY = chance("by", "T", "The time that those chances are for, instead of the test's end")
            .titled("Those chances are by time");
    public static final Key CAUSES = Key.of("assume.causes", Key.Type.WORDS, "NAME", "The causes of failure")
            .withoutAlias();

    static final List<Key> ALL = List.of(COEFFICIENTS, FIT, PARAMETERS, AT_USE, AT_MAX, BY, CAUSES);

    private AssumptionKeys() {}

    private static Key chance(String name, String label, String meaning) {
        return Key.of("assume.failProbability." + name, Key.Type.NUMBER, label, meaning)
                .withoutAlias();
    }

    /** What a study's file believes by the test's end must not change when another duration is laid over it. */
    static Study heldTo(Study study, Key duration) {
        boolean changed =
                !study.written(duration).place().equals(study.get(duration).place());
        return changed && (study.has(AT_USE) || study.has(AT_MAX)) && !study.has(BY)
                ? study.with(BY.name(), study.written(duration))
                : study;
    }

    static void addUnused(Study study, LifeModel model, UnusedKeys unused) {
        unused.addIf(!study.has(AT_USE) && !study.has(AT_MAX), BY, "No chance of failing is stated.")
                .addIf(!ModelTraits.hasCauses(model), CAUSES, "The model does not tell causes apart.");
    }

    static Optional<SavedFit> pilot(Study study) {
        return study.has(FIT) ? Optional.of(SavedFit.read(study, FIT)) : Optional.empty();
    }

    static Assumptions read(Study study) {
        study.root()
                .get("assume")
                .need(
                        "State the planning values, such as ",
                        AT_USE.setting("0.001"),
                        ", ",
                        AT_MAX.setting("0.9"),
                        " and ",
                        PARAMETERS.setting(),
                        ".");
        Assumptions values = Assumptions.none().withCauses(study.get(CAUSES).texts());
        for (Map.Entry<String, Double> coefficient :
                Extensions.numbers(study.get(COEFFICIENTS)).entrySet()) {
            values = values.withCoefficient(coefficient.getKey(), coefficient.getValue());
        }
        for (Map.Entry<String, Value> parameter :
                study.get(PARAMETERS).entries().entrySet()) {
            Value stated = parameter.getValue();
            Value atUse = stated.isMap() ? stated.allow(List.of("use", "max")).get("use") : stated;
            values = atUse.isPresent() ? values.withParameter(parameter.getKey(), atUse.number()) : values;
            values = stated.isMap() && stated.has("max")
                    ? values.withParameterAtMax(
                            parameter.getKey(), stated.get("max").number())
                    : values;
        }
        values = study.has(AT_USE) ? values.withFailProbabilityAtUse(study.number(AT_USE)) : values;
        values = study.has(AT_MAX) ? values.withFailProbabilityAtMax(study.number(AT_MAX)) : values;
        return study.has(BY) ? values.withFailProbabilityBy(study.number(BY)) : values;
    }
}
