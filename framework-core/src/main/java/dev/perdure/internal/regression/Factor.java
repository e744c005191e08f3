package dev.perdure.internal.regression;

import dev.perdure.api.Covariate;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.StressRelation;
import dev.perdure.curve.StressScale;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import dev.perdure.study.Stress;
import dev.perdure.study.Warning;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A stress with its relation built, its unit settled and, for a category, its levels known. */
public final class Factor {
    private static final Pattern KELVIN =
            Pattern.compile("kelvin|[(\\[]\\s*°?k\\s*[)\\]]|°\\s*k\\b|\u212a|[ _.-]k$|^temp(erature)?k$|deg\\.? ?k\\b");
    private static final Pattern FAHRENHEIT = Pattern.compile(
            "fahrenheit|[(\\[]\\s*f\\s*[)\\]]|[°º]\\s*f\\b|℉|[ _.-]f$|^temp(erature)?f$|deg(rees|\\.)? ?f\\b");
    private static final Pattern CELSIUS = Pattern.compile(
            "celsius|centigrade|[(\\[]\\s*c\\s*[)\\]]|[°º]\\s*c\\b|℃|[ _.-]c$|^temp(erature)?c$|deg(rees|\\.)? ?c\\b");

    /** Few tests are all hotter than this in Celsius, and few colder in kelvin. */
    private static final double LOOKS_LIKE_KELVIN = 260;

    /** A value between two is found to its last digits. */
    private static final double ROUNDING = 1e-14;

    private final Stress stress;
    private final StressRelation relation;
    private final List<String> levels;
    private final Optional<Stress.Unit> unit;
    private final double shift;
    private final double scale;
    private final boolean isPlain;
    private final boolean isRead;

    /** A stress on the scale of the covariate as which it is read. */
    public Factor(Stress stress, Covariate covariate) {
        this(stress, covariate.scale(), List.of(), true);
    }

    public Factor(Stress stress, StressRelation relation, List<String> levels) {
        this(stress, relation, levels, false);
    }

    private Factor(Stress stress, StressRelation relation, List<String> levels, boolean isRead) {
        this.isRead = isRead;
        this.stress = stress;
        this.relation = relation;
        this.levels = levels;
        this.isPlain = relation.covariates().isEmpty() && relation.parameters().isEmpty();
        this.unit = stress.unit().or(() -> unitIn(stress.name()));
        Stress.Unit inForce = unit.orElse(Stress.Unit.CELSIUS);
        if (isTemperature() && inForce == Stress.Unit.PERCENT) {
            throw Notice.of(
                            "bad-stress",
                            "The stress '" + name() + "' is a temperature, so its unit is C, K or F, not percent.")
                    .about("stresses")
                    .badInput();
        }
        Stress.Unit degrees = isTemperature() ? inForce : Stress.Unit.KELVIN;
        shift = switch (degrees) {
            case KELVIN -> 0;
            case FAHRENHEIT -> 459.67;
            default -> 273.15;
        };
        double degree = degrees == Stress.Unit.FAHRENHEIT ? 5.0 / 9 : 1;
        scale = inForce == Stress.Unit.PERCENT ? 0.01 : degree;
    }

    /** The unit that a name or a header shows, where it matters to the relation. */
    public Optional<Stress.Unit> unitIn(String header) {
        String lower = header.toLowerCase(Locale.ROOT).strip();
        if (!isTemperature()) {
            // Only a relation that takes nothing but shares has a use for "%" in a name.
            boolean sharesOnly =
                    !isCategory() && Double.isFinite(relation.term(0.5)) && !Double.isFinite(relation.term(50));
            return sharesOnly && (lower.contains("%") || lower.contains("percent"))
                    ? Optional.of(Stress.Unit.PERCENT)
                    : Optional.empty();
        }
        if (KELVIN.matcher(lower).find()) {
            return Optional.of(Stress.Unit.KELVIN);
        }
        if (FAHRENHEIT.matcher(lower).find()) {
            return Optional.of(Stress.Unit.FAHRENHEIT);
        }
        return CELSIUS.matcher(lower).find() ? Optional.of(Stress.Unit.CELSIUS) : Optional.empty();
    }

    public String name() {
        return stress.name();
    }

    public Stress stress() {
        return stress;
    }

    public StressRelation relation() {
        return relation;
    }

