package dev.perdure.internal.nonparametric;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows that have the same value of every variable. */
public final class Strata {
    /** More than this are no longer groups that anyone compares. */
    private static final int MOST_GROUPS = 50;

    private Strata() {}

    public static List<int[]> of(Rows rows) {
        TreeMap<double[], IntStream.Builder> found = new TreeMap<>(Arrays::compare);
        Variable[] variables = rows.variables().values().toArray(new Variable[0]);
        for (int row = 0; row < rows.size(); row++) {
            double[] codes = new double[variables.length];
            for (int v = 0; v < codes.length; v++) {
                codes[v] = variables[v].values().get(row);
            }
            found.computeIfAbsent(codes, key -> IntStream.builder()).add(row);
            if (found.size() > MOST_GROUPS) {
                throw Notice.of("too-large", "The data has more than " + MOST_GROUPS + " groups, which is the limit.")
                        .about("by")
                        .mend("Name a column with fewer values: ", Setting.of("by", "COLUMN"), ".")
                        .badInput();
            }
        }
        return found.values().stream().map(members -> members.build().toArray()).toList();
    }

    public static String name(Rows rows, int[] members) {
        String name = rows.variables().values().stream()
                .map(variable -> variable.get(members[0]))
                .filter(value -> !value.equals(Double.NaN) && !value.equals(""))
                .map(value -> value instanceof Double number ? Digits.exact(number) : value.toString())
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? "all" : name;
    }
}
