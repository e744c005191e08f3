package dev.perdure.internal.data;

import java.util.List;

/**
 * One stress's column.
 *
 * @param values its numbers, or for a category the places of its levels
 * @param levels a category's levels, sorted; empty for numbers
 */
public record Variable(Column values, List<String> levels) {
    /** A row's {@link Double} or {@link String}. */
    public Object get(int row) {
        return levels.isEmpty() ? (Object) values.get(row) : levels.get((int) values.get(row));
    }
}
