package dev.perdure.analysis.internal.output;

import com.samskivert.mustache.Mustache;
import dev.perdure.analysis.Outline;
import dev.perdure.analysis.Plot;
import dev.perdure.analysis.internal.chart.Svg;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One self-contained page: the answer, plots, tables, warnings and provenance. */
final class Report {
    /** A label, an estimate and its two bounds fit on a phone's screen. */
    private static final int NARROW_COLUMNS = 4;

    private Report() {}

    static String html(
            Outline page,
            List<Plot> plots,
            List<Warning> warnings,
            Provenance provenance,
            Function<Setting, String> wording) {
        List<String> origin = new ArrayList<>(List.of("Perdure " + provenance.version() + ", with the plugins "
                + provenance.plugins().entrySet().stream()
                        .map(plugin -> plugin.getKey() + " " + plugin.getValue())
                        .collect(Collectors.joining(", "))
                + ". Seed " + provenance.seed() + "."));
        provenance.dataSha256().ifPresent(hash -> origin.add("SHA-256 of the data: " + hash));
        String study = provenance.study() instanceof Map<?, ?> keys
                ? keys.entrySet().stream()
                        .map(entry -> entry.getKey() + ": "
                                + Json.of(entry.getValue()).strip().replaceAll("\n *", " "))
                        .collect(Collectors.joining("\n"))
                : "";
        Map<String, Object> values = Tree.map(
                "title",
                page.title(),
                "answer",
                page.answer(),
                "hasAnswer",
                !page.answer().isEmpty(),
                "plots",
                plots.stream()
                        .map(plot -> Map.of("svg", plot.svg(), "caption", plot.caption()))
                        .toList(),
                "blocks",
                page.passages().stream().map(Report::block).toList(),
                "hasWarnings",
                !warnings.isEmpty(),
                "warningCount",
                Words.count(warnings.size(), "warning"),
                "warnings",
                warnings.stream()
                        .map(warning -> warning.notice().message(wording))
                        .toList(),
                "provenance",
                origin,
                "study",
                study);
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(Report.class.getResourceAsStream("report.html")), StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .withEscaper(Svg::escape)
                    .compile(template)
                    .execute(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> block(Outline.Passage table) {
        if (!table.header().isEmpty()) {
            return Tree.map(
                    "isTable",
                    true,
                    "wide",
                    table.header().size() > NARROW_COLUMNS,
                    "header",
                    table.header(),
                    "rows",
                    table.rows().stream()
                            .map(row -> Map.of(
                                    "cells",
                                    IntStream.range(0, row.size())
                                            .mapToObj(c -> Map.of(
                                                    "label", table.header().get(c), "text", row.get(c)))
                                            .toList()))
                            .toList());
        }
        return Tree.map("isTable", false, "text", table.text());
    }
}
