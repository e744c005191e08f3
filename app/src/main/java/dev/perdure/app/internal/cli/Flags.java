package dev.perdure.app.internal.cli;

import dev.perdure.analysis.Key;
import dev.perdure.api.Setting;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;

/** Flags, from the keys that analyses declare. */
final class Flags {
    static final String JSON = "--json";

    private Flags() {}

    static OptionSpec json() {
        return toggle(JSON, "Print the result as JSON");
    }

    static OptionSpec toggle(String name, String help) {
        return OptionSpec.builder(name)
                .description(help)
                .type(boolean.class)
                .arity("0")
                .build();
    }

    /** Every value is kept as text; the study checks it. */
    static OptionSpec valued(String name, String label, boolean repeats, String help) {
        return OptionSpec.builder(name)
                .description(help)
                .type(repeats ? String[].class : String.class)
                .arity("1")
                .paramLabel(label)
                .build();
    }

    static Optional<String> name(Key key) {
        return key.alias().map(alias -> "--" + alias);
    }

    static Optional<OptionSpec> of(Key key) {
        String help = key.meaning()
                + key.fallback().map(value -> " (default: " + value + ")").orElse("");
        return name(key)
                .map(name -> key.type() == Key.Type.SWITCH
                        ? toggle(name, help)
                        : valued(name, key.label(), key.type().repeats(), help));
    }

    /** A setting as its flag, ready to paste; as a study's key where it has none. */
    static String word(List<Key> keys, Setting setting) {
        return keys.stream()
                .filter(key -> key.name().equals(setting.key()))
                .findFirst()
                .flatMap(key -> name(key)
                        .map(name ->
                                key.type() == Key.Type.SWITCH || setting.value().isEmpty()
                                        ? name
                                        : name + " " + quoted(shorthand(setting))))
                .orElseGet(setting::toString);
    }

    private static String shorthand(Setting setting) {
        List<String> entry = setting.entry();
        return (entry.isEmpty() ? "" : entry.get(0) + "=")
                + (entry.size() > 1 ? "RELATION," + entry.get(1) + "=" : "")
                + setting.value();
    }

    /** A column's name is a user's text, and must stay one word in a shell. Double quotation marks work on Windows too. */
    static String quoted(String word) {
        if (word.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-+=.,:/@".indexOf(c) >= 0)) {
            return word;
        }
        return word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0)
                ? '"' + word + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
