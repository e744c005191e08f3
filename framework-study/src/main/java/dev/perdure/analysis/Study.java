package dev.perdure.analysis;

import dev.perdure.Perdure;
import dev.perdure.analysis.file.FileAccess;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Progress;
import dev.perdure.study.Warning;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What to analyse and how: keys with values, the engine that runs them, and the files that they may open. Immutable.
 * One study can serve every analysis, so it may hold the keys of any.
 */
public final class Study {
    private static final int LARGEST = 1 << 20;

    private record Setup(Perdure engine, FileAccess files, Map<String, Key> keys, Optional<Path> file) {}

    private final Setup setup;
    private final Value written;
    private final Value root;

    /** About shorthand that gave one thing twice, of which the values keep no trace. */
    private final List<Warning> overrides;

    private Study(Setup setup, Value written, Value root, List<Warning> overrides) {
        this.overrides = overrides;
        this.setup = setup;
        this.written = written;
        this.root = root;
    }

    /** A study without values that may take these keys. A workbench makes one for all of its analyses. */
    public static Study blank(Perdure engine, FileAccess files, Collection<Key> keys) {
        Map<String, Key> byName = new LinkedHashMap<>();
        keys.forEach(key -> byName.putIfAbsent(key.name(), key));
        Value empty = Value.map("", null, Map.of());
        return new Study(new Setup(engine, files, byName, Optional.empty()), empty, empty, List.of());
    }

    /** The study in a YAML or JSON file, in place of this one's values. Its paths are relative to that file. */
    public Study read(Path file) {
        InputFile input = setup.files.open(file);
        Value content = Value.read(input, LARGEST);
        if (content.has("format") && content.has("provenance")) {
            throw Notice.of("not-a-study", input.name() + " is a saved result, not a study.")
                    .mend("To ask a saved fit questions, use 'perdure predict', or in Java Workbench.openFit.")
                    .badInput();
        }
        Value data = content.get("data");
        if (data.isPresent() && !data.isMap()) {
            content = content.with(
                    List.of("data"), Value.map("data", content.place().orElse(null), Map.of("file", data)));
        }
        return new Study(
                        new Setup(setup.engine, setup.files, setup.keys, Optional.of(file)),
                        content,
                        content,
                        List.of())
                .checked();
    }

    /** These values in place of its own. */
    public Study withRoot(Value values) {
        return new Study(setup, written, values, overrides).checked();
    }

    /** With a key such as {@code data.count} set to text, a number, a path, or a map or list of those. */
    public Study with(String key, Object value) {
        return with(List.of(key.split("\\.", -1)), value);
    }

    /** The same under a chain of names, which may hold dots. */
    public Study with(List<String> names, Object value) {
        Value given =
                Value.of(String.join(".", names), Objects.requireNonNull(value, "To remove a key, use without()"));
        Key top = setup.keys.get(names.get(0));
        // An extension that is written as its name alone makes room for an option.
        int depth = top == null ? 0 : depthOfExtension(top.type());
        Value name = depth == 2 && names.size() > 2 ? root.get(names.get(0)).get(names.get(1)) : root.get(names.get(0));
        String nameKey = depth == 1 ? "name" : "relation";
        Value base = depth > 0 && names.size() > depth && name.isPresent() && !name.isMap()
                ? root.with(
                        names.subList(0, depth),
                        Value.of(String.join(".", names.subList(0, depth)), Map.of(nameKey, name)))
                : root;
        return withRoot(base.with(names, given));
    }

    /** The number of keys above an extension's name; 0 if the type holds none. */
    private static int depthOfExtension(Key.Type type) {
        if (type == Key.Type.EXTENSION) {
            return 1;
        }
        return type == Key.Type.STRESSES ? 2 : 0;
    }

    /** Without a key's value. */
    public Study without(String key) {
        return with(key, Value.absent(key, null));
    }

    /**
     * With a key set from lines of text, as {@link Key.Type} describes. Pairs and stresses are added to those there.
     *
     * @param source what errors name as the text's place, such as a flag; may be empty
     */
    public Study withShorthand(Key key, List<String> lines, String source) {
        Shorthand shorthand = new Shorthand(key, source.isEmpty() ? null : new Location(source, 0), catalog());
        Value values = shorthand.layOver(root, lines);
        return new Study(
                        setup,
                        written,
                        values,
                        Stream.concat(overrides.stream(), shorthand.overrides().stream())
                                .toList())
                .checked();
    }

    /** Watched, and perhaps cancelled, by this. */
    public Study withProgress(Progress progress) {
        return new Study(
                new Setup(setup.engine.withProgress(progress), setup.files, setup.keys, setup.file),
                written,
                root,
                overrides);
    }

    private Study checked() {
        check(root, "");
        return this;
    }

    private void check(Value section, String prefix) {
        Set<String> names = new LinkedHashSet<>();
        for (String key : setup.keys.keySet()) {
            if (key.startsWith(prefix)) {
                int dot = key.indexOf('.', prefix.length());
                names.add(key.substring(prefix.length(), dot < 0 ? key.length() : dot));
            }
        }
        section.allow(names).entries().forEach((name, value) -> {
            if (!setup.keys.containsKey(prefix + name)) {
                check(value, prefix + name + ".");
            }
        });
    }

