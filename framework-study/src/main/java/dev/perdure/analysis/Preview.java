package dev.perdure.analysis;

import dev.perdure.api.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a study's data is read, as far as it can be. A file whose reading is refused still shows its cells.
 *
 * @param file the file's name
 * @param columns every column, in order
 * @param rows the first rows, and then any later ones that a notice is about
 * @param codes the first codes of the status column, each with the key that would list it; empty where none does
 * @param counts the numbers of units, failures and survivors in words; empty after a refusal
 * @param timeUnit what the times count; empty if that is not known
 * @param notes what else was found, such as the workbook's sheet
 * @param doubts the warnings
 * @param refusal why the data cannot be used as it is
 */
public record Preview(
        String file,
        List<Heading> columns,
        List<Excerpt> rows,
        Map<String, String> codes,
        String counts,
        String timeUnit,
        List<String> notes,
        List<Notice> doubts,
        Optional<Notice> refusal) {
    /**
     * A column.
     *
     * @param label its header, or its number
     * @param name what a study calls it: its number where its header is not unique
     * @param key the key that names it, such as {@code data.count}; empty for a stress, or if it has no role
     * @param stress the stress that it holds; empty if none
     * @param relation the likeliest relation, were it a stress
     * @param looksLikeStress whether its header suggests a test condition
     */
    public record Heading(
            String label, String name, String key, String stress, String relation, boolean looksLikeStress) {}

    /**
     * A row.
     *
     * @param line its number in the file
     * @param cells its text
     * @param faults the notices about it, by column from 0; at -1 for the whole row
     */
    public record Excerpt(int line, List<String> cells, Map<Integer, Notice> faults) {}
}
