package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.data.Observations;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Observations and how they were read.
 *
 * @param study the study, with what the headers showed of the stresses' units
 * @param file the file's name
 * @param sha256 its hash, which may still be in the making
 * @param sheet the workbook's sheet, or an empty string
 * @param observations the rows
 * @param columns each role's column
 * @param notes what else the reader should know of how it was read
 * @param skippedRows the bad rows that the user chose to leave out
 * @param warnings doubts about the reading
 */
public record Dataset(
        Study study,
        String file,
        Supplier<String> sha256,
        String sheet,
        Observations observations,
        Map<String, String> columns,
        List<String> notes,
        long skippedRows,
        List<Warning> warnings) {
    private static final Pattern TIME_UNIT = Pattern.compile(
            "(?i)(?:kilo|mega)?cycles|hours|days|weeks|months|years|minutes|seconds|miles|(?<=[(\\[_ ]|^)(?:km|hrs?|h|min)(?=[)\\]]|$)");

    /** The unit of time, if the header shows it; otherwise an empty string. */
    public String timeUnit() {
        if (columns.containsKey("endDate")) {
            return study.choice(DataKeys.DATE_UNIT);
        }
        Matcher unit = TIME_UNIT.matcher(columns.getOrDefault("time", columns.getOrDefault("to", "")));
        return unit.find() ? unit.group().toLowerCase(Locale.ROOT) : "";
    }
}
