package dev.perdure.app.internal.cli;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.file.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** Sends a result wherever the flags ask. */
final class Publisher {
    private static final String SAVE = "--save";
    private static final String REPORT = "--report";
    private static final String PLOTS = "--plots";
    private static final String CSV = "--csv";

    private final Arguments arguments;
    private final Console console;
    private final OutputFiles files;

    // By flag, what gives the text of each single file.
    private final Map<String, Function<Result<?>, String>> texts = new LinkedHashMap<>();

    Publisher(Analysis<?> analysis, Arguments arguments, Console console, OutputFiles files) {
        this.arguments = arguments;
        this.console = console;
        this.files = files;
        texts.put(SAVE, Result::json);
        texts.put(REPORT, Result::report);
        analysis.exports().forEach(export -> texts.put("--" + export.name(), result -> result.export(export.name())));
    }

    static List<OptionSpec> flags(Analysis<?> analysis) {
        List<OptionSpec> flags = new ArrayList<>(List.of(
                Flags.json(),
                Flags.valued(SAVE, "FILE", false, "Store the result as JSON; 'perdure predict' reads a stored fit"),
                Flags.valued(REPORT, "FILE.html", false, "Write a page with the answer, plots and tables"),
                Flags.valued(PLOTS, "DIR", false, "Write the plots as SVG files"),
                Flags.valued(CSV, "DIR", false, "Write the tables as CSV files")));
        analysis.exports()
                .forEach(export -> flags.add(Flags.valued("--" + export.name(), "FILE", false, export.meaning())));
        return flags;
    }

    /** Refuses a place that cannot be written, before any work is done for it. */
    void check() {
        List<Path> singles = texts.keySet().stream()
                .flatMap(flag -> arguments.path(flag).stream())
                .toList();
        check(singles.stream());
        Stream.of(PLOTS, CSV)
                .flatMap(flag -> arguments.path(flag).stream())
                .forEach(folder -> files.checkFolder(folder, singles));
    }

    boolean wantsPlots() {
        return arguments.has(REPORT) || arguments.has(PLOTS);
    }

    private void check(Stream<Path> targets) {
        files.check(targets.filter(path -> console.streamAt(path).isEmpty()).toList());
    }

    /** The result is printed first, so that a file that cannot be written does not lose it. */
    void publish(Result<?> result, Runnable warn) {
        List<Map.Entry<Path, String>> written = new ArrayList<>();
        texts.forEach((flag, text) ->
                arguments.path(flag).ifPresent(path -> written.add(Map.entry(path, text.apply(result)))));
        arguments
                .path(CSV)
                .ifPresent(folder -> result.tables()
                        .forEach((name, text) -> written.add(Map.entry(folder.resolve(name + ".csv"), text))));
        arguments
                .path(PLOTS)
                .ifPresent(folder -> result.plots()
                        .forEach(plot -> written.add(Map.entry(folder.resolve(plot.id() + ".svg"), plot.svg()))));
        check(written.stream().map(Map.Entry::getKey));

        // A file that goes to standard output takes the summary's place.
        if (arguments.has(Flags.JSON)
                || written.stream()
                        .noneMatch(file -> console.streamAt(file.getKey()).equals(Optional.of(console.out())))) {
            console.out().print(arguments.has(Flags.JSON) ? result.json() : result.summary());
            console.out().flush();
        }
        warn.run();
        written.forEach(file -> console.streamAt(file.getKey())
                .ifPresentOrElse(
                        stream -> stream.print(file.getValue()), () -> files.write(file.getKey(), file.getValue())));
    }
}
