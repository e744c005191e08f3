package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code perdure completion}. */
final class CompletionCommand implements Command {
    private final Console console;

    @Inject
    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public int run(Arguments arguments) {
        CommandSpec root = CommandSpec.create().name("perdure").mixinStandardHelpOptions(true);
        Commands.ALL.forEach(command ->
                root.addSubcommand(command.name(), Parser.spec(command).name(command.name())));
        console.out().print(AutoComplete.bash("perdure", new CommandLine(root)));
        return 0;
    }
}
