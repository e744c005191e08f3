package dev.perdure.analysis;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value in a study, or the absence of one, with the place where it was written. Immutable. Scalars stay text until
 * they are asked for as something, so YAML's guesses about {@code no} and {@code 010} never apply. A value that is not
 * what is asked for throws an {@link InputException} that names its place and key.
 */
public final class Value {
    /**
     * A single value.
     *
     * @param tight whether it follows a comma with no space, as the digits after a thousands mark do
     */
    private record Scalar(String text, boolean quoted, boolean tight) {}

    private final String key;
    private final @Nullable Location place;
    private final @Nullable Scalar scalar;
    private final @Nullable Map<String, Value> map;
    private final @Nullable List<Value> list;

    private Value(
            String key,
            @Nullable Location place,
            @Nullable Scalar scalar,
            @Nullable Map<String, Value> map,
            @Nullable List<Value> list) {
        this.key = key;
        this.place = place;
        this.scalar = scalar;
        this.map = map;
        this.list = list;
    }

    /** Reads a YAML or JSON file of at most so many bytes. */
    public static Value read(InputFile file, int largest) {
        return TreeReader.read(file, largest);
    }

    static Value absent(String key, @Nullable Location place) {
        return new Value(key, place, null, null, null);
    }

    static Value scalar(String key, @Nullable Location place, String text, boolean quoted, boolean tight) {
        return new Value(key, place, new Scalar(text, quoted, tight), null, null);
    }

    static Value map(String key, @Nullable Location place, Map<String, Value> entries) {
        return new Value(key, place, null, Collections.unmodifiableMap(entries), null);
    }

    static Value list(String key, @Nullable Location place, List<Value> items) {
        return new Value(key, place, null, null, List.copyOf(items));
    }

    /** From a program's maps, collections, numbers and text. */
    static Value of(String key, Object plain) {
        if (plain instanceof Value value) {
            return value;
        }
        if (plain instanceof Map<?, ?> given) {
            Map<String, Value> entries = new LinkedHashMap<>();
            given.forEach((name, each) -> entries.put(name.toString(), of(join(key, name.toString()), each)));
            return map(key, null, entries);
        }
        if (plain instanceof double[] numbers) {
            return of(key, Arrays.stream(numbers).boxed().toList());
        }
        if (plain instanceof Collection<?> items) {
            return list(key, null, items.stream().map(each -> of(key, each)).toList());
        }
        return scalar(key, null, plain.toString(), !(plain instanceof Number), false);
    }

    static String join(String key, String name) {
        return key.isEmpty() ? name : key + "." + name;
    }

    /** Where it was written, or where its section was; empty if a program gave it. */
    public Optional<Location> place() {
        return Optional.ofNullable(place);
    }

    /** Whether there is a value. */
    public boolean isPresent() {
        return scalar != null || map != null || list != null;
    }

    /** Whether it holds keys. */
    public boolean isMap() {
        return map != null;
    }

    /** Whether it is a list. */
    public boolean isList() {
        return list != null;
    }

    /** A notice about this value. The problem follows its key: "is missing." */
    public Notice notice(String code, String problem) {
        Notice notice = Notice.of(code, (key.isEmpty() ? "the study" : "'" + key + "'") + " " + problem)
                .about(key);
        return place == null ? notice : notice.at(place);
    }

    /** The refusal of this value, with the pieces of its mend. */
    public InputException fault(String problem, Object... mend) {
        return notice("bad-value", problem).mend(mend).badInput();
    }

    /** Runs work on this value, and gives a refusal that has no place or key this value's. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            Notice notice =
                    e.notice().key().isPresent() ? e.notice() : e.notice().about(key);
            throw (place == null || !isPresent() || notice.place().isPresent() ? notice : notice.at(place)).badInput(e);
        }
    }

    /** Itself, unless it is missing. */
    public Value need(Object... mend) {
        if (!isPresent()) {
            throw notice("missing-key", "is missing.").mend(mend).badInput();
        }
        return this;
    }

    /** Its keys with their values, in order; none if it is absent. */
    public Map<String, Value> entries() {
        if (map == null && isPresent()) {
            throw fault("must hold keys with values, such as {name: value}"
                    + (scalar == null ? "." : ", not '" + Words.shorten(scalar.text) + "'."));
        }
        return map == null ? Map.of() : map;
    }

