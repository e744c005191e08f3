package dev.perdure.app.internal.cli;

import com.google.inject.AbstractModule;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.internal.host.Catalog;

/** Composes the application for one run. */
final class Wiring extends AbstractModule {
    private final Console console;
    private final Catalog catalog;

    Wiring(Console console, Catalog catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(Catalog.class).toInstance(catalog);
        bind(OutputFiles.class).toInstance(new OutputFiles());
    }
}
