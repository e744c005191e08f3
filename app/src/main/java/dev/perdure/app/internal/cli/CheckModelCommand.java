package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.workbench.Verdict;
import dev.perdure.workbench.Workbench;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** {@code perdure check-model}. */
final class CheckModelCommand implements Command {
    private final Console console;

    @Inject
    CheckModelCommand(Console console) {
        this.console = console;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "check-model", "NAME", "Check a model, a relation or a criterion, and try each feature with it");
    }

    @Override
    public String example() {
        return "perdure check-model my-model --plugins target";
    }

    @Override
    public List<OptionSpec> flags() {
        return List.of(Flags.json());
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        Verdict verdict = workbench.check(arguments.operand());
        console.out().print(arguments.has(Flags.JSON) ? verdict.json() : verdict.summary());
        return verdict.passed() ? 0 : 1;
    }
}
