package dev.perdure.internal.data;

import dev.perdure.api.Notice;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbers names as they first appear, and sorts them at the end. */
public final class Levels {
    public static final int MOST = 200;

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    private final String what;
    private final int most;
    private final Map<String, Integer> codes = new HashMap<>();

    Levels(String what) {
        this(what, MOST);
    }

    Levels(String what, int most) {
        this.what = what;
        this.most = most;
    }

    /** Sorted: by value if every name is a number, so that 2 comes before 10, and otherwise as text. */
    public static List<String> sort(Collection<String> names) {
        boolean numbers = names.stream().allMatch(name -> NUMBER.matcher(name).matches());
        Comparator<String> asText = Comparator.naturalOrder();
        return names.stream()
                .distinct()
                .sorted(
                        numbers
                                ? Comparator.<String>comparingDouble(Double::parseDouble)
                                        .thenComparing(asText)
                                : asText)
                .toList();
    }

    int code(String name) {
        Integer code = codes.get(name);
        if (code == null) {
            if (codes.size() == most) {
                throw Notice.of(
                                "too-large",
                                "'" + what + "' has more than " + MOST + " different values, which is the limit.")
                        .mend("Group them, or check that this is the right column.")
                        .badInput();
            }
            code = codes.size();
            codes.put(name, code);
        }
        return code;
    }

    boolean isEmpty() {
        return codes.isEmpty();
    }

    /** The column recoded in sorted order, with the levels that it uses; a negative code stays. */
    Variable sorted(Column column, int size) {
        if (codes.isEmpty()) {
            return new Variable(column.snapshot(), List.of());
        }
        BitSet used = new BitSet();
        IntStream.range(0, size)
                .map(row -> (int) column.get(row))
                .filter(code -> code >= 0)
                .forEach(used::set);
        List<String> names = sort(
                codes.keySet().stream().filter(name -> used.get(code(name))).toList());
        double[] places = new double[codes.size()];
        IntStream.range(0, names.size()).forEach(place -> places[code(names.get(place))] = place);
        return new Variable(column.map(code -> code >= 0 ? places[(int) code] : code), names);
    }
}
