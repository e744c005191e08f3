package dev.perdure.app.internal.cli;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.FileAccess;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.file.OutputFiles;
import dev.perdure.api.Setting;
import dev.perdure.workbench.Workbench;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** Any analysis as a command: its flags are laid over a study, and its result goes where they ask. */
final class AnalysisCommand implements Command {
    private final Analysis<?> analysis;
    private final Console console;

    AnalysisCommand(Analysis<?> analysis, Console console) {
        this.analysis = analysis;
        this.console = console;
    }

    @Override
    public Usage usage() {
        return new Usage(
                analysis.name(),
                switch (analysis.input()) {
                    case STUDY_OR_DATA -> analysis.needsFile() ? "STUDY|DATA" : "[STUDY|DATA]";
                    case STUDY -> "STUDY";
                    case SAVED_FIT -> "FIT.json";
                    case OPTIONAL_STUDY -> "[STUDY]";
                },
                analysis.summary());
    }

    @Override
    public String example() {
        String file =
                switch (analysis.input()) {
                    case STUDY_OR_DATA -> "data.csv ";
                    case STUDY -> "study.yaml ";
                    case SAVED_FIT -> "fit.json ";
                    case OPTIONAL_STUDY -> "";
                };
        return "perdure " + analysis.name() + " " + file
                + analysis.example().stream().map(this::word).collect(Collectors.joining(" "));
    }

    @Override
    public List<OptionSpec> flags() {
        return flags(name -> true);
    }

    @Override
    public List<OptionSpec> flags(Predicate<String> wanted) {
        return Stream.concat(
                        analysis.keys().stream()
                                .filter(key -> Flags.name(key).filter(wanted).isPresent())
                                .flatMap(key -> Flags.of(key).stream()),
                        Publisher.flags(analysis).stream())
                .toList();
    }

    @Override
    public String word(Setting setting) {
        return Flags.word(analysis.keys(), setting);
    }

    @Override
    public boolean setsKey(String flag) {
        return analysis.keys().stream().flatMap(key -> Flags.name(key).stream()).anyMatch(flag::equals);
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        OutputFiles outputs = new OutputFiles();
        FileAccess files = path -> {
            if (path.toString().equals("-")) {
                return InputFile.of("standard input", console.in());
            }
            outputs.protect(path);
            return InputFile.of(path);
        };
        Study study = arguments.operand().isEmpty()
                ? workbench.withFiles(files).blank()
                : workbench.withFiles(files).open(Arguments.toPath(arguments.operand()), analysis.input());
        for (Key key : analysis.keys()) {
            String flag = Flags.name(key).orElse("");
            if (arguments.has(flag)) {
                study = study.withShorthand(key, key.type() == Key.Type.SWITCH ? List.of() : arguments.all(flag), flag);
            }
        }
        study.files().forEach(outputs::protect);
        Publisher publisher = new Publisher(analysis, arguments, console, outputs);
        publisher.check();

        Result<?> result;
        try (ProgressLine progress = new ProgressLine(console)) {
            result = analysis.run(study.withProgress(progress)).worded(this::word);
            // Bands can take as long as the result did.
            if (publisher.wantsPlots()) {
                result.plots();
            }
        }
        // The plugins' own warnings were given when they loaded.
        publisher.publish(
                result,
                () -> result.warnings().stream()
                        .filter(warning -> !workbench.engine().warnings().contains(warning))
                        .forEach(warning -> console.warn(warning.notice(), this::word)));
        return 0;
    }
}
