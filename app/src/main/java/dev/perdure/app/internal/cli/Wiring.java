package dev.perdure.app.internal.cli;

import com.google.inject.AbstractModule;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.internal.host.Catalog;
import java.util.function.Supplier;

/** Composes the application for one run. */
final class Wiring extends AbstractModule {
    private final Console console;
    private final Supplier<Catalog> catalog;

    /** The catalog is asked for only once a command is built, so Guice can start before the plugins are known. */
    Wiring(Console console, Supplier<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(Catalog.class).toProvider(catalog::get);
        bind(OutputFiles.class).toInstance(new OutputFiles());
        bind(Inputs.class);
        bind(Publisher.class);
    }
}