    public List<String> levels() {
        return levels;
    }

    public boolean isCategory() {
        return relation.domain() == StressRelation.Domain.CATEGORY;
    }

    public boolean isTemperature() {
        return relation.domain() == StressRelation.Domain.TEMPERATURE;
    }

    /** Whether it is on a covariate's scale, and not on a relation of its own. */
    public boolean isRead() {
        return isRead;
    }

    /** Whether its term is a known function of its own value alone. */
    public boolean isPlain() {
        return isPlain;
    }

    /** The unit, if the study or the name says. */
    public Optional<Stress.Unit> unit() {
        return unit;
    }

    /** The condition with this stress at a value. */
    public Condition addTo(Condition condition, double code) {
        if (!isTemperature()) {
            return isCategory() ? condition.and(name(), levels.get((int) code)) : condition.and(name(), code);
        }
        return condition.and(name(), code).withDegrees(name(), symbol());
    }

    /** Of a temperature's unit. */
    public String symbol() {
        return switch (unit.orElse(Stress.Unit.CELSIUS)) {
            case KELVIN -> "K";
            case FAHRENHEIT -> "°F";
            default -> "°C";
        };
    }

    /** The term of a value in the user's unit; not finite where the value is impossible. */
    public double term(double value) {
        return relation.term(passed(value));
    }

    /** A value as a plugin gets it: a temperature in kelvin, and a percentage as a share. */
    public double passed(double value) {
        return (value + shift) * scale;
    }

    /** For a temperature, in the user's unit. */
    public double absoluteZero() {
        return -shift;
    }

    /** The reverse of {@link #passed}. */
    public double stated(double passed) {
        return passed / scale - shift;
    }

    public double logLifeFactor(double value) {
        return relation.logLifeFactor(passed(value));
    }

    /** The value that lies a share of the way from low to high on the term's scale. */
    public double between(double low, double high, double share) {
        if (share <= 0 || share >= 1 || low == high) {
            return share <= 0 ? low : high;
        }
        double target = Linear.clamp(
                term(low) + share * (term(high) - term(low)),
                Math.min(term(low), term(high)),
                Math.max(term(low), term(high)));
        return Roots.between(value -> term(value) - target, low, high, ROUNDING * Math.abs(high - low));
    }

    /** The scale of its term, turned so that it rises over this range. */
    public StressScale scale(double low, double high) {
        double sign = term(high) < term(low) ? -1 : 1;
        return new StressScale(name(), stress.relation().name(), value -> sign * term(value));
    }

    /** Why a value is impossible, to follow its name in an error. */
    public String requirement() {
        return (isRead ? "The model" : "The relation '" + stress.relation().name() + "'") + " needs "
                + relation.requirement() + ".";
    }

    /** A user's value as a number, or as the place of its level. */
    public double code(Object value, String key) {
        if (isCategory()) {
            String level = value instanceof Double number ? Digits.exact(number) : value.toString();
            int place = levels.contains(level)
                    ? levels.indexOf(level)
                    : levels.stream().map(Factor::composed).toList().indexOf(composed(level));
            if (place < 0) {
                throw Notice.of("unknown-name", "'" + name() + "' has no level '" + level + "'.")
                        .about(key)
                        .mend(Words.suggest(level, levels))
                        .badInput();
            }
            return place;
        }
        if (!(value instanceof Double number)) {
            throw Notice.of("bad-value", "The stress '" + name() + "' is '" + value + "', which is not a number.")
                    .about(key)
                    .mend("For names, use the relation 'category'.")
                    .badInput();
        }
        if (!Double.isFinite(term(number))) {
            throw Notice.of("bad-value", "The stress '" + name() + "' is " + Digits.exact(number) + ".")
                    .about(key)
                    .mend(requirement())
                    .badInput();
        }
        return number;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** A warning if temperatures that are read as Celsius look like kelvin. */
    public Optional<Warning> unitWarning(double lowest) {
        if (!isTemperature() || unit.isPresent() || lowest <= LOOKS_LIKE_KELVIN) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(Notice.of(
                        "temperature-unit",
                        "Every value of '" + name() + "' is above 260, and they were read as Celsius.")
                .mend(
                        "If they are kelvin, say so: ",
                        new Setting("stresses", List.of(name(), "unit"), "K"),
                        ". The unit C confirms that they are not.")));
    }
}
