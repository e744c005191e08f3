package dev.perdure.workbench;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Preview;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.accelerate.AccelerateAnalysis;
import dev.perdure.analysis.compare.CompareAnalysis;
import dev.perdure.analysis.demonstrate.DemonstrateAnalysis;
import dev.perdure.analysis.describe.DescribeAnalysis;
import dev.perdure.analysis.file.FileAccess;
import dev.perdure.analysis.fit.FitAnalysis;
import dev.perdure.analysis.forecast.ForecastAnalysis;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.experiment.AssumptionKeys;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.output.Provenance;
import dev.perdure.analysis.internal.reading.Previewer;
import dev.perdure.analysis.maintain.MaintainAnalysis;
import dev.perdure.analysis.plan.PlanAnalysis;
import dev.perdure.analysis.predict.PredictAnalysis;
import dev.perdure.analysis.simulate.SimulateAnalysis;
import dev.perdure.analysis.versus.VersusAnalysis;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.ExtensionPoint;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The engine with every analysis, and the files that studies may open. Immutable and thread-safe.
 *
 * <pre>{@code
 * Study study = Workbench.load().open(Path.of("motors.yaml"));
 * Result<FitAnalysis.Findings> result = new FitAnalysis().run(study);
 * result.saveReport(Path.of("motors.html"));
 * }</pre>
 */
public final class Workbench {
    private static final List<Analysis<?>> ANALYSES = List.of(
            new DescribeAnalysis(),
            new FitAnalysis(),
            new CompareAnalysis(),
            new VersusAnalysis(),
            new PredictAnalysis(),
            new ForecastAnalysis(),
            new MaintainAnalysis(),
            new AccelerateAnalysis(),
            new DemonstrateAnalysis(),
            new PlanAnalysis(),
            new SimulateAnalysis());
    private static final List<Key> KEYS =
            ANALYSES.stream().flatMap(analysis -> analysis.keys().stream()).toList();

    private final Perdure engine;
    private final FileAccess files;

    private Workbench(Perdure engine, FileAccess files) {
        this.engine = engine;
        this.files = files;
    }

    /** With the plugins on the class path and in these folders. Its studies may open any file. */
    public static Workbench load(Path... pluginFolders) {
        return of(Perdure.load(pluginFolders));
    }

    /** On an engine that is loaded already. Its studies may open any file. */
    public static Workbench of(Perdure engine) {
        return new Workbench(engine, FileAccess.any());
    }

    /** The same, with studies that may open these files alone. Use it for studies that come from others. */
    public Workbench withFiles(FileAccess allowed) {
        return new Workbench(engine, allowed);
    }

    /** Every analysis. */
    public static List<Analysis<?>> analyses() {
        return ANALYSES;
    }

    /** Perdure's version. */
    public static String version() {
        return Provenance.productVersion();
    }

    /** The engine. */
    public Perdure engine() {
        return engine;
    }

    /** A study without values. */
    public Study blank() {
        return Study.blank(engine, files, KEYS);
    }

    /** The study in a file that ends in .yaml, .yml or .json; for any other, a study with that file as its data. */
    public Study open(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)")
                ? blank().read(file)
                : blank().with(DataKeys.FILE.name(), file);
    }

    /** A study that asks a saved fit questions, for {@link PredictAnalysis}. */
    public Study openFit(Path file) {
        return blank().with(PredictAnalysis.FIT.name(), file);
    }

    /** The study that a file is for an analysis that starts from this kind of input. */
    public Study open(Path file, Analysis.Input input) {
        return switch (input) {
            case STUDY_OR_DATA -> open(file);
            case STUDY, OPTIONAL_STUDY -> blank().read(file);
            case SAVED_FIT -> isQuestions(file) ? blank().read(file) : openFit(file);
        };
    }

    /** Whether it is a study that names a saved fit. A saved fit itself may have any file name. */
    private boolean isQuestions(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")
                && !new String(files.open(file).head(64), StandardCharsets.UTF_8)
                        .strip()
                        .startsWith("{");
    }

    /** How a study's data is read, for its model if it names one. A refusal is part of the answer, and is not thrown. */
    public Preview preview(Study study) {
        return Blame.on(engine.catalog(), () -> Previewer.of(study));
    }

    /** The names of a study's stresses and parameters. */
    public Vocabulary vocabulary(Study study) {
        return Vocabulary.of(study, List.of(PredictAnalysis.FIT, AssumptionKeys.FIT));
    }

    /** Describes the plugin or extension of that name; with an empty name, lists all. */
    public Listing list(String name) {
        return new Listing(engine.catalog(), name);
    }

    /**
     * Runs the contract on an installed model, given as {@code NAME} or {@code NAME,OPTION=VALUE}, and tries each feature with it.
     * Where no model has that name, it may be a relation's or a criterion's.
     */
    public Verdict check(String model) {
        String name = model.split(",", -1)[0].strip();
        ExtensionPoint<?> point = Stream.<ExtensionPoint<?>>of(
                        ExtensionPoint.MODEL, ExtensionPoint.RELATION, ExtensionPoint.CRITERION)
                .filter(each -> engine.catalog().offers(each).stream()
                        .anyMatch(offer -> offer.extension().name().equals(name)
                                || offer.qualifiedName().equals(name)))
                .findFirst()
                .orElse(ExtensionPoint.MODEL);
        Key key = Key.extension(ModelKeys.MODEL.name(), point, false, "");
        return new Verdict(
                engine,
                point,
                Blame.on(engine.catalog(), () -> Extensions.one(blank().withShorthand(key, List.of(model), ""), key)));
    }
}
