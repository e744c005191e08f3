package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.analysis.Text;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.workbench.Workbench;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Puts the commands under picocli, which parses them and prints their help. */
final class Parser {
    static final String PLUGINS = "--plugins";
    static final String VERBOSE = "--verbose";

    private static final String HELP = "help";

    record Call(Command command, Arguments arguments) {}

    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Console console;

    @Inject
    Parser(Set<Command> bound, Console console) {
        bound.forEach(command -> commands.put(command.usage().name(), command));
        this.console = console;
    }

    private static CommandLine line(CommandSpec spec) {
        return new CommandLine(spec)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setInterpolateVariables(false);
    }

    private static OptionSpec plugins() {
        return Flags.valued(PLUGINS, "DIR", true, "Also load the plugins in this folder");
    }

    private static OptionSpec help() {
        return OptionSpec.builder("--help", "-h")
                .usageHelp(true)
                .description("Show this help")
                .build();
    }

    /** The folders that a command line names. It needs no command, so the plugins can load while those are built. */
    static List<String> pluginFolders(List<String> words) {
        if (words.stream().noneMatch(word -> word.startsWith(PLUGINS))) {
            return List.of();
        }
        return Arguments.of(line(CommandSpec.create().addOption(plugins()))
                        .setUnmatchedArgumentsAllowed(true)
                        .parseArgs(words.toArray(new String[0])))
                .all(PLUGINS);
    }

    /** With the wanted commands alone, since building each one costs every run some time. */
    CommandLine commandLine(Predicate<String> wanted) {
        return commandLine(wanted, flag -> true);
    }

    private CommandLine commandLine(Predicate<String> wanted, Predicate<String> wantedFlag) {
        CommandSpec root = CommandSpec.create()
                .name("perdure")
                .version("perdure " + Workbench.version())
                .addOption(help())
                .addOption(OptionSpec.builder("--version", "-V")
                        .versionHelp(true)
                        .description("Show the version")
                        .build());
        root.usageMessage()
                .header("Perdure fits life and degradation models, and plans reliability tests.%n")
                .customSynopsis("perdure COMMAND [FLAGS]")
                .width(110)
                .commandListHeading("%nCommands:%n")
                .footer(
                        "%n'perdure COMMAND --help' lists a command's flags.",
                        "Exit codes: 0 done; 2 bad study, flag or data; 3 the data cannot determine the model; 1 a bug.");
        commands.forEach((name, command) -> {
            if (wanted.test(name)) {
                root.addSubcommand(name, spec(command, wantedFlag));
            }
        });
        if (wanted.test(HELP)) {
            root.addSubcommand(HELP, CommandSpec.forAnnotatedObject(new CommandLine.HelpCommand()));
        }
        return line(root);
    }

