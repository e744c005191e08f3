package dev.perdure.bench.answers;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One choice of one feature. The first of each feature is its plainest. */
enum Level {
    LIVES("data"),
    REPAIRS("data"),
    GAMMA("data"),
    WIENER("data"),
    INVERSE_GAUSSIAN("data"),
    PATHS("data"),
    DESTRUCTIVE("data"),
    COMPLETE("watching"),
    CENSORED("watching"),
    INSPECTED("watching"),
    LATE_ENTRY("watching"),
    WINDOWS("watching"),
    SPANS("watching"),
    PLAIN_MODEL("model"),
    CAUSES("model"),
    OUTSIDE_MODEL("model"),
    POWER_CLOCK("model"),
    LOG_RESPONSE("model"),
    SATURATING("model"),
    NO_STRESS("stresses"),
    ONE_STRESS("stresses"),
    TWO_STRESSES("stresses"),
    CONSTANT_TEST("test"),
    STEPPED_TEST("test"),
    CYCLED_TEST("test"),
    CONSTANT_USE("use"),
    STEPPED_USE("use"),
    SEASONS("use"),
    DUTY_CYCLE("use"),
    NO_GROUPS("random"),
    LOTS("random"),
    NESTED("random"),
    OWN_PACES("random"),
    RANDOM_STARTS("random"),
    IGNORED_PACES("random"),
    NOTHING_KNOWN("known"),
    PRIOR("known"),
    ENERGY_PRIOR("known"),
    FIXED_ENERGY("known"),
    THRESHOLD("failure"),
    FAILURE_LEVEL("failure"),
    FAILURE_SHARE("failure"),
    NEVER_REACHED("failure"),
    NEW("age"),
    AGED("age"),
    TWO_SIDED("sides"),
    LOWER("sides"),
    UPPER("sides"),
    WALD("bounds"),
    LIKELIHOOD("bounds"),
    BOOTSTRAP("bounds"),
    CALIBRATED("bounds"),
    AUTO("bounds"),
    FIT("asked"),
    PREDICT("asked"),
    FORECAST("asked"),
    COMPARE("asked"),
    VERSUS("asked"),
    WITHOUT("asked"),
    GOODNESS("asked"),
    ACCELERATE("asked"),
    MAINTAIN("asked");

    private static final Set<Level> PROCESSES = EnumSet.of(GAMMA, WIENER, INVERSE_GAUSSIAN);
    private static final Set<Level> CURVES = EnumSet.of(PATHS, DESTRUCTIVE);
    private static final Set<Level> WEAR = EnumSet.range(GAMMA, DESTRUCTIVE);
    private static final Set<Level> EVENTS = EnumSet.of(LIVES, REPAIRS);
    private static final Set<Level> STRESSED = EnumSet.of(ONE_STRESS, TWO_STRESSES);

    private static final Set<Level> PRIORS = EnumSet.of(PRIOR, ENERGY_PRIOR);
    private static final Set<Level> REFITS = EnumSet.of(LIKELIHOOD, BOOTSTRAP, CALIBRATED);
    private static final Set<Level> INTEGRALS = EnumSet.of(PATHS, LOTS, NESTED, OWN_PACES, RANDOM_STARTS);

    final String feature;

    Level(String feature) {
        this.feature = feature;
    }

    /** It has a meaning only beside one of these, which are of one feature; empty if it always has. */
    private Set<Level> needs() {
        return switch (this) {
            case WINDOWS, SPANS -> EnumSet.of(REPAIRS);
            case CENSORED, INSPECTED, LATE_ENTRY, CAUSES, OUTSIDE_MODEL -> EVENTS;
            case POWER_CLOCK, FAILURE_LEVEL, FAILURE_SHARE -> WEAR;
            case LOG_RESPONSE, SATURATING, RANDOM_STARTS -> CURVES;
            case OWN_PACES, IGNORED_PACES -> EnumSet.range(REPAIRS, INVERSE_GAUSSIAN);
            case STEPPED_TEST, CYCLED_TEST, STEPPED_USE, SEASONS, DUTY_CYCLE, ENERGY_PRIOR, FIXED_ENERGY, ACCELERATE ->
                STRESSED;
            case WITHOUT -> EnumSet.of(CAUSES);
            case NEVER_REACHED -> EnumSet.of(SATURATING);
            // A posterior has bounds of its own.
            case LIKELIHOOD, BOOTSTRAP, CALIBRATED, AUTO -> EnumSet.of(NOTHING_KNOWN, FIXED_ENERGY);
            default -> Set.of();
        };
    }

    /** Whether one study can have both. */
    boolean goesWith(Level other) {
        return this == other || (!feature.equals(other.feature) && allows(other) && other.allows(this));
    }

    private boolean allows(Level other) {
        Set<Level> needs = needs();
        return needs.contains(other) || needs.stream().noneMatch(need -> need.feature.equals(other.feature));
    }

    /** Whether the pair gets a plain study of its own: a refusal would hide other pairs, and a slow one slow them. */
    boolean standsApartFrom(Level other) {
        return switch (this) {
            case FORECAST ->
                WEAR.contains(other) || EnumSet.of(LIKELIHOOD, CALIBRATED).contains(other);
            case CYCLED_TEST -> EnumSet.of(INVERSE_GAUSSIAN, CALIBRATED).contains(other);
            case COMPARE -> PRIORS.contains(other);
            case VERSUS -> other == REPAIRS;
            case MAINTAIN ->
                Stream.of(EnumSet.range(STEPPED_USE, DUTY_CYCLE), INTEGRALS, PROCESSES)
                        .anyMatch(levels -> levels.contains(other));
            case GOODNESS ->
                Stream.of(EnumSet.range(REPAIRS, DESTRUCTIVE), PRIORS, INTEGRALS)
                        .anyMatch(levels -> levels.contains(other));
            case STEPPED_USE, SEASONS, DUTY_CYCLE ->
                PRIORS.contains(other)
                        || INTEGRALS.contains(other)
                        || EnumSet.of(WIENER, INVERSE_GAUSSIAN, CALIBRATED).contains(other);
            case GAMMA, WIENER, INVERSE_GAUSSIAN -> PRIORS.contains(other) || REFITS.contains(other);
            default -> INTEGRALS.contains(this) && (PRIORS.contains(other) || REFITS.contains(other));
        };
    }

    boolean isProcess() {
        return PROCESSES.contains(this);
    }

    /** From labels with commas between them. */
    static Set<Level> named(String labels) {
        return Stream.of(labels.split(","))
                .filter(label -> !label.isEmpty())
                .map(label -> valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_')))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Level.class)));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static List<List<Level>> byFeature() {
        return List.copyOf(Arrays.stream(values())
                .collect(Collectors.groupingBy(level -> level.feature, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
