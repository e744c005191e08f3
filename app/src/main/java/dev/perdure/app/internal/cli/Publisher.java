package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.app.internal.output.Json;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.PlainText;
import dev.perdure.internal.host.Catalog;
import java.util.Map;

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

    int publish(Arguments arguments, Outcome found) {
        Outcome outcome = found.withWarnings(catalog.warnings());
        Map<String, Object> json = outcome.json(arguments.command().name());
        arguments.path("--save").ifPresent(files::check);
        // The result is printed first, so that a file that cannot be written does not lose it.
        console.out().print(arguments.has("--json") ? Json.of(json) : PlainText.of(outcome.page()));
        console.out().flush();
        found.warnings().forEach(console::warn);
        arguments.path("--save").ifPresent(path -> files.write(path, Json.of(json)));
        return 0;
    }
}