    private static CommandSpec spec(Command command, Predicate<String> wantedFlag) {
        Command.Usage usage = command.usage();
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .description(
                        usage.summary() + ".", usage.operand().contains("STUDY") ? "Flags override the study.%n" : "")
                .footer("%nExample: " + command.example())
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(110)
                .longOptionsMaxWidth(34);
        if (!usage.operand().isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(usage.operand().replace("[", "").replace("]", ""))
                    .index("0")
                    .arity("0..1")
                    .type(String.class)
                    .description(
                            usage.operand().contains("DATA")
                                    ? "A study (.yaml, .yml, .json), a data file, or - for standard input"
                                    : "")
                    .build());
        }
        command.flags(wantedFlag).forEach(spec::addOption);
        return spec.addOption(plugins())
                .addOption(Flags.toggle(VERBOSE, "Show the stack trace of an internal fault"))
                .addOption(help());
    }

    /** Empty if the help or the version was printed. */
    Optional<Call> parse(List<String> given) {
        List<String> words = commandFirst(given.isEmpty() ? List.of("--help") : given);
        String first = words.get(0);
        Optional<Call> plain = plainCall(words);
        if (plain.isPresent()) {
            return plain;
        }
        boolean version = first.equals("--version") || first.equals("-V");
        CommandLine line = commandLine(name -> commands.containsKey(first) ? name.equals(first) : !version);
        CommandLine.ParseResult parsed;
        try {
            parsed = line.parseArgs((version ? List.of(first) : words).toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            throw refusal(e);
        }
        if (first.equals(HELP) && parsed.subcommand().hasMatchedPositional(0)) {
            String topic = parsed.subcommand().matchedPositional(0).getValue();
            if (!line.getSubcommands().containsKey(topic)) {
                throw noCommand(topic);
            }
        }
        PrintWriter out = new PrintWriter(console.out(), true, StandardCharsets.UTF_8);
        line.setOut(out)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setSeparator(" ");
        if (CommandLine.executeHelpRequest(parsed) != null) {
            out.flush();
            return Optional.empty();
        }
        Command command = Optional.ofNullable(commands.get(first)).orElseThrow(() -> noCommand(first));
        Arguments arguments = Arguments.of(parsed.subcommand());
        String operand = command.usage().operand();
        if (arguments.operand().isEmpty() && !operand.isEmpty() && !operand.startsWith("[")) {
            throw Notice.of("bad-command", "'perdure " + first + "' needs " + operand + ".")
                    .mend("For example: " + command.example())
                    .badInput();
        }
        return Optional.of(new Call(command, arguments));
    }

    /** A command has dozens of flags, and a sound call needs only those in it. Help and errors need them all. */
    private Optional<Call> plainCall(List<String> words) {
        Command command = commands.get(words.get(0));
        if (command == null) {
            return Optional.empty();
        }
        try {
            CommandLine.ParseResult parsed = commandLine(
                            words.get(0)::equals, flag -> words.stream().anyMatch(word -> word.startsWith(flag)))
                    .parseArgs(words.toArray(new String[0]))
                    .subcommand();
            Arguments arguments = Arguments.of(parsed);
            return parsed.isUsageHelpRequested() || arguments.operand().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Call(command, arguments));
        } catch (CommandLine.ParameterException e) {
            return Optional.empty();
        }
    }

    /** Flags may come before the command, and the help flag before the command that it is about. */
    private List<String> commandFirst(List<String> words) {
        int at = 0;
        while (at < words.size() - 1
                && words.get(at).startsWith("-")
                && !words.get(at).equals("--version")) {
            at += words.get(at).contains("=")
                            || commands.containsKey(words.get(at + 1))
                            || words.get(at + 1).startsWith("-")
                    ? 1
                    : 2;
        }
        List<String> ordered = new ArrayList<>(words);
        if (at < words.size() && commands.containsKey(words.get(at))) {
            ordered.add(0, ordered.remove(at));
        }
        return ordered;
    }

    private InputException noCommand(String name) {
        return Notice.of("bad-command", "'" + name + "' is no command.")
                .mend(
                        Text.nearest(name, commands.keySet())
                                .map(meant -> "Did you mean '" + meant + "'? ")
                                .orElse(""),
                        "Choose from: " + String.join(", ", commands.keySet()) + ".")
                .badInput();
    }

    private InputException refusal(CommandLine.ParameterException fault) {
        CommandSpec spec = fault.getCommandLine().getCommandSpec();
        String unknown = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched().get(0).split("=", -1)[0]
                : "";
        if (spec.parent() == null && !unknown.isEmpty()) {
            return noCommand(unknown);
        }
        return Notice.of("bad-flag", fault.getMessage() + ".")
                .mend(
                        Text.nearest(unknown, spec.optionsMap().keySet())
                                .filter(flag -> unknown.startsWith("-"))
                                .map(flag -> "Did you mean " + flag + "? ")
                                .orElse(""),
                        "See '" + spec.qualifiedName() + " --help'.")
                .badInput(fault);
    }
}
