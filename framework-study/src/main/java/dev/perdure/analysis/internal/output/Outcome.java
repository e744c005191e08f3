package dev.perdure.analysis.internal.output;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Outline;
import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Trace;
import dev.perdure.analysis.file.OutputFiles;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.ChartDrawing;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Result}. */
public final class Outcome<T> implements Result<T> {
    public static final int FORMAT = 1;

    /**
     * How an analysis shows its findings.
     *
     * @param keys its own JSON keys
     * @param page the same in words
     * @param charts asked for only if they are shown
     */
    public record Shown(
            Map<String, Object> keys, Page page, Supplier<List<Chart>> charts, Map<String, Supplier<String>> exports) {
        public Shown(Map<String, Object> keys, Page page, Supplier<List<Chart>> charts) {
            this(keys, page, charts, Map.of());
        }
    }

    private record Content<T>(
            String analysis,
            T value,
            Shown shown,
            Provenance provenance,
            List<Path> inputs,
            AtomicReference<@Nullable Map<Plot, Chart>> plots) {}

    private final Content<T> content;
    private final List<Warning> warnings;
    private final Function<Setting, String> wording;

    private Outcome(Content<T> content, List<Warning> warnings, Function<Setting, String> wording) {
        this.content = content;
        this.warnings = warnings;
        this.wording = wording;
    }

    public static <T> Result<T> of(Analysis<T> analysis, Study study, T value, Shown shown, Provenance provenance) {
        return new Outcome<>(
                new Content<>(analysis.name(), value, shown, provenance, study.files(), new AtomicReference<>()),
                List.of(),
                Setting::toString);
    }

    /** A command's own keys among those that every command writes. */
    public static Map<String, Object> envelope(
            String command, Map<String, Object> keys, List<Warning> warnings, Object provenance) {
        Map<String, Object> json = Tree.map("format", FORMAT, "command", command);
        json.putAll(keys);
        json.putAll(Tree.map("warnings", warnings, "provenance", provenance));
        return json;
    }

    @Override
    public T value() {
        return content.value;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Result<T> withWarnings(List<Warning> first) {
        return new Outcome<>(
                content,
                Stream.concat(first.stream(), warnings.stream()).distinct().toList(),
                wording);
    }

    @Override
    public Result<T> worded(Function<Setting, String> other) {
        return new Outcome<>(content, warnings, other);
    }

    private Map<String, Object> tree() {
        return Tree.worded(envelope(content.analysis, content.shown.keys, warnings, content.provenance), wording);
    }

    @Override
    public String json() {
        return Json.of(tree());
    }

    @Override
    public String summary() {
        return PlainText.of(content.shown.page, wording);
    }

    @Override
    public List<Plot> plots() {
        return List.copyOf(drawn().keySet());
    }

    private Map<Plot, Chart> drawn() {
        return Objects.requireNonNull(content.plots.updateAndGet(known -> known == null ? draw() : known));
    }

    private Map<Plot, Chart> draw() {
        Map<Plot, Chart> drawn = new LinkedHashMap<>();
        content.shown
                .charts
                .get()
                .forEach(chart -> drawn.put(
                        new Plot(chart.id(), chart.title(), chart.caption(), ChartDrawing.svg(chart)), chart));
        return drawn;
    }

    @Override
    public List<Trace> traces(Plot plot) {
        return ChartDrawing.traces(Objects.requireNonNull(drawn().get(plot), "The plot is another result's"));
    }

    @Override
    public Outline outline() {
        return content.shown.page.outline(wording);
    }

    @Override
    public String report() {
        return Report.html(outline(), plots(), warnings, content.provenance, wording);
    }

    @Override
    public Map<String, String> tables() {
        return CsvTables.of(tree());
    }

    @Override
    public String export(String name) {
        Supplier<String> text = content.shown.exports.get(name);
        if (text == null) {
            throw Notice.of("unknown-name", "'" + content.analysis + "' exports no '" + name + "'.")
                    .mend(Words.suggest(name, content.shown.exports.keySet()))
                    .badInput();
        }
        return text.get();
    }

    @Override
    public void save(Path file) {
        write(file, json());
    }

    @Override
    public void saveReport(Path file) {
        write(file, report());
    }

    private void write(Path file, String text) {
        OutputFiles files = new OutputFiles();
        content.inputs.forEach(files::protect);
        files.write(file, text);
    }
}
