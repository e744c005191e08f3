package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a coefficient multiplies: nothing for an intercept, one part for a slope, and two for an interaction.
 *
 * @param name as it follows the parameter's in a coefficient's name
 * @param isOfRelation whether the coefficient is a parameter of the relation, and so multiplies nothing
 */
record Term(String name, List<Part> parts, boolean isOfRelation) {
    static final Term INTERCEPT = new Term("intercept", List.of());

    Term(String name, List<Part> parts) {
        this(name, parts, false);
    }

    /** A factor's term, or for a category whether it is at this level. */
    record Part(int place, Factor factor, int level) {
        double value(double code) {
            if (level < 0) {
                return factor.term(code);
            }
            return code == level ? 1 : 0;
        }
    }

    /** One for each of a category's levels but the first. One for a number, and then one for each of its relation's parameters. */
    static List<Term> of(int place, Factor factor) {
        if (factor.isCategory()) {
            return IntStream.range(1, factor.levels().size())
                    .mapToObj(level -> new Term(
                            factor.name() + "=" + factor.levels().get(level), List.of(new Part(place, factor, level))))
                    .toList();
        }
        List<Part> own = List.of(new Part(place, factor, -1));
        return Stream.concat(
                        Stream.of(new Term(factor.name(), own)),
                        factor.relation().parameters().stream()
                                .map(parameter -> new Term(factor.name() + "." + parameter, own, true)))
                .toList();
    }

    /** The products of two named stresses' terms. */
    static List<Term> products(List<Factor> factors, List<String> pair) {
        List<String> names = factors.stream().map(Factor::name).toList();
        for (String name : pair) {
            if (!names.contains(name)) {
                throw Notice.of(
                                "unknown-name",
                                "'interactions' names '" + name + "', which is no stress of this model.")
                        .about("interactions")
                        .mend(
                                names.isEmpty()
                                        ? List.of("Declare it with ", Setting.of("stresses", name, "RELATION"), ".")
                                        : Words.suggest(name, names))
                        .badInput();
            }
        }
        pair.forEach(name -> Combinations.check(
                Feature.INTERACTION,
                factors.get(names.indexOf(name)).isPlain() ? Set.of() : Set.of(Feature.GENERAL_RELATION),
                name));
        int one = names.indexOf(pair.get(0));
        int other = names.indexOf(pair.get(1));
        if (one == other && factors.get(one).isCategory()) {
            throw Notice.of("bad-stress", "'" + pair.get(0) + "' is a category, so it has no square.")
                    .about("interactions")
                    .mend("Each of its levels has a coefficient already.")
                    .badInput();
        }
        return of(one, factors.get(one)).stream()
                .flatMap(left -> of(other, factors.get(other)).stream()
                        .map(right ->
                                new Term(left.name + "*" + right.name, List.of(left.parts.get(0), right.parts.get(0)))))
                .toList();
    }

    /** At a condition's encoded values. */
    double value(double[] codes) {
        double product = isOfRelation ? 0 : 1;
        for (int i = 0; i < parts.size(); i++) {
            product *= parts.get(i).value(codes[parts.get(i).place]);
        }
        return product;
    }
}