    /** The engine that runs it. */
    public Perdure engine() {
        return setup.engine;
    }

    /** What is installed. */
    public Catalog catalog() {
        return setup.engine.catalog();
    }

    /** All its values. */
    public Value root() {
        return root;
    }

    /** Its values as the text of a study file. Paths stay as they were written. */
    public String yaml() {
        return YamlWriter.of(root);
    }

    /** A key's value, which may be absent. */
    public Value get(Key key) {
        return under(root, key);
    }

    /** A key's value as the study's file has it, whatever was laid over it since. */
    public Value written(Key key) {
        return under(written, key);
    }

    private static Value under(Value top, Key key) {
        Value value = top;
        for (String name : key.path()) {
            value = value.get(name);
        }
        return value;
    }

    /** Whether a key was given. */
    public boolean has(Key key) {
        return get(key).isPresent();
    }

    private Value orDefault(Key key) {
        return has(key) || key.fallback().isEmpty()
                ? get(key)
                : Value.of(key.name(), key.fallback().get());
    }

    /** A key's number, or its default; NaN without either. */
    public double number(Key key) {
        return orDefault(key).number(Double.NaN);
    }

    /** A key's whole number, or its default, checked against its range. */
    public long whole(Key key) {
        return orDefault(key).whole(key.least(), key.most());
    }

    /** A key's word, or its default, as the key spells it; empty without either. */
    public String choice(Key key) {
        return orDefault(key).optional().map(value -> value.choice(key.words())).orElse("");
    }

    /** Whether a switch is on. */
    public boolean isOn(Key key) {
        return has(key)
                && List.of("true", "yes", "on")
                        .contains(get(key).choice(List.of("true", "false", "yes", "no", "on", "off")));
    }

    /** Opens the file that a key names, if the study may. */
    public InputFile open(Key key) {
        Value value = get(key);
        return value.locating(() -> {
            try {
                return setup.files.open(path(value, value.text()));
            } catch (InputException e) {
                if (!e.notice().code().equals(InputFile.MISSING)
                        || !value.text().contains("\\")) {
                    throw e;
                }
                // The study may have been written on Windows.
                return setup.files.open(path(value, value.text().replace('\\', '/')));
            }
        });
    }

    /** Its own file and those that it names, whether or not an analysis reads them. No output should replace one. */
    public List<Path> files() {
        Stream<Path> named = setup.keys.values().stream()
                .filter(key -> key.type() == Key.Type.FILE && has(key) && !get(key).isMap() && !get(key).isList())
                .map(this::get)
                .flatMap(value -> Stream.of(value.text(), value.text().replace('\\', '/'))
                        .distinct()
                        .map(text -> path(value, text)));
        return Stream.concat(setup.file.stream(), named).toList();
    }

    private Path path(Value value, String text) {
        if (text.chars().anyMatch(c -> c < ' ')) {
            throw value.fault(
                    "holds a control character: between double quotation marks, \\n and \\t are not part of a path.",
                    "Use forward slashes.");
        }
        try {
            boolean inFile = value.place().filter(place -> place.line() > 0).isPresent();
            return setup.file
                    .filter(own -> inFile && !text.equals("-"))
                    .map(own -> own.resolveSibling(text))
                    .orElseGet(() -> Path.of(text));
        } catch (InvalidPathException e) {
            throw value.fault("is no valid path: " + e.getReason() + ".");
        }
    }

    /** Doubts about how these keys were written; throws where one cannot be what was meant. */
    List<Warning> doubts(List<Key> keys) {
        List<Warning> doubts = new ArrayList<>(overrides);
        for (Key key : keys) {
            if (key.type() == Key.Type.AMOUNTS) {
                ThousandsMarks.in(get(key)).ifPresent(doubts::add);
            }
            if (key.field().isPresent()) {
                doubts.addAll(Overrides.ofNames(key, get(key), root.get("stresses")));
            }
        }
        return doubts;
    }

    /** A refusal that is about one of the study's keys, at that key's place. */
    InputException located(InputException fault) {
        Notice notice = fault.notice();
        String key = notice.key().orElse("");
        if (notice.place().isPresent()
                || key.isEmpty()
                || notice.settings().stream().anyMatch(advised -> advised.key().equals(key))) {
            return fault;
        }
        Value value = root;
        for (String name : key.split("\\.", -1)) {
            value = value.isMap() ? value.get(name) : value;
        }
        // Under a key that the file lacks, the entries know best where they came from.
        Value source = value.isMap()
                        && !value.entries().isEmpty()
                        && value.place().filter(place -> place.line() > 0).isEmpty()
                ? value.entries().values().iterator().next()
                : value;
        return source.optional()
                .flatMap(Value::place)
                .map(place -> notice.at(place).badInput(fault))
                .orElse(fault);
    }
}
