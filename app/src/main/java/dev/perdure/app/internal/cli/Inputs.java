package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.app.internal.data.DataReader;
import dev.perdure.app.internal.data.Dataset;
import dev.perdure.app.internal.data.Needs;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.app.internal.file.Source;
import dev.perdure.app.internal.study.Experiments;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.SavedFit;
import dev.perdure.app.internal.study.Study;
import dev.perdure.app.internal.study.TreeReader;
import dev.perdure.internal.fit.Fitted;
import dev.perdure.internal.fit.Fitter;
import dev.perdure.internal.host.Catalog;
import dev.perdure.plan.Experiment;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens what a command line names, and keeps outputs off it. */
final class Inputs {
    private final Console console;
    private final Catalog catalog;
    private final OutputFiles outputs;

    @Inject
    Inputs(Console console, Catalog catalog, OutputFiles outputs) {
        this.console = console;
        this.catalog = catalog;
        this.outputs = outputs;
    }

    Source open(Path path) {
        Source source = Source.of(path);
        outputs.protect(path);
        return source;
    }

    /** The study that the operand is, or an empty one round the data file that it is; with the flags over it. */
    Study study(Arguments arguments) {
        String operand = arguments.operand();
        warnOfThousands(arguments);
        boolean isData = arguments.command().operand().contains("DATA")
                && !operand.toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)");
        if (isData) {
            Node empty = Node.map("", "", Map.of());
            return new Study(
                    arguments.layOver(empty.with(List.of("data", "file"), Node.scalar("data.file", "", operand, true))),
                    Path.of(""),
                    catalog);
        }
        Path path = Arguments.toPath(operand);
        Node root = TreeReader.read(source(operand), TreeReader.LARGEST_STUDY);
        if (root.has("format") && root.has("provenance")) {
            throw new InputException(
                    operand + " is a saved result, not a study. To ask a saved fit questions, use 'perdure predict'.");
        }
        if (root.has("data") && !root.get("data").isMap()) {
            root = root.with(List.of("data"), Node.map("data", operand, Map.of("file", root.get("data"))));
        }
        // What is believed by the study's end must not change when a flag tries another duration.
        if (arguments.has("--duration")
                && root.get("assume").has("failProbability")
                && !root.get("assume").get("failProbability").has("by")) {
            root = root.with(
                    List.of("assume", "failProbability", "by"), root.get("test").get("duration"));
        }
        Study study =
                new Study(arguments.layOver(root), Objects.requireNonNullElse(path.getParent(), Path.of("")), catalog);
        // What a study names is the user's, whether or not this command reads it.
        Stream.of(study.get("data").get("file"), study.get("assume").get("fit"))
                .filter(Node::isPresent)
                .map(study::path)
                .filter(Files::exists)
                .forEach(outputs::protect);
        return study;
    }

    /** Reads the data for these models; with none, for any that may suit it. */
    Dataset data(Study study, List<Choice> models) {
        Node file = study.get("data").get("file").need("Name the data file: data: {file: tests.csv}.");
        Source source = file.text().equals("-")
                ? Source.of("standard input", console.in())
                : file.locating(() -> open(study.path(file)));
        return DataReader.read(study, source, Needs.of(study, models));
    }

    SavedFit savedFit(Arguments arguments) {
        warnOfThousands(arguments);
        return SavedFit.read(source(arguments.operand()), catalog);
    }

    /** Commas separate the values of a list, and summaries print thousands with them. */
    private void warnOfThousands(Arguments arguments) {
        for (String flag : List.of("--at-time", "--shipments")) {
            for (String value : arguments.all(flag)) {
                if (value.matches("(.*,)?\\d+,0\\d\\d(,.*)?")) {
                    throw new InputException(flag + " is '" + value
                            + "'. A comma separates values here, so write numbers without a thousands mark.");
                }
                if (value.matches("(.*,)?\\d{1,2},\\d{3}(,.*)?")) {
                    console.warn(new Warning(
                            "thousands-mark",
                            flag + " " + value + " was read as separate values. For one number, leave out the comma."));
                }
            }
        }
    }

    private Source source(String operand) {
        return operand.equals("-") ? Source.of("standard input", console.in()) : open(Arguments.toPath(operand));
    }

    /**
     * A study of a test yet to run.
     *
     * @param study with what it leaves to the saved fit that its planning values come from
     */
    record Planned(Study study, Experiment experiment) {}

    Planned experiment(Arguments arguments) {
        Study stated = study(arguments);
        Optional<SavedFit> pilot = stated.get("assume")
                .get("fit")
                .optional()
                .map(node -> SavedFit.read(node.locating(() -> open(stated.path(node))), catalog));
        Study study = stated;
        for (String key : List.of("model", "stresses", "threshold", "use")) {
            if (pilot.isPresent() && !stated.root().has(key)) {
                study = study.with(List.of(key), pilot.get().study().get(key));
            }
        }
        return new Planned(study, Experiments.read(study, pilot.map(SavedFit::fit)));
    }

    Fitter fitter(Study study) {
        return new Fitter(catalog, study.threads());
    }

    /** Fits the study's model to data that was read for it. */
    Fitted fit(Dataset data) {
        Study study = data.study();
        try {
            return study.locating(() -> fitter(study).fit(study.model(), study.estimator(), data.rows()));
        } catch (UndeterminedException | InputException e) {
            // A doubt about the reading may be the very reason.
            data.warnings().forEach(console::warn);
            throw e;
        }
    }
}
