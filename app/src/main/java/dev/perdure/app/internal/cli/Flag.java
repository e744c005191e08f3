package dev.perdure.app.internal.cli;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.study.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A command-line option. Most set a key of the study, so flags and studies share one reading and one set of checks.
 *
 * @param name with its dashes
 * @param form how its values are written
 * @param label what stands for its value in the help
 * @param key the study's key, dotted; empty for a flag about the run itself
 * @param help one line
 */
record Flag(String name, Form form, String label, String key, String help) {
    /** How a flag's values are written. */
    enum Form {
        /** No value. */
        SWITCH,
        /** One value. */
        TEXT,
        /** Values with commas between, or the flag repeated. */
        LIST,
        /** NAME=VALUE pairs, likewise. */
        PAIRS,
        /** NAME,option=value,... */
        EXTENSION,
        /** Names, likewise, each with its options after it. */
        EXTENSIONS,
        /** COLUMN=RELATION,option=value,... */
        STRESS
    }

    static Flag text(String name, String label, String key, String help) {
        return new Flag(name, Form.TEXT, label, key, help);
    }

    static Flag column(String name, String key, String help) {
        return text(name, "COLUMN", "data." + key, help);
    }

    boolean repeats() {
        return form != Form.SWITCH && form != Form.TEXT && form != Form.EXTENSION;
    }

    /** Lays this flag's values over a study. */
    Node apply(Node study, List<String> values) {
        List<String> path = List.of(key.split("\\.", -1));
        List<String> parts = values.stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .toList();
        return switch (form) {
            case SWITCH -> study.with(path, scalar("true"));
            case TEXT -> study.with(path, scalar(values.get(values.size() - 1)));
            case LIST ->
                study.with(
                        path,
                        Node.list(key, name, parts.stream().map(this::scalar).toList()));
            case EXTENSION -> study.with(path, extension("name", parts));
            case EXTENSIONS ->
                study.with(
                        path,
                        Node.list(
                                key,
                                name,
                                groups(parts, part -> !part.contains("=")).stream()
                                        .map(group -> extension("name", group))
                                        .toList()));
            case PAIRS -> pairs(study, path, values);
            case STRESS -> stresses(study, values);
        };
    }

    private Node scalar(String text) {
        return Node.scalar(key, name, text, false);
    }

    private static List<List<String>> groups(List<String> parts, Predicate<String> startsGroup) {
        List<List<String>> groups = new ArrayList<>();
        for (String part : parts) {
            if (groups.isEmpty() || startsGroup.test(part)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(part);
        }
        return groups;
    }

    private String[] pair(String text) {
        int at = text.lastIndexOf('=');
        if (at <= 0 || at == text.length() - 1) {
            throw new InputException(name + " is '" + text + "'. Write " + name + " " + label + ".");
        }
        return new String[] {
            text.substring(0, at).strip(), text.substring(at + 1).strip()
        };
    }

    /** Splits at commas that follow a complete pair and precede another, so a name may hold a comma. */
    private static List<String> splitPairs(String value) {
        List<String> pairs = new ArrayList<>();
        String[] parts = value.split(",", -1);
        StringBuilder open = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            open.append(parts[i]);
            if (i + 1 == parts.length || (open.indexOf("=") >= 0 && parts[i + 1].contains("="))) {
                pairs.add(open.toString());
                open.setLength(0);
            } else {
                open.append(',');
            }
        }
        return pairs;
    }

    private Node pairs(Node study, List<String> path, List<String> values) {
        Node changed = study;
        for (String each :
                values.stream().flatMap(value -> splitPairs(value).stream()).toList()) {
            String[] pair = pair(each);
            changed = changed.with(
                    Stream.concat(path.stream(), Stream.of(pair[0])).toList(),
                    Node.scalar(key + "." + pair[0], name, pair[1], false));
        }
        return changed;
    }

    private Node extension(String nameKey, List<String> parts) {
        if (parts.size() == 1) {
            return scalar(parts.get(0));
        }
        Node node = Node.map(key, name, Map.of(nameKey, scalar(parts.get(0))));
        for (String part : parts.subList(1, parts.size())) {
            String[] pair = pair(part);
            Node value = pair[0].equals("affects")
                    ? Node.list(
                            key,
                            name,
                            Arrays.stream(pair[1].split("\\+", -1))
                                    .map(this::scalar)
                                    .toList())
                    : Node.scalar(key + "." + pair[0], name, pair[1], false);
            node = node.with(List.of(pair[0].split("\\.", -1)), value);
        }
        return node;
    }

    private Node stresses(Node study, List<String> values) {
        Node changed = study;
        for (String value : values) {
            for (List<String> group :
                    groups(splitPairs(value), part -> !part.strip().matches("(unit|affects)=.*"))) {
                String[] pair = pair(group.get(0));
                group.set(0, pair[1]);
                changed = changed.with(List.of(key, pair[0]), extension("relation", group));
            }
        }
        return changed;
    }
}
