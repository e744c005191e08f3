package dev.perdure.app.internal.cli;

import dev.perdure.api.Setting;
import dev.perdure.workbench.Workbench;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Model.OptionSpec;

/** What a word after {@code perdure} does. */
interface Command {
    /**
     * How a command is called.
     *
     * @param operand what follows its name; in brackets if it may be left out
     */
    record Usage(String name, String operand, String summary) {}

    Usage usage();

    /** A whole command line, for the help. */
    String example();

    default List<OptionSpec> flags() {
        return List.of();
    }

    /** At least the flags with these names. */
    default List<OptionSpec> flags(Predicate<String> wanted) {
        return flags();
    }

    /** How this command's user would give a setting. */
    default String word(Setting setting) {
        return setting.toString();
    }

    /** Whether a flag sets a study's key, so that the study judges its values. */
    default boolean setsKey(String flag) {
        return false;
    }

    /** Returns the exit code. */
    int run(Arguments arguments, Workbench workbench);
}
