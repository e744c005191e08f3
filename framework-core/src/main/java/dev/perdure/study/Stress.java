package dev.perdure.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stress or other explanatory variable, and how it enters the model. */
public final class Stress {
    /** The unit of a stress, where the relation needs to know. */
    public enum Unit {
        /** Degrees Celsius. */
        CELSIUS,
        /** Kelvin. */
        KELVIN,
        /** Degrees Fahrenheit. */
        FAHRENHEIT,
        /** Hundredths, such as 85 for a relative humidity of 0.85. */
        PERCENT
    }

    private final String name;
    private final Choice relation;
    private final List<String> affects;
    private final @Nullable Unit unit;

    private Stress(String name, Choice relation, List<String> affects, @Nullable Unit unit) {
        this.name = name;
        this.relation = relation;
        this.affects = affects;
        this.unit = unit;
    }

    /** A stress that moves the model's accelerated parameters through the named relation. */
    public static Stress of(String name, String relation) {
        return of(name, Choice.of(relation));
    }

    /** The same, for a relation with options. */
    public static Stress of(String name, Choice relation) {
        return new Stress(name, relation, List.of(), null);
    }

    /** Under another relation, with all else the same. */
    public Stress under(Choice other) {
        return new Stress(name, other, affects, unit);
    }

    /** Moving these parameters instead. */
    public Stress affecting(List<String> parameters) {
        return new Stress(name, relation, List.copyOf(parameters), unit);
    }

    /** In this unit. Without one, a temperature is in the unit that its name shows, or else in Celsius. */
    public Stress in(Unit newUnit) {
        return new Stress(name, relation, affects, newUnit);
    }

    /** The name, which is that of its column. */
    public String name() {
        return name;
    }

    /** The relation. */
    public Choice relation() {
        return relation;
    }

    /** The parameters that it moves; empty for the model's accelerated ones. */
    public List<String> affects() {
        return affects;
    }

    /** The unit, if one was stated. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }
}
