package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "<script>alert(1)</script>&'";

    @TempDir
    Path folder;

    private Run hostile(String flags) {
        StringBuilder rows = new StringBuilder("hours,cause,=lot<b>\n");
        IntStream.range(1, 40)
                .forEach(i -> rows.append(i * i)
                        .append(',')
                        .append(i % 2 == 0 ? HOSTILE : "=1+1")
                        .append(i % 3 == 0 ? ",@" + "W".repeat(90) + "\n" : ",</svg>\n"));
        Run.write(folder, "hostile.csv", rows.toString());
        return Run.on(
                "fit",
                Run.write(
                        folder,
                        "hostile.yaml",
                        "title: \"" + HOSTILE
                                + "\"\nmodel: competing-weibull\ndata: hostile.csv\nstresses: {'=lot<b>': category}\nuse: {'=lot<b>': '</svg>'}"),
                flags);
    }

    @Test
    void everyKindOfReportOpensCleanlyInABrowser() throws Exception {
        Optional<Path> browser = Browser.chromium();
        if (browser.isEmpty()) {
            System.err.println("Skipping the browser test of the reports: no Chromium is on the PATH.");
        }
        assumeTrue(browser.isPresent(), "no Chromium on the PATH");
        List<String> runs = List.of(
                "fit motor-insulation.yaml",
                "fit led-pilot.yaml",
                "fit field-claims.yaml",
                "fit stepped-capacitors.yaml",
                "fit relay-lots.yaml",
                "fit valve-seats.yaml",
                "describe valve-seats.yaml",
                "fit resistor-drift.yaml",
                "fit seal-strength.yaml",
                "fit one-hot-oven.yaml",
                "plan seal-plan.yaml",
                "plan hedged-plan.yaml",
                "compare generator-fans.csv",
                "plan adhesive-plan.yaml",
                "plan led-plan.yaml",
                "plan lab-field-plan.yaml",
                "simulate field-follow-up.yaml --runs 20",
                "forecast pump-returns.yaml",
                "predict ../framework-study/src/test/resources/saved-fits/normal.json");
        StringBuilder frames = new StringBuilder();
        for (int i = 0; i <= runs.size(); i++) {
            String flag = " --report " + folder.resolve(i + ".html");
            String[] words = i < runs.size() ? (runs.get(i) + flag).split(" ", 3) : null;
            assertThat((words == null ? hostile(flag) : Run.on(words[0], Run.EXAMPLES.resolve(words[1]), words[2]))
                            .exit())
                    .isZero();
            frames.append("<iframe width=360 src=")
                    .append(i)
                    .append(".html></iframe><iframe width=1200 src=")
                    .append(i)
                    .append(".html></iframe>");
        }
        Path page = Run.write(
                folder,
                "all.html",
                "<!DOCTYPE html><pre></pre>" + frames + "<script>"
                        + Files.readString(Path.of("src/test/resources/inspect-reports.js")) + "</script>");
        List<String> command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--user-data-dir="
                        + Files.createDirectories(Path.of("target", "chromium")).toAbsolutePath(),
                "--dump-dom",
                page.toUri().toString()));
        command.addAll(1, Browser.flags());
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(folder.resolve("dom")).split("</pre>")[0])
                .endsWith("<pre>" + 2 * (runs.size() + 1) + " pages, faults: []");
        // The page's security policy turns any attempted request into a console error.
        assertThat(Files.readAllLines(folder.resolve("log"), StandardCharsets.ISO_8859_1))
                .noneMatch(line -> line.contains(":CONSOLE"));
    }
}
