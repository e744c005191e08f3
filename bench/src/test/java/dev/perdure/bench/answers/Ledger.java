package dev.perdure.bench.answers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Which numbers of one result were checked, and what was wrong. */
final class Ledger {
    enum Rigour {
        UNCHECKED,
        ROUGH,
        CHECKED
    }

    final Json result;
    private final String name;
    private final List<String> faults;
    private final Map<String, Rigour> claims = new HashMap<>();

    Ledger(String name, Json result, List<String> faults) {
        this.name = name;
        this.result = result;
        this.faults = faults;
    }

    void claim(Json number, Rigour rigour) {
        claims.merge(number.path(), rigour, BinaryOperator.maxBy(Comparator.<Rigour>naturalOrder()));
    }

    void fault(Json place, String format, Object... values) {
        Object printed = place.value() instanceof Double || !place.isPresent() ? place.value() : "given";
        faults.add(name + ": " + place.path() + " is " + printed + "; " + String.format(Locale.ROOT, format, values));
    }

    /** Claims nothing if the judge has no value. */
    void near(Json number, double expected, double tolerance, Rigour rigour) {
        if (Double.isFinite(expected) && Double.isFinite(tolerance)) {
            claim(number, rigour);
            if (!(Math.abs(number.number() - expected) <= tolerance)) {
                fault(number, "the judge has %.6g within %.2g", expected, tolerance);
            }
        }
    }

    void equal(Json number, double expected) {
        near(number, expected, 1e-7 * Math.abs(expected) + 1e-12, Rigour.CHECKED);
    }

    /** Counts every number by its key, with places in lists and the study's own names left out. */
    void count(Map<Rigour, Map<String, Integer>> counts) {
        result.numbers().forEach(number -> {
            String key = number.path()
                    .replaceAll("#\\d+", "")
                    .replaceAll("^(provenance|fitted)\\..*", "$1")
                    .replaceAll("(coefficients|parameters|derived|priors|causes)\\.[^.]+", "$1.*")
                    .replaceAll("(?i)(lower|upper)$", "bound");
            counts.computeIfAbsent(claims.getOrDefault(number.path(), Rigour.UNCHECKED), rigour -> new TreeMap<>())
                    .merge(key, 1, Integer::sum);
        });
    }
}
