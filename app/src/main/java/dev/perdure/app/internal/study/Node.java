package dev.perdure.app.internal.study;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.table.Numbers;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value in a study, or the absence of one. Scalars stay text until they are asked for as something, so YAML's
 * guesses about {@code no} and {@code 010} never apply.
 */
public final class Node {
    private final String path;
    private final String origin;
    private final @Nullable String text;
    private final boolean quoted;
    private final @Nullable Map<String, Node> map;
    private final @Nullable List<Node> list;

    private Node(
            String path,
            String origin,
            @Nullable String text,
            boolean quoted,
            @Nullable Map<String, Node> map,
            @Nullable List<Node> list) {
        this.path = path;
        this.origin = origin;
        this.text = text;
        this.quoted = quoted;
        this.map = map;
        this.list = list;
    }

    public static Node absent(String path, String origin) {
        return new Node(path, origin, null, false, null, null);
    }

    public static Node scalar(String path, String origin, String text, boolean quoted) {
        return new Node(path, origin, text, quoted, null, null);
    }

    public static Node map(String path, String origin, Map<String, Node> entries) {
        return new Node(path, origin, null, false, entries, null);
    }

    public static Node list(String path, String origin, List<Node> items) {
        return new Node(path, origin, null, false, null, items);
    }

    static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public boolean isPresent() {
        return text != null || map != null || list != null;
    }

    public boolean isMap() {
        return map != null;
    }

    public boolean isList() {
        return list != null;
    }

    /** Whether the value came from the command line. */
    public boolean isFlag() {
        return origin.startsWith("--") || origin.isEmpty();
    }

    public InputException fault(String problem) {
        return new InputException((origin.isEmpty() ? "" : origin + ": ")
                + (path.isEmpty() ? "the study" : "'" + path + "'") + " " + problem);
    }

    /** Runs work on this value, and says where the value stands if the work refuses it. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw origin.isEmpty() || !isPresent() || message.contains(", line ") || message.startsWith("--")
                    ? e
                    : new InputException(origin + ": " + message, e);
        }
    }

    public Node need(String hint) {
        if (!isPresent()) {
            throw fault("is missing. " + hint);
        }
        return this;
    }

    public Map<String, Node> entries() {
        if (map == null && isPresent()) {
            throw fault("must hold keys with values, such as {name: value}"
                    + (text == null ? "." : ", not '" + Words.shorten(text) + "'."));
        }
        return map == null ? Map.of() : map;
    }

    public Node get(String key) {
        return entries().getOrDefault(key, absent(join(path, key), origin));
    }

    public boolean has(String key) {
        return get(key).isPresent();
    }

    /** A single value counts as a list of one. */
    public List<Node> items() {
        return list != null ? list : isPresent() ? List.of(this) : List.of();
    }

    /** Refuses any other key. */
    public Node allow(Collection<String> keys) {
        entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.fault("is no known key. " + Words.suggest(key, keys));
            }
        });
        return this;
    }

    public String text() {
        if (text == null) {
            throw fault(isPresent() ? "must be a single value, not a list or keys." : "has no value. Give it one.");
        }
        return text;
    }

    public String text(String fallback) {
        return isPresent() ? text() : fallback;
    }

    public Optional<Node> optional() {
        return isPresent() ? Optional.of(this) : Optional.empty();
    }

    public List<String> texts() {
        return items().stream().map(Node::text).toList();
    }

    private double parsed() {
        return text == null || text.contains(",") ? Double.NaN : Numbers.parse(text.strip(), '.');
    }

    public double number() {
        double value = parsed();
        if (Double.isNaN(value)) {
            throw fault("is '" + Words.shorten(text()) + "', which is not a number."
                    + (text().contains(",") ? " Write it with a decimal point and no commas." : ""));
        }
        return value;
    }

    public double number(double fallback) {
        return isPresent() ? number() : fallback;
    }

    public double[] numbers() {
        return items().stream().mapToDouble(Node::number).toArray();
    }

    public long whole(long least, long most) {
        double value = number();
        if (value != Math.rint(value) || value < (double) least || value > (double) most) {
            throw fault("is " + text() + ". It must be a whole number from " + Digits.whole(least) + " to "
                    + Digits.whole(most) + ".");
        }
        return text().matches("-?\\d{16,18}") ? Long.parseLong(text()) : (long) value;
    }

    public boolean isOn() {
        return isPresent()
                && List.of("true", "yes", "on").contains(choice(List.of("true", "false", "yes", "no", "on", "off")));
    }

    /** One of some words, whatever its case. */
    public String choice(List<String> words) {
        return words.stream()
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("is '" + Words.shorten(text()) + "'. " + Words.suggest(text(), words)));
    }

    /** The enum constant of that name, or the fallback if absent. */
    public <E extends Enum<E>> E choice(E fallback) {
        List<String> words = Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        return isPresent()
                ? Enum.valueOf(fallback.getDeclaringClass(), choice(words).toUpperCase(Locale.ROOT))
                : fallback;
    }

    /** As maps, lists, numbers and text; what is absent is left out. */
    public Object plain() {
        if (map != null) {
            Map<String, Object> values = new LinkedHashMap<>();
            map.forEach((key, value) -> value.optional().ifPresent(present -> values.put(key, present.plain())));
            return values;
        }
        if (list != null) {
            return list.stream().map(Node::plain).toList();
        }
        if (text == null) {
            return Double.NaN;
        }
        return quoted || Double.isNaN(parsed()) || text().matches("0\\d+|.*[ '_].*") ? text() : (Object) parsed();
    }

    /** A copy with a value put under a chain of keys. */
    public Node with(List<String> keys, Node value) {
        if (keys.isEmpty()) {
            return value;
        }
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        Node child = get(keys.get(0)).with(keys.subList(1, keys.size()), value);
        if (child.isPresent()) {
            changed.put(keys.get(0), child);
        } else {
            changed.remove(keys.get(0));
        }
        return map(path, origin, changed);
    }

    public Node without(String key) {
        return with(List.of(key), absent(key, origin));
    }
}
