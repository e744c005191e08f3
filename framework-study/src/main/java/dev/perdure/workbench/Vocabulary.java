package dev.perdure.workbench;

import dev.perdure.PluginException;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.experiment.AssumptionKeys;
import dev.perdure.analysis.internal.fits.SavedFit;
import dev.perdure.analysis.internal.keys.ImpliedStresses;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import java.util.ArrayList;
import java.util.List;

/**
 * The names that a study's keys can take as entries, for a form to offer. What cannot be told yet is empty.
 *
 * @param stresses its stresses, or those of the saved fit that it names
 * @param categories those of them that are categories
 * @param parameters its model's parameters
 * @param accelerated those of them that stress moves by default
 * @param profiles its first profiles
 */
public record Vocabulary(
        List<String> stresses,
        List<String> categories,
        List<String> parameters,
        List<String> accelerated,
        List<String> profiles) {
    private static final int MOST_PROFILES = 200;

    /** A model that is half chosen must not hide the stresses. */
    private static Study completed(Study study) {
        try {
            return Blame.on(study.catalog(), () -> ImpliedStresses.addTo(study));
        } catch (InputException | PluginException unfinished) {
            return study;
        }
    }

    static Vocabulary of(Study stated, List<Key> savedFits) {
        List<String> stresses = new ArrayList<>();
        List<String> categories = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>();
        List<String> profiles = new ArrayList<>();
        try {
            Study study = stated;
            for (Key key : savedFits) {
                study = stated.has(key) && !stated.has(ModelKeys.MODEL)
                        ? SavedFit.read(stated, key).study()
                        : study;
            }
            study = completed(study);
            stresses.addAll(study.get(ModelKeys.STRESSES).entries().keySet());
            for (String stress : stresses) {
                if (!ModelKeys.isNumeric(study, stress)) {
                    categories.add(stress);
                }
            }
            profiles.addAll(
                    study.get(Profiles.KEY).isMap()
                            ? study.get(Profiles.KEY).entries().keySet()
                            : Profiles.of(study).all().stream()
                                    .limit(MOST_PROFILES)
                                    .map(Profile::name)
                                    .toList());
            Model stating = ModelKeys.model(study).withGauge(DataKeys.gauge(study));
            Choice choice = stating.choice();
            List<String> causes = study.get(AssumptionKeys.CAUSES).texts();
            parameters.addAll(Blame.on(stated.catalog(), () -> {
                LifeModel model = stated.catalog().create(ExtensionPoint.MODEL, choice);
                return BuiltIn.parameters(
                        ModelTraits.hasCauses(model) && !causes.isEmpty()
                                ? ModelTraits.withCauses(model, causes)
                                : model,
                        stating);
            }));
        } catch (InputException | PluginException unfinished) {
            // The analysis says what is wrong.
            parameters.clear();
        }
        return new Vocabulary(
                stresses,
                categories,
                parameters.stream().map(Parameter::name).toList(),
                parameters.stream()
                        .filter(each -> each.acceleration() != Parameter.Acceleration.NONE)
                        .map(Parameter::name)
                        .toList(),
                profiles);
    }
}
