package dev.perdure.analysis;

import dev.perdure.api.Setting;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What an analysis found, typed and in every form that it can be shown in. Immutable, and implemented by Perdure alone.
 *
 * @param <T> the findings
 */
public interface Result<T> {
    /** The findings. */
    T value();

    /** What the reader should know. */
    List<Warning> warnings();

    /** The same result with these warnings before its own. */
    Result<T> withWarnings(List<Warning> first);

    /** The same result, with the settings that it advises worded this way instead of as a study's keys. */
    Result<T> worded(Function<Setting, String> wording);

    /** As JSON, with its warnings and provenance. */
    String json();

    /** In words and tables, as plain text. The warnings are not part of it. */
    String summary();

    /** Its plots, which are worked out when first asked for. */
    List<Plot> plots();

    /** The values behind one of its plots' marks. */
    List<Trace> traces(Plot plot);

    /** The summary's words and tables, with long tables cut short as in the report. */
    Outline outline();

    /** One self-contained HTML page with the answer, plots, tables, warnings and provenance. */
    String report();

    /** The JSON's tables as CSV, by name. */
    Map<String, String> tables();

    /** The text of one of its analysis's {@link Analysis#exports()}. */
    String export(String name);

    /** Writes the JSON, whole or not at all, and never over an input. That of a fit can be opened again. */
    void save(Path file);

    /** Writes the report, whole or not at all, and never over an input. */
    void saveReport(Path file);
}
