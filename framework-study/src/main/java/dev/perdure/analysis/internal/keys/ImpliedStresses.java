package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Study;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Setting;
import dev.perdure.api.StressRelation;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Stress;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;

/** What a study leaves unsaid of its stresses. It is written into the study, so that a result holds all that its numbers rest on. */
public final class ImpliedStresses {
    private ImpliedStresses() {}

    /** With a stress for each column that one of these models, or a relation, reads itself. */
    public static Study addTo(Study stated, List<Choice> models) {
        Study study = stated;
        for (Stress stress : StressRules.implied(stated.catalog(), models, ModelKeys.stresses(stated))) {
            study = study.with(
                    List.of(ModelKeys.STRESSES.name(), stress.name()),
                    stress.relation().name());
        }
        return study;
    }

    /** The same for its own model, if it names one. */
    public static Study addTo(Study stated) {
        return addTo(stated, ownModel(stated));
    }

    private static List<Choice> ownModel(Study study) {
        return study.has(ModelKeys.MODEL) ? List.of(Extensions.one(study, ModelKeys.MODEL)) : List.of();
    }

    public static Study withReferences(Study stated, Map<String, Double> references) {
        Study study = stated;
        for (Map.Entry<String, Double> reference : references.entrySet()) {
            study = study.with(
                    List.of(ModelKeys.STRESSES.name(), reference.getKey(), StressRelation.REFERENCE),
                    reference.getValue());
        }
        return study;
    }

    /** What a stress's values must be, for its relation or for whatever reads it. */
    public static StressRules rules(Study study, Stress stress) {
        return new StressRules(
                study.catalog(),
                stress,
                () -> StressRules.covariates(study.catalog(), ownModel(study), ModelKeys.stresses(study)));
    }

    /** Throws {@link InputException} where the study's model reads a column of that name, which the table lacks. */
    public static void refuseMissing(Study study, String name, String table, List<String> headers) {
        for (Choice model : ownModel(study)) {
            if (isRead(study, model, name)) {
                List<Object> naming =
                        study.catalog().find(ExtensionPoint.MODEL, model.name()).extension().options().stream()
                                .filter(option -> option.type() == Option.Type.TEXT
                                        && name.equals(model.options().getOrDefault(option.name(), option.name())))
                                .limit(1)
                                .<Object>map(option -> List.of(
                                        " Name its column with ",
                                        Setting.of(ModelKeys.MODEL.name(), option.name(), "COLUMN"),
                                        "."))
                                .toList();
                throw Notice.of(
                                "missing-column",
                                "'" + model.name() + "' reads the column '" + name + "', which " + table
                                        + " does not have.")
                        .about(ModelKeys.MODEL.name())
                        .mend(Words.suggest(name, headers), naming)
                        .badInput();
            }
        }
    }

    private static boolean isRead(Study study, Choice model, String name) {
        return StressRules.covariates(study.catalog(), List.of(model), List.of()).stream()
                .anyMatch(covariate -> covariate.name().equalsIgnoreCase(name));
    }

    /** For a relation on a column that the study's model reads itself. */
    public static List<Warning> unusedRelations(Study study) {
        return ModelKeys.stresses(study).stream()
                .filter(stress -> stress.affects().isEmpty()
                        && !BuiltIn.isDirect(stress)
                        && ownModel(study).stream().anyMatch(model -> isRead(study, model, stress.name())))
                .map(
                        stress -> Warning.of(
                                study.get(ModelKeys.STRESSES)
                                        .get(stress.name())
                                        .notice("key-unused", "has a relation that was not used.")
                                        .about(ModelKeys.STRESSES.name())
                                        .mend(
                                                "The model reads that column itself. To let it move a parameter too, say which with 'affects'.")))
                .toList();
    }
}
