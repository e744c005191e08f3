package dev.perdure.analysis;

import dev.perdure.api.Location;
import dev.perdure.api.StressRelation;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Warning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a key's value from lines of text, as flags and form fields have it. */
final class Shorthand {
    private static final String AFFECTS = "affects";

    private final Key key;
    private final @Nullable Location place;
    private final Catalog catalog;
    private final List<Warning> overrides = new ArrayList<>();

    Shorthand(Key key, @Nullable Location place, Catalog catalog) {
        this.key = key;
        this.place = place;
        this.catalog = catalog;
    }

    /** About the values in its lines that later ones took the place of. */
    List<Warning> overrides() {
        return overrides;
    }

    /** Notes a value under its name, which is empty for the key itself. */
    private void note(Map<String, String> given, String name, String text) {
        String earlier = given.put(name, text);
        if (earlier != null && !earlier.equals(text)) {
            overrides.add(Warning.of(Overrides.notice(name.isEmpty() ? scalar(text) : named(name, text), earlier, text)
                    .about(key.name())));
        }
    }

    private String last(List<String> lines) {
        Map<String, String> given = new HashMap<>();
        lines.forEach(line -> note(given, "", line));
        return given.getOrDefault("", "");
    }

    /** A line of options alone goes on from the one before. */
    private static List<String> wholeExtensions(List<String> lines) {
        List<String> whole = new ArrayList<>();
        for (String line : lines) {
            boolean goesOn = !whole.isEmpty() && line.split(",", -1)[0].contains("=");
            whole.add(goesOn ? whole.remove(whole.size() - 1) + "," + line : line);
        }
        return whole;
    }

    Value layOver(Value study, List<String> lines) {
        List<String> values = key.type() == Key.Type.EXTENSION ? wholeExtensions(lines) : lines;
        String last = key.type().repeats() ? "" : last(values);
        return switch (key.type()) {
            case SWITCH -> study.with(key.path(), scalar(last.isEmpty() ? "true" : last));
            case TEXT, NUMBER, WHOLE, CHOICE, COLUMN -> study.with(key.path(), scalar(last));
            case FILE -> study.with(key.path(), Value.scalar(key.name(), place, last, true, false));
            case WORDS, AMOUNTS -> study.with(key.path(), list(lines));
            case EXTENSION -> study.with(key.path(), extension("name", parts(List.of(last))));
            case EXTENSIONS -> study.with(key.path(), Value.list(key.name(), place, extensions(parts(lines))));
            case PAIRS -> pairs(study, lines);
            case STRESSES -> stresses(study, lines);
            case NESTED -> throw Value.absent(key.name(), place).fault("has no shorthand.", "Write it in a study.");
        };
    }

    private Value scalar(String text) {
        return Value.scalar(key.name(), place, text, false, false);
    }

    private Value named(String name, String text) {
        return Value.scalar(key.name() + "." + name, place, text, false, false);
    }

    private static List<String> parts(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    private Value list(List<String> lines) {
        List<Value> items = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.split(",", -1);
            for (int i = 0; i < parts.length; i++) {
                items.add(Value.scalar(key.name(), place, parts[i].strip(), false, i > 0 && !parts[i].startsWith(" ")));
            }
        }
        return Value.list(key.name(), place, items);
    }

    private List<Value> extensions(List<String> parts) {
        List<List<String>> groups = new ArrayList<>();
        for (String part : parts) {
            if (groups.isEmpty() || !part.contains("=")) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(part);
        }
        return groups.stream().map(group -> extension("name", group)).toList();
    }

    private String[] pair(String text) {
        int at = text.lastIndexOf('=');
        if (at <= 0 || at == text.length() - 1) {
            throw Value.absent(key.name(), place).fault("is '" + text + "'.", "Write it as " + key.label() + ".");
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

    private Value under(Value study, String name, Value value) {
        return study.with(Stream.concat(key.path().stream(), Stream.of(name)).toList(), value);
    }

    private Value pairs(Value study, List<String> lines) {
        Map<String, String> given = new HashMap<>();
        Value changed = study;
        for (String each :
                lines.stream().flatMap(line -> splitPairs(line).stream()).toList()) {
            String[] pair = pair(each);
            note(given, pair[0], pair[1]);
            changed = under(changed, pair[0], named(pair[0], pair[1]));
        }
        return changed;
    }

    private Value extension(String nameKey, List<String> parts) {
        if (parts.size() == 1) {
            return scalar(parts.get(0));
        }
        Value extension = Value.map(key.name(), place, Map.of(nameKey, scalar(parts.get(0))));
        Map<String, String> given = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] pair = pair(part);
            note(given, pair[0], pair[1]);
            Value value = pair[0].equals(AFFECTS)
                    ? Value.list(
                            key.name(),
                            place,
                            Arrays.stream(pair[1].split("\\+", -1))
                                    .map(this::scalar)
                                    .toList())
                    : named(pair[0], pair[1]);
            extension = extension.with(List.of(pair[0].split("\\.", -1)), value);
        }
        return extension;
    }

    private Value stresses(Value study, List<String> lines) {
        Map<String, String> given = new HashMap<>();
        Value changed = study;
        for (String line : lines) {
            Deque<String> parts = new ArrayDeque<>(splitPairs(line));
            while (!parts.isEmpty()) {
                String[] stress = pair(parts.remove());
                List<String> relation = new ArrayList<>(List.of(stress[1]));
                while (!parts.isEmpty() && isOptionOf(stress[1], pair(parts.element()))) {
                    relation.add(parts.remove());
                }
                note(given, stress[0], String.join(",", relation));
                changed = under(changed, stress[0], extension("relation", relation));
            }
        }
        return changed;
    }

    /** A pair whose value is a relation starts the next stress, also where its column is named like an option. */
    private boolean isOptionOf(String relation, String[] pair) {
        return pair[0].equals("unit")
                || pair[0].equals(AFFECTS)
                || (relations(pair[1]).findAny().isEmpty()
                        && relations(relation)
                                .anyMatch(offer -> !offer.extension().options().isEmpty()));
    }

    private Stream<Offer<StressRelation>> relations(String name) {
        return catalog.offers(ExtensionPoint.RELATION).stream()
                .filter(offer -> offer.extension().name().equals(name)
                        || offer.qualifiedName().equals(name));
    }
}
