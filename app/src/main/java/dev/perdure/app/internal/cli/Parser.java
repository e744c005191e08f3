package dev.perdure.app.internal.cli;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Parses a command line, or prints the help that it asks for. Only the command that runs is built. */
final class Parser {
    private Parser() {}

    /** Empty if the help or the version was printed. */
    static Optional<Arguments> parse(List<String> words, Console console) {
        if (words.isEmpty() || List.of("--help", "-h", "help").contains(words.get(0))) {
            if (words.size() > 1) {
                return parse(List.of(words.get(1), "--help"), console);
            }
            console.out().print(overview());
            return Optional.empty();
        }
        if (List.of("--version", "-V").contains(words.get(0))) {
            console.out().println("perdure " + Provenance.version());
            return Optional.empty();
        }
        List<String> names = Commands.ALL.stream().map(Commands.Entry::name).toList();
        // General flags may come before the command.
        int at = 0;
        while (at < words.size() - 1 && words.get(at).startsWith("--") && !names.contains(words.get(at))) {
            at += words.get(at).contains("=") || names.contains(words.get(at + 1)) ? 1 : 2;
        }
        String name = words.get(Math.min(at, words.size() - 1));
        if (!names.contains(name)) {
            throw new InputException("'" + name + "' is no command. " + Words.suggest(name, names));
        }
        List<String> rest = new ArrayList<>(words);
        rest.remove(Math.min(at, words.size() - 1));
        return parse(Commands.ALL.get(names.indexOf(name)), rest, console);
    }

    private static String overview() {
        StringBuilder text = new StringBuilder(
                "Perdure fits life and degradation models, and plans reliability tests.\n\nUsage: perdure COMMAND [FLAGS]\n\n");
        for (Commands.Entry command : Commands.ALL) {
            String call = command.name() + " " + command.operand();
            text.append("  ")
                    .append(call)
                    .append(" ".repeat(24 - call.length()))
                    .append(command.summary())
                    .append('\n');
        }
        return text + "\n'perdure COMMAND --help' lists a command's flags, and 'perdure --version' the version.\n"
                + "Exit codes: 0 done; 2 bad study, flag or data; 3 the data cannot determine the model; 1 a bug.\n";
    }

    static CommandSpec spec(Commands.Entry command) {
        CommandSpec spec = CommandSpec.create().name("perdure " + command.name());
        spec.usageMessage()
                .description(command.summary()
                        + (command.operand().contains("STUDY") ? ". Flags override the study.%n" : ".%n"))
                .footer("%nExample: " + command.example())
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(110)
                .longOptionsMaxWidth(34);
        if (!command.operand().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(command.operand().replaceAll("[\\[\\]]", ""))
                    .index("0")
                    .arity("0..1")
                    .type(String.class)
                    .hidden(false)
                    .description(
                            command.operand().contains("DATA")
                                    ? "A study (.yaml, .yml, .json), a data file, or - for standard input"
                                    : "")
                    .build());
        }
        for (Flag flag : Flags.join(List.of(command.flags(), Flags.GENERAL))) {
            OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.help());
            if (flag.form() == Flag.Form.SWITCH) {
                option.type(boolean.class).arity("0");
            } else {
                option.type(flag.repeats() ? String[].class : String.class)
                        .arity("1")
                        .paramLabel(flag.label());
            }
            spec.addOption(option.build());
        }
        return spec.addOption(OptionSpec.builder("--help", "-h")
                .usageHelp(true)
                .description("Show this help")
                .build());
    }

    private static Optional<Arguments> parse(Commands.Entry command, List<String> words, Console console) {
        CommandLine line = new CommandLine(spec(command))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setSeparator("=")
                .setInterpolateVariables(false);
        CommandLine.ParseResult result;
        try {
            result = line.parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            String unknown = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getUnmatched().get(0).split("=", -1)[0]
                    : "";
            String nearest = Words.nearest(
                            unknown, line.getCommandSpec().optionsMap().keySet())
                    .filter(flag -> unknown.startsWith("-"))
                    .map(flag -> " Did you mean " + flag + "?")
                    .orElse("");
            throw new InputException(
                    e.getMessage() + "." + nearest + " See 'perdure " + command.name() + " --help'.", e);
        }
        if (result.isUsageHelpRequested()) {
            console.out().print(line.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Optional.empty();
        }
        String operand =
                result.hasMatchedPositional(0) ? result.matchedPositional(0).getValue() : "";
        if (operand.isEmpty()
                && !command.operand().isEmpty()
                && !command.operand().startsWith("[")) {
            throw new InputException("'perdure " + command.name() + "' needs " + command.operand() + ". For example: "
                    + command.example());
        }
        Map<String, List<String>> values = new HashMap<>();
        result.matchedOptionsSet().forEach(option -> values.put(option.longestName(), option.originalStringValues()));
        return Optional.of(new Arguments(command, operand, values));
    }
}
