package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.ChartDrawing;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.app.internal.output.CsvTables;
import dev.perdure.app.internal.output.Json;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.PlainText;
import dev.perdure.app.internal.report.Report;
import dev.perdure.internal.host.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Sends an outcome wherever the flags ask. */
final class Publisher {
    private final Console console;
    private final Catalog catalog;
    private final OutputFiles files;

    @Inject
    Publisher(Console console, Catalog catalog, OutputFiles files) {
        this.console = console;
        this.catalog = catalog;
        this.files = files;
    }

    /** The charts are drawn only if a flag needs them. */
    int publish(Arguments arguments, Outcome found, Supplier<List<Chart>> plots) {
        Outcome outcome = found.withWarnings(catalog.warnings());
        Map<String, Object> json = outcome.json(arguments.command().name());
        List<Map.Entry<Path, String>> written = new ArrayList<>();
        arguments.path("--save").ifPresent(path -> written.add(Map.entry(path, Json.of(json))));
        arguments
                .path("--csv")
                .ifPresent(folder -> CsvTables.of(json)
                        .forEach((name, text) -> written.add(Map.entry(folder.resolve(name + ".csv"), text))));
        List<Chart> charts = arguments.has("--report") || arguments.has("--plots") ? plots.get() : List.of();
        arguments
                .path("--plots")
                .ifPresent(folder -> charts.forEach(
                        chart -> written.add(Map.entry(folder.resolve(chart.id() + ".svg"), ChartDrawing.svg(chart)))));
        arguments.path("--report").ifPresent(path -> written.add(Map.entry(path, Report.html(outcome, charts))));
        written.forEach(file -> files.check(file.getKey()));
        // The result is printed first, so that a file that cannot be written does not lose it.
        console.out().print(arguments.has("--json") ? Json.of(json) : PlainText.of(outcome.page()));
        console.out().flush();
        found.warnings().forEach(console::warn);
        written.forEach(file -> files.write(file.getKey(), file.getValue()));
        return 0;
    }
}
