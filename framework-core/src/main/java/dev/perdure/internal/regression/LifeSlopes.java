package dev.perdure.internal.regression;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads {@code energy:STRESS} and {@code exponent:STRESS}. Where the stress accelerates several parameters, as it does each
 * cause's, such a name is of them all, and {@code energy[CAUSE]:STRESS} or {@code energy[PARAMETER]:STRESS} of one.
 */
public final class LifeSlopes {
    private static final List<String> WORDS = List.of("energy", "exponent");
    private static final Pattern NAME = Pattern.compile("(" + String.join("|", WORDS) + ")(\\[.*])?:.*");

    private final Regression regression;

    public LifeSlopes(Regression regression) {
        this.regression = regression;
    }

    /** Whether a user's name is meant for one. The model's own names win. */
    public boolean isName(String name) {
        return NAME.matcher(name).matches()
                && !regression.layout().names().contains(name)
                && !regression.parameterNames().contains(name);
    }

    /** Those of that name. Throws {@link InputException}, about that key, if the model has none. */
    public List<LifeSlope> named(String name, String key) {
        List<LifeSlope> found = candidates()
                .filter(c -> name.equals(sharedName(c)) || name.equals(ownName(c)))
                .mapToObj(c -> of(c).orElseThrow(() -> noOneValue(c, name, key)))
                .toList();
        if (found.isEmpty()) {
            throw unknown(name, key);
        }
        return found;
    }

    /** The name to advise for a coefficient: that of its energy or exponent if it has one, and otherwise its own. */
    public String advised(int coefficient) {
        return of(coefficient).map(LifeSlope::name).orElse(regression.name(coefficient));
    }

    /** The same for one that is to be fixed, with nothing else. */
    public String advisedToFix(int coefficient) {
        return of(coefficient)
                .filter(slope -> slope.elasticity().estimatedShapes().isEmpty())
                .map(LifeSlope::name)
                .orElse(regression.name(coefficient));
    }

    /** Fixes those among the stated values, where all else is fixed already. */
    void fix(Map<String, Double> stated, double[] fixed) {
        stated.forEach((name, value) -> {
            for (LifeSlope slope : isName(name) ? named(name, "fixed") : List.<LifeSlope>of()) {
                List<String> open = slope.elasticity().estimatedShapes().stream()
                        .map(regression.parameterNames()::get)
                        .toList();
                if (!open.isEmpty()) {
                    Combinations.check(
                            Feature.FIXED_LIFE_SLOPE,
                            Set.of(Feature.ESTIMATED_SHAPE),
                            name,
                            regression.name(slope.coefficient()),
                            Words.list(open));
                }
                if (!Double.isNaN(fixed[slope.coefficient()])) {
                    throw Notice.of("contradiction", "'" + slope.name() + "' is fixed twice, under two names.")
                            .about("fixed")
                            .mend("Keep one of the two.")
                            .badInput();
                }
                fixed[slope.coefficient()] = slope.coefficientFor(value, fixed);
            }
        });
    }

    private Optional<LifeSlope> of(int coefficient) {
        if (!isCandidate(coefficient) || interacts(coefficient)) {
            return Optional.empty();
        }
        String shared = sharedName(coefficient);
        boolean isAlone = candidates().filter(c -> sharedName(c).equals(shared)).count() == 1;
        String name = isAlone && isName(shared) ? shared : ownName(coefficient);
        return Elasticity.of(regression, regression.parameterOf(coefficient))
                .map(elasticity -> new LifeSlope(name, coefficient, elasticity));
    }

    private IntStream candidates() {
        return IntStream.range(0, regression.size()).filter(this::isCandidate);
    }

    /** Whether it is a stress's own slope on a life or a rate, under a relation that has a word for it. */
    private boolean isCandidate(int c) {
        Parameter.Acceleration acceleration = regression.layout().declared(c).acceleration();
        return regression.layout().isSlope(c)
                && regression.layout().term(c).equals(":" + factor(c).name())
                && word(c).isPresent()
                && (acceleration == Parameter.Acceleration.LOG_LIFE || acceleration == Parameter.Acceleration.LOG_RATE);
    }

    private Factor factor(int c) {
        return regression.factors().get(regression.factorOf(c));
    }

    private Optional<String> word(int c) {
        String printed = factor(c).relation().coefficientName().toLowerCase(Locale.ROOT);
        return WORDS.stream().filter(printed::contains).findFirst();
    }

    private boolean interacts(int c) {
        return regression.study().interactions().stream()
                .anyMatch(pair -> pair.contains(factor(c).name()));
    }

    private String sharedName(int c) {
        return word(c).orElseThrow() + regression.layout().term(c);
    }

    private String ownName(int c) {
        String parameter = regression.layout().declared(c).name();
        String owner = regression.causes().stream()
                .filter(cause -> parameter.endsWith("[" + cause + "]"))
                .findFirst()
                .orElse(parameter);
        return word(c).orElseThrow() + "[" + owner + "]" + regression.layout().term(c);
    }

    private InputException noOneValue(int c, String name, String key) {
        String why = interacts(c)
                ? "'" + factor(c).name() + "' is in an interaction"
                : "here the stress does not multiply all lives by one factor";
        return Notice.of("contradiction", "'" + key + "' names '" + name + "', which has no one value: " + why + ".")
                .about(key)
                .mend("Name the coefficient '" + regression.name(c) + "' instead.")
                .badInput();
    }

    private InputException unknown(String name, String key) {
        List<String> known = candidates()
                .mapToObj(c -> Stream.of(sharedName(c), advised(c)))
                .flatMap(names -> names.filter(this::isName))
                .distinct()
                .toList();
        return Notice.of(
                        "unknown-name",
                        "'" + key + "' names '" + name + "', which is no activation energy or exponent of this model.")
                .about(key)
                .mend(
                        known.isEmpty()
                                ? "An energy needs a stress under 'arrhenius' or 'eyring', and an exponent one under 'power', that multiplies life."
                                : Words.suggest(name, known))
                .badInput();
    }
}
