package dev.perdure.internal.data;

import java.util.List;
import java.util.Map;

/** The variables that name each row's groups. No stress can be called so. */
public final class GroupColumns {
    private static final String PREFIX = "(group";

    private GroupColumns() {}

    /** From 0 for the outermost. */
    public static String name(int depth) {
        return depth == 0 ? PREFIX + ")" : PREFIX + " " + (depth + 1) + ")";
    }

    public static boolean isOne(String variable) {
        return variable.startsWith(PREFIX);
    }

    /** Outermost first. */
    public static List<Variable> of(Rows rows) {
        return rows.variables().entrySet().stream()
                .filter(each -> isOne(each.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A row's groups, outermost first. */
    public static List<String> of(Rows rows, int row) {
        return of(rows).stream().map(column -> column.get(row).toString()).toList();
    }
}
