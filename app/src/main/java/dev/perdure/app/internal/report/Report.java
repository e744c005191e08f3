package dev.perdure.app.internal.report;

import com.samskivert.mustache.Mustache;
import dev.perdure.app.internal.chart.Chart;
import dev.perdure.app.internal.chart.ChartDrawing;
import dev.perdure.app.internal.chart.Svg;
import dev.perdure.app.internal.output.Json;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Page;
import dev.perdure.app.internal.output.Tree;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One self-contained page: the answer, plots, tables, warnings and provenance. */
public final class Report {
    private static final int MOST_ROWS = 300;

    private Report() {}

    public static String html(Outcome outcome, List<Chart> charts) {
        Page page = outcome.page();
        Map<String, Object> provenance = outcome.provenance();
        List<String> origin = new ArrayList<>(List.of("Perdure " + provenance.get("version") + ", with the plugins "
                + String.valueOf(provenance.get("plugins"))
                        .replaceAll("[{}]", "")
                        .replace('=', ' ') + ". Seed " + provenance.get("seed") + "."));
        if (provenance.get("dataSha256") instanceof String hash) {
            origin.add("SHA-256 of the data: " + hash);
        }
        String study = provenance.get("study") instanceof Map<?, ?> keys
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
                charts.stream()
                        .map(chart -> Map.of("svg", ChartDrawing.svg(chart), "caption", chart.caption()))
                        .toList(),
                "blocks",
                page.blocks().stream().map(Report::block).toList(),
                "hasWarnings",
                !outcome.warnings().isEmpty(),
                "warningCount",
                Words.count(outcome.warnings().size(), "warning"),
                "warnings",
                outcome.warnings().stream().map(Warning::message).toList(),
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

    private static Map<String, Object> block(Page.Block block) {
        if (block instanceof Page.Grid grid) {
            List<List<String>> rows =
                    new ArrayList<>(grid.rows().stream().limit(MOST_ROWS).toList());
            if (grid.rows().size() > MOST_ROWS) {
                rows.add(List.of("(" + (grid.rows().size() - MOST_ROWS) + " more: see --csv)"));
            }
            return Tree.map(
                    "isTable",
                    true,
                    "wide",
                    grid.header().size() > 4,
                    "header",
                    grid.header(),
                    "rows",
                    rows.stream()
                            .map(row -> Map.of(
                                    "cells",
                                    IntStream.range(0, row.size())
                                            .mapToObj(c -> Map.of(
                                                    "label", grid.header().get(c), "text", row.get(c)))
                                            .toList()))
                            .toList());
        }
        return Tree.map("isTable", false, "text", ((Page.Text) block).text());
    }
}
