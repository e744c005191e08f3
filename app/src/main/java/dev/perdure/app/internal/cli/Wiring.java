package dev.perdure.app.internal.cli;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.perdure.workbench.Workbench;

/** Composes the command line for one run: a command for each analysis, and the others. */
final class Wiring extends AbstractModule {
    private final Console console;

    Wiring(Console console) {
        this.console = console;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        Multibinder<Command> commands = Multibinder.newSetBinder(binder(), Command.class);
        Workbench.analyses()
                .forEach(analysis -> commands.addBinding().toInstance(new AnalysisCommand(analysis, console)));
        commands.addBinding().to(ServeCommand.class);
        commands.addBinding().to(ModelsCommand.class);
        commands.addBinding().to(NewPluginCommand.class);
        commands.addBinding().to(CheckModelCommand.class);
        commands.addBinding().to(CompletionCommand.class);
    }
}
