package dev.perdure.analysis;

import dev.perdure.api.Setting;
import dev.perdure.plugin.ExtensionPoint;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a study's key. Its check, its flag, its help and its form field all come from this.
 * Immutable.
 */
public final class Key {
    /** What a value looks like, and how {@link Study#withShorthand} reads it from a line of text. */
    public enum Type {
        /** On or off. */
        SWITCH,
        /** Any text. */
        TEXT,
        /** A number. */
        NUMBER,
        /** A whole number from {@link Key#least()} to {@link Key#most()}. */
        WHOLE,
        /** One of {@link Key#words()}. */
        CHOICE,
        /** A column of the data: its header, its number from 1, or {@code none}. */
        COLUMN,
        /** A file's path. */
        FILE,
        /** Words, with commas between. */
        WORDS,
        /** Amounts, with commas between, which must not be mistaken for thousands marks. */
        AMOUNTS,
        /** {@code NAME=VALUE} pairs, with commas between. */
        PAIRS,
        /** {@code NAME,OPTION=VALUE,...} */
        EXTENSION,
        /** Several of those, with commas between. */
        EXTENSIONS,
        /** {@code COLUMN=RELATION,OPTION=VALUE,...}, for one stress or several. */
        STRESSES,
        /** Nested values, which have no shorthand. */
        NESTED;

        /** Whether several lines of shorthand add up; otherwise the last one counts. */
        public boolean repeats() {
            return this == WORDS || this == AMOUNTS || this == PAIRS || this == EXTENSIONS || this == STRESSES;
        }
    }

    private final String name;
    private final Type type;
    private final String label;

    // These change only in a fresh copy.
    private String meaning;
    private String alias;
    private String title;
    private boolean required;
    private @Nullable Field field;
    private String fallback = "";
    private List<String> words = List.of();
    private long least;
    private long most;
    private @Nullable ExtensionPoint<?> point;

    private Key(String name, Type type, String label, String meaning) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.meaning = meaning;
        StringBuilder dashed = new StringBuilder();
        for (char c : name.substring(name.lastIndexOf('.') + 1).toCharArray()) {
            dashed.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
        }
        this.alias = type == Type.NESTED || type == Type.FILE ? "" : dashed.toString();
        this.title =
                Character.toUpperCase(dashed.charAt(0)) + dashed.substring(1).replace('-', ' ');
    }

    private Key copy() {
        Key copy = new Key(name, type, label, meaning);
        copy.alias = alias;
        copy.title = title;
        copy.required = required;
        copy.field = field;
        copy.fallback = fallback;
        copy.words = words;
        copy.least = least;
        copy.most = most;
        copy.point = point;
        return copy;
    }

    /**
     * Declares a key.
     *
     * @param name with the sections above it, such as {@code data.count}
     * @param label what stands for its value in help
     * @param meaning one line
     */
    public static Key of(String name, Type type, String label, String meaning) {
        return new Key(name, type, label, meaning);
    }

    /** Declares a whole number with its range. */
    public static Key whole(String name, long least, long most, String meaning) {
        Key key = of(name, Type.WHOLE, "N", meaning);
        key.least = least;
        key.most = most;
        return key;
    }

    /** Declares a choice of words. */
    public static Key choice(String name, List<String> words, String meaning) {
        Key key = of(name, Type.CHOICE, String.join("|", words), meaning);
        key.words = List.copyOf(words);
        return key;
    }

    /** Declares the choice of one installed extension, or of several. */
    public static Key extension(String name, ExtensionPoint<?> point, boolean several, String meaning) {
        Key key = several
                ? of(name, Type.EXTENSIONS, "NAME,NAME", meaning)
                : of(name, Type.EXTENSION, "NAME[,OPTION=VALUE]", meaning);
        key.point = point;
        return key;
    }

    /** Declares nested values, with the field that a form takes them in. */
    public static Key nested(String name, Field field, String meaning) {
        return of(name, Type.NESTED, "", meaning).withField(field);
    }

    /** With the field that a form takes its pairs or nested values in. */
    public Key withField(Field entered) {
        Key copy = copy();
        copy.field = entered;
        return copy;
    }

    /** With another title than its name gives. */
    public Key titled(String words) {
        Key copy = copy();
        copy.title = words;
        return copy;
    }

    /** As one that an analysis cannot do without, or can. */
    public Key required(boolean needed) {
        Key copy = copy();
        copy.required = needed;
        return copy;
    }

    /** With a value that holds where none is given. */
    public Key withDefault(String value) {
        Key copy = copy();
        copy.fallback = value;
        return copy;
    }

    /** With another short name. */
    public Key withAlias(String shortName) {
        Key copy = copy();
        copy.alias = shortName;
        return copy;
    }

    /** Without a short name, so that only a study gives it. */
    public Key withoutAlias() {
        return withAlias("");
    }

    /** With other words, for an analysis in which it means something narrower. */
    public Key withMeaning(String line) {
        Key copy = copy();
        copy.meaning = line;
        return copy;
    }

    /** Its name, with dots between its sections. */
    public String name() {
        return name;
    }

    /** Its sections, and then itself. */
    public List<String> path() {
        return List.of(name.split("\\.", -1));
    }

    /** What a value looks like. */
    public Type type() {
        return type;
    }

    /** What a form calls it. */
    public String title() {
        return title;
    }

    /** Whether a form should choose a value before its user does. */
    public boolean isRequired() {
        return required;
    }

    /** How a form takes its pairs or nested values. */
    public Optional<Field> field() {
        return Optional.ofNullable(field);
    }

    /** What stands for its value in help. */
    public String label() {
        return label;
    }

    /** One line for the help. */
    public String meaning() {
        return meaning;
    }

    /** A short name with dashes that is unique within an analysis, such as {@code start-date}. A flag is named by it. */
    public Optional<String> alias() {
        return alias.isEmpty() ? Optional.empty() : Optional.of(alias);
    }

    /** The value that holds where none is given. */
    public Optional<String> fallback() {
        return fallback.isEmpty() ? Optional.empty() : Optional.of(fallback);
    }

    /** The words of a {@link Type#CHOICE}. */
    public List<String> words() {
        return words;
    }

    /** The least {@link Type#WHOLE} number. */
    public long least() {
        return least;
    }

    /** The greatest {@link Type#WHOLE} number. */
    public long most() {
        return most;
    }

    /** The kind of extension that it names. */
    public Optional<ExtensionPoint<?>> point() {
        return Optional.ofNullable(point);
    }

    /** Itself, for a notice's mend. */
    public Setting setting() {
        return Setting.of(name);
    }

    /** Itself with a value, for a notice's mend. */
    public Setting setting(String value) {
        return Setting.of(name, value);
    }
}