    /** The value under one of its keys. */
    public Value get(String name) {
        Value found = entries().get(name);
        return found == null ? absent(join(key, name), place) : found;
    }

    /** Whether one of its keys has a value. */
    public boolean has(String name) {
        return get(name).isPresent();
    }

    /** Its items; a single value counts as a list of one. */
    public List<Value> items() {
        if (list != null) {
            return list;
        }
        return isPresent() ? List.of(this) : List.of();
    }

    /** Itself, unless it has any other key. */
    public Value allow(Collection<String> names) {
        entries().forEach((name, value) -> {
            if (!names.contains(name)) {
                throw value.notice("unknown-key", "is no known key.")
                        .mend(Words.suggest(name, names))
                        .badInput();
            }
        });
        return this;
    }

    /** As it was written. */
    public String text() {
        if (scalar == null) {
            throw isPresent()
                    ? fault("must be a single value, not a list or keys.")
                    : fault("has no value.", "Give it one.");
        }
        return scalar.text;
    }

    /** The same, or the fallback if it is absent. */
    public String text(String fallback) {
        return isPresent() ? text() : fallback;
    }

    /** Itself, if it is present. */
    public Optional<Value> optional() {
        return isPresent() ? Optional.of(this) : Optional.empty();
    }

    /** Its items as text. */
    public List<String> texts() {
        return items().stream().map(Value::text).toList();
    }

    private double parsed() {
        return scalar == null || scalar.text.contains(",") ? Double.NaN : Numbers.parse(scalar.text.strip(), '.');
    }

    /** As a number. */
    public double number() {
        double value = parsed();
        if (Double.isNaN(value)) {
            throw fault(
                    "is '" + Words.shorten(text()) + "', which is not a number.",
                    text().contains(",") ? "Write it with a decimal point and no commas." : "");
        }
        return value;
    }

    /** The same, or the fallback if it is absent. */
    public double number(double fallback) {
        return isPresent() ? number() : fallback;
    }

    /** Its items as numbers. */
    public double[] numbers() {
        ThousandsMarks.refuseSure(this);
        return items().stream().mapToDouble(Value::number).toArray();
    }

    /** As a whole number in a range. */
    public long whole(long least, long most) {
        double value = number();
        if (value != Math.rint(value) || value < (double) least || value > (double) most) {
            throw fault(
                    "is " + text() + ".",
                    "It must be a whole number from " + Digits.whole(least) + " to " + Digits.whole(most) + ".");
        }
        return text().matches("-?\\d{16,18}") ? Long.parseLong(text()) : (long) value;
    }

    /** As one of some words, whatever its case. */
    public String choice(List<String> words) {
        return words.stream()
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault("is '" + Words.shorten(text()) + "'.", Words.suggest(text(), words)));
    }

    /** As maps, lists, numbers and text. An absent key is left out, and any other absent value is NaN. */
    public Object plain() {
        if (map != null) {
            Map<String, Object> values = new LinkedHashMap<>();
            map.forEach((name, value) -> value.optional().ifPresent(present -> values.put(name, present.plain())));
            return values;
        }
        if (list != null) {
            return list.stream().map(Value::plain).toList();
        }
        if (scalar == null) {
            return Double.NaN;
        }
        return scalar.quoted || Double.isNaN(parsed()) || text().matches("0\\d+|.*[ '_].*")
                ? text()
                : (Object) parsed();
    }

    /** Its items with the commas and spaces that they were written with. */
    String asWritten() {
        StringBuilder text = new StringBuilder();
        for (Value item : items()) {
            if (!text.isEmpty()) {
                text.append(item.scalar != null && item.scalar.tight ? "," : ", ");
            }
            text.append(item.scalar == null ? "" : item.scalar.text);
        }
        return text.toString();
    }

    /** A copy with a value put under a chain of keys; an absent one removes the key. */
    Value with(List<String> names, Value value) {
        if (names.isEmpty()) {
            return value;
        }
        Map<String, Value> changed = new LinkedHashMap<>(entries());
        Value child = get(names.get(0)).with(names.subList(1, names.size()), value);
        if (child.isPresent()) {
            changed.put(names.get(0), child);
        } else {
            changed.remove(names.get(0));
        }
        return map(key, place, changed);
    }
}
