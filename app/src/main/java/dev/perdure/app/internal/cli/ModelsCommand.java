package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.workbench.Listing;
import dev.perdure.workbench.Workbench;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** {@code perdure models}. */
final class ModelsCommand implements Command {
    private final Console console;

    @Inject
    ModelsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Usage usage() {
        return new Usage("models", "[NAME]", "List the plugins and what they bring, or describe one thing");
    }

    @Override
    public String example() {
        return "perdure models arrhenius";
    }

    @Override
    public List<OptionSpec> flags() {
        return List.of(Flags.json());
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        Listing listing = workbench.list(arguments.operand());
        console.out().print(arguments.has(Flags.JSON) ? listing.json() : listing.summary());
        return 0;
    }
}
