package dev.perdure.study;

import dev.perdure.internal.shared.text.Digits;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values of the stresses at one place, in the user's units; also the {@code site}, for a model with sites. */
public final class Condition {
    /** The condition of a model without stresses. */
    public static final Condition NONE = new Condition(Map.of(), Map.of(), null);

    private final Map<String, Object> values;
    private final Map<String, String> symbols;

    private final @Nullable Profile profile;

    private Condition(Map<String, Object> values, Map<String, String> symbols, @Nullable Profile profile) {
        this.profile = profile;
        this.symbols = symbols;
        this.values = Collections.unmodifiableMap(values);
    }

    /** One stress at a value. */
    public static Condition of(String stress, double value) {
        return NONE.and(stress, value);
    }

    /** One category, or the site, at a level. */
    public static Condition of(String stress, String level) {
        return NONE.and(stress, level);
    }

    /** With another stress. */
    public Condition and(String stress, double value) {
        return with(stress, value);
    }

    /** With another category, or the site. */
    public Condition and(String stress, String level) {
        return with(stress, level);
    }

    private Condition with(String stress, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        more.put(stress, value);
        return new Condition(more, symbols, profile);
    }

    /** The same condition, whose text gives this temperature with a symbol such as °C. */
    public Condition withDegrees(String stress, String symbol) {
        Map<String, String> more = new HashMap<>(symbols);
        more.put(stress, symbol);
        return new Condition(values, more, profile);
    }

    /** With the stresses that a profile sets. Its name joins the {@link #values()}, under {@code profile}. */
    public Condition under(Profile changing) {
        return new Condition(with("profile", changing.name()).values, symbols, changing);
    }

    /** The profile that it follows, if its stress changes with time. */
    public Optional<Profile> profile() {
        return Optional.ofNullable(profile);
    }

    /** Each stress's {@link Double} or {@link String}. */
    public Map<String, Object> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condition that && values.equals(that.values) && Objects.equals(profile, that.profile);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        values.forEach((name, value) -> text.add(label(name)
                + (value instanceof Double number ? Digits.of(number, 5) : value)
                + (symbols.containsKey(name) ? " " + symbols.get(name) : "")));
        return text.toString();
    }

    private String label(String name) {
        // A lone temperature needs no name.
        if (symbols.size() == 1 && symbols.containsKey(name)) {
            return "";
        }
        return name + (profile != null && name.equals("profile") ? " " : " = ");
    }
}
