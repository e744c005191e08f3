package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import com.google.inject.Provider;
import dev.perdure.workbench.Workbench;
import picocli.AutoComplete;

/** {@code perdure completion}. */
final class CompletionCommand implements Command {
    private final Console console;
    private final Provider<Parser> parser;

    @Inject
    CompletionCommand(Console console, Provider<Parser> parser) {
        this.console = console;
        this.parser = parser;
    }

    @Override
    public Usage usage() {
        return new Usage("completion", "", "Print the tab completion script for bash and zsh");
    }

    @Override
    public String example() {
        return "source <(perdure completion)";
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        console.out().print(AutoComplete.bash("perdure", parser.get().commandLine(name -> true)));
        return 0;
    }
}
