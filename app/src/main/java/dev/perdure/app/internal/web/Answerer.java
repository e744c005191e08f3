package dev.perdure.app.internal.web;

import com.google.inject.Inject;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Outline;
import dev.perdure.analysis.Preview;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.study.Progress;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Works a form out in the order in which the page shows it: the names, the reading, the answer, the plots. */
final class Answerer {
    private static final int KEPT = 8;
    private static final String INTERVALS = "intervals";
    private static final String AUTO = "auto";

    /**
     * A result with its plots drawn.
     *
     * @param ran the form, with what was chosen for its user
     * @param chosen those choices
     */
    record Finished(Submission ran, Map<String, String> chosen, Result<?> result) {}

    private record Identity(String study, List<InputFile> files) {}

    /** So that a download or a reload does not repeat long work. */
    private final Map<Identity, SoftReference<Finished>> recent = new LinkedHashMap<>();

    private final AnalysisRunner runner;

    @Inject
    Answerer(AnalysisRunner runner) {
        this.runner = runner;
    }

    /** Each part goes to the listener, under its name, as soon as it is known. */
    void answer(Submission form, Progress progress, BiConsumer<String, Object> listener) {
        PageWords words = new PageWords(form.analysis().keys());
        Study study = form.study().withProgress(progress);
        listener.accept("names", form.workbench().vocabulary(study));
        if (form.analysis().input() == Analysis.Input.STUDY_OR_DATA) {
            listener.accept("reading", reading(form.workbench().preview(study), words));
        }
        Finished finished = finish(form, progress, found -> listener.accept("answer", answer(found, words)));
        Result<?> result = finished.result;
        listener.accept(
                "plots",
                result.plots().stream()
                        .map(plot -> Map.of(
                                "svg",
                                plot.svg(),
                                "caption",
                                words.plain(plot.caption()),
                                "traces",
                                result.traces(plot)))
                        .toList());
    }

    /** The listener hears of the result before its plots are drawn, since bands can take as long as it did. */
    Finished finish(Submission form, Progress progress, Consumer<Finished> listener) {
        Identity identity = new Identity(form.text(), form.files());
        Finished finished = recall(identity).orElseGet(() -> run(form, progress));
        listener.accept(finished);
        finished.result.plots();
        if (!progress.isCancelled()) {
            keep(identity, finished);
        }
        return finished;
    }

    private synchronized Optional<Finished> recall(Identity identity) {
        return Optional.ofNullable(recent.get(identity)).map(SoftReference::get);
    }

    private synchronized void keep(Identity identity, Finished finished) {
        recent.remove(identity);
        recent.put(identity, new SoftReference<>(finished));
        if (recent.size() > KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    /** A simulation keeps its quick bounds, since it finds thousands. */
    private Finished run(Submission form, Progress progress) {
        return form.analysis().input() == Analysis.Input.STUDY_OR_DATA
                        && form.reads(INTERVALS)
                        && !form.values().root().has(INTERVALS)
                ? run(form.with(INTERVALS, AUTO), Map.of(INTERVALS, AUTO), progress)
                : run(form, Map.of(), progress);
    }

    private Finished run(Submission form, Map<String, String> chosen, Progress progress) {
        return new Finished(
                form,
                chosen,
                runner.run(form, progress).worded(new PageWords(form.analysis().keys())::word));
    }

    private static Map<String, Object> answer(Finished finished, PageWords words) {
        Outline outline = finished.result.outline();
        return Map.of(
                "title", outline.title(),
                "answer", words.plain(outline.answer()),
                "passages",
                        outline.passages().stream()
                                .map(each -> new Outline.Passage(words.plain(each.text()), each.header(), each.rows()))
                                .toList(),
                "warnings",
                        finished.result.warnings().stream()
                                .map(warning -> words.of(warning.notice()))
                                .toList(),
                "chosen", finished.chosen,
                "command", finished.ran.command());
    }

    private static Map<String, Object> reading(Preview preview, PageWords words) {
        return Map.of(
                "file",
                preview.file(),
                "columns",
                preview.columns(),
                "rows",
                preview.rows().stream()
                        .map(row -> Map.of(
                                "line",
                                row.line(),
                                "cells",
                                row.cells(),
                                "faults",
                                row.faults().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey, fault -> words.of(fault.getValue())))))
                        .toList(),
                "codes",
                preview.codes().entrySet().stream()
                        .map(code -> List.of(code.getKey(), code.getValue()))
                        .toList(),
                "counts",
                preview.counts(),
                "timeUnit",
                preview.timeUnit(),
                "notes",
                preview.notes(),
                "doubts",
                preview.doubts().stream().map(words::of).toList(),
                "refusal",
                preview.refusal().map(words::of));
    }
}
