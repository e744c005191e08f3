package dev.perdure.app.internal.web;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import dev.perdure.workbench.Workbench;
import java.nio.file.Path;
import java.util.Optional;

/** Composes one server from its parts. Each is made once, and none is shared with another server. */
final class ServerWiring extends AbstractModule {
    private final Workbench workbench;
    private final Optional<Path> exampleFolder;

    ServerWiring(Workbench workbench, Optional<Path> exampleFolder) {
        this.workbench = workbench;
        this.exampleFolder = exampleFolder;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        bind(Workbench.class).toInstance(workbench);
        bind(Gate.class).toInstance(Gate.withRandomToken());
        bind(Uploads.class).toInstance(new Uploads());
        bind(Jobs.class).toInstance(Jobs.onOwnThreads());
        bind(AnalysisRunner.class).toInstance(Submission::run);
        bind(Answerer.class).in(Singleton.class);
        bind(PageServer.class).in(Singleton.class);
    }

    @Provides
    @Singleton
    Examples examples(Workbench reader) {
        return new Examples(reader, exampleFolder);
    }
}
