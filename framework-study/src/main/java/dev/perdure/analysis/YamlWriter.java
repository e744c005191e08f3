package dev.perdure.analysis;

import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes {@link Value}s so that {@link TreeReader} reads the same text back from each. */
final class YamlWriter {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i)null$)[A-Za-z][\\w.-]*|-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private YamlWriter() {}

    static String of(Value root) {
        StringBuilder text = new StringBuilder();
        block(root, "", text);
        return text.toString();
    }

    private static void block(Value section, String indent, StringBuilder text) {
        section.entries().forEach((name, value) -> {
            if (value.isMap() && !value.entries().isEmpty()) {
                text.append(indent).append(scalar(name)).append(":\n");
                block(value, indent + "  ", text);
            } else if (value.isList() && value.items().stream().anyMatch(Value::isMap)) {
                text.append(indent).append(scalar(name)).append(":\n");
                value.items()
                        .forEach(item -> text.append(indent)
                                .append("  - ")
                                .append(inline(item))
                                .append('\n'));
            } else if (value.isPresent()) {
                text.append(indent)
                        .append(scalar(name))
                        .append(": ")
                        .append(inline(value))
                        .append('\n');
            }
        });
    }

    private static String inline(Value value) {
        if (value.isMap()) {
            return value.entries().entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value.isList()) {
            return value.items().stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isPresent() ? scalar(value.text()) : "null";
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (Character.isLetterOrDigit(c) || (c >= ' ' && c <= '~') || c == '°') {
                quoted.append(c);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return quoted.append('"').toString();
    }
}
