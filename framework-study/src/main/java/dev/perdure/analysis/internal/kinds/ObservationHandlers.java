package dev.perdure.analysis.internal.kinds;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.degradation.DegradationHandler;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.lives.LifeHandler;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.repairs.RepairHandler;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;

/** The one place that names the kinds of observation, and chooses among them. */
public final class ObservationHandlers {
    private static final List<String> LAYOUTS_OF_READINGS = List.of("wide", "destructive");
    private static final List<String> LAYOUTS_OF_FAILURES =
            List.of("nevada", "readout", "one-shot", "repairs", "columns");

    private ObservationHandlers() {}

    /** What a study's data is to be read as, for these models; with none, for any that may suit it. */
    public static ObservationHandler of(Study study, List<Choice> choices, List<LifeModel> models) {
        String layout = study.choice(DataKeys.LAYOUT);
        boolean describesReadings = study.has(Role.VALUE.key()) || LAYOUTS_OF_READINGS.contains(layout);
        boolean needsReadings = models.isEmpty()
                ? describesReadings
                        || study.has(ModelKeys.THRESHOLD)
                        || study.has(ModelKeys.FAILURE_LEVEL)
                        || study.has(ModelKeys.FAILURE_SHARE)
                : needsReadings(models.get(0));
        if (needsReadings && LAYOUTS_OF_FAILURES.contains(layout)) {
            throw study.get(DataKeys.LAYOUT)
                    .fault(
                            "counts failures, and a degradation model needs readings.",
                            "Choose a model of failure times.");
        }
        if (!needsReadings && describesReadings) {
            throw Notice.of(
                            "unsuited-model",
                            "'" + choices.get(0).name()
                                    + "' is a model of failure times, and the study describes degradation readings.")
                    .about("model")
                    .mend("'perdure models' lists the processes and paths.")
                    .badInput();
        }
        return needsReadings ? DegradationHandler.INSTANCE : ofLayout(layout);
    }

    /** As far as a layout's name alone shows it. */
    public static ObservationHandler ofLayout(String layout) {
        if (LAYOUTS_OF_READINGS.contains(layout)) {
            return DegradationHandler.INSTANCE;
        }
        return layout.equalsIgnoreCase("repairs") ? RepairHandler.INSTANCE : LifeHandler.INSTANCE;
    }

    /** What a test of this model observes. */
    public static ObservationHandler of(LifeModel model) {
        return needsReadings(model) ? DegradationHandler.INSTANCE : LifeHandler.INSTANCE;
    }

    public static ObservationHandler of(Catalog catalog, StoredFit fit) {
        return Double.isNaN(fit.watchedTo())
                ? of(catalog.create(ExtensionPoint.MODEL, fit.model().choice()))
                : RepairHandler.INSTANCE;
    }

    public static ObservationHandler of(Fit fit) {
        if (fit.isOfRepairs()) {
            return RepairHandler.INSTANCE;
        }
        return fit.data().increments() > 0 ? DegradationHandler.INSTANCE : LifeHandler.INSTANCE;
    }

    private static boolean needsReadings(LifeModel model) {
        return ModelTraits.kind(model) != ModelTraits.Kind.LIVES;
    }
}
