package dev.perdure.app.internal.web;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.study.Progress;
import dev.perdure.workbench.Workbench;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A form as the page sent it. What runs is the very text that the page offers as the study, so the two cannot differ.
 *
 * @param workbench on which the study is read
 * @param analysis the question
 * @param values those of the form's values that the analysis reads
 * @param files the uploads that the study may open
 */
record Submission(Workbench workbench, Analysis<?> analysis, Study values, List<InputFile> files) {
    static final String STUDY = "study.yaml";
    static final int LARGEST = 1 << 20;

    static Submission read(Workbench workbench, Uploads uploads, byte[] body) {
        Value sent = Value.read(InputFile.of("request.json", new ByteArrayInputStream(body)), LARGEST)
                .allow(List.of("question", "study", "files"));
        String name = sent.get("question")
                .choice(Workbench.analyses().stream().map(Analysis::name).toList());
        Analysis<?> analysis = Workbench.analyses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Workbench closed = workbench.withFiles(Uploads.only(List.of()));
        Study whole = closed.blank().withRoot(sent.get("study"));
        Study values = closed.blank();
        for (Key key : analysis.keys()) {
            values = whole.has(key) ? values.with(key.path(), whole.get(key)) : values;
        }
        return new Submission(
                closed,
                analysis,
                values,
                sent.get("files").texts().stream()
                        .flatMap(id -> uploads.get(id).stream())
                        .toList());
    }

    Submission with(String key, String value) {
        return new Submission(workbench, analysis, values.with(key, value), files);
    }

    String command() {
        return "perdure " + analysis.name() + " " + STUDY;
    }

    String text() {
        String keys = values.yaml();
        return "# " + command() + "\n" + (keys.isEmpty() ? "{}\n" : keys);
    }

    Study study() {
        InputFile own = InputFile.of(STUDY, new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8)));
        return workbench
                .withFiles(Uploads.only(
                        Stream.concat(Stream.of(own), files.stream()).toList()))
                .blank()
                .read(Path.of(STUDY));
    }

    Result<?> run(Progress progress) {
        return analysis.run(study().withProgress(progress));
    }

    boolean reads(String key) {
        return analysis.keys().stream().anyMatch(each -> each.name().equals(key));
    }
}
