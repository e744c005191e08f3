package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a coefficient multiplies: nothing for an intercept, one part for a slope, and two for an interaction.
 *
 * @param name as it follows the parameter's in a coefficient's name
 */
record Term(String name, List<Part> parts) {
    static final Term INTERCEPT = new Term("intercept", List.of());

    /** A factor's term, or for a category whether it is at this level. */
    record Part(int place, Factor factor, int level) {
        double value(double code) {
            if (level < 0) {
                return factor.term(code);
            }
            return code == level ? 1 : 0;
        }
    }

    /** One for a number, and one for each of a category's levels but the first. */
    static List<Term> of(int place, Factor factor) {
        return factor.isCategory()
                ? IntStream.range(1, factor.levels().size())
                        .mapToObj(level -> new Term(
                                factor.name() + "=" + factor.levels().get(level),
                                List.of(new Part(place, factor, level))))
                        .toList()
                : List.of(new Term(factor.name(), List.of(new Part(place, factor, -1))));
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
        double product = 1;
        for (int i = 0; i < parts.size(); i++) {
            product *= parts.get(i).value(codes[parts.get(i).place]);
        }
        return product;
    }
}
