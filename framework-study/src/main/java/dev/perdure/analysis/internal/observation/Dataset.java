package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Observations and how they were read.
 *
 * @param study the study, with what the headers showed of the stresses' units
 * @param file the file's name
 * @param sha256 its hash, which may still be in the making
 * @param sheet the workbook's sheet, or an empty string
 * @param kind what was observed
 * @param observations the rows
 * @param timeUnit what their times count, or an empty string
 * @param columns each role's column
 * @param notes what else the reader should know of how it was read
 * @param edits how its rows differ from those of the file
 * @param slip a cell that its neighbours make very unlikely
 * @param skippedRows the bad rows that the user chose to leave out
 * @param warnings doubts about the reading
 */
public record Dataset(
        Study study,
        String file,
        Supplier<String> sha256,
        String sheet,
        ObservationHandler kind,
        Observations observations,
        String timeUnit,
        Map<String, String> columns,
        List<String> notes,
        List<Edit> edits,
        Optional<Outlier> slip,
        long skippedRows,
        List<Warning> warnings) {

    /** The units in words. */
    public String counts() {
        return kind.counts(observations);
    }

    public boolean isFromDates() {
        return columns.containsKey(Role.END_DATE.word());
    }

    /** Says what was read, and how. */
    public void addTo(Page page) {
        List<String> roles = new ArrayList<>();
        columns.forEach((role, column) -> roles.add(role + " = " + column));
        page.text("Data: " + file + (sheet.isEmpty() ? "" : ", sheet " + sheet) + ": "
                + counts()
                + (skippedRows > 0 ? "; " + Words.count(skippedRows, "bad row") + " left out." : "."));
        page.text(((roles.isEmpty() ? "" : "Columns: " + String.join(", ", roles) + ". ") + String.join(" ", notes))
                .strip());
        edits.forEach(edit -> page.text(edit.text()));
    }
}
