package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.app.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The files that flags ask for. */
class WrittenFilesTest {
    @TempDir
    Path folder;

    private static Run fit(String flags) {
        return Run.on(
                "fit",
                Run.EXAMPLES.resolve("motor-insulation.csv"),
                "--model weibull --stress celsius=arrhenius --use celsius=130 " + flags);
    }

    @Test
    void aSavedFitIsTheJsonAndPredictReadsIt() {
        Path saved = folder.resolve("fit.json");
        assertThat(fit("--save " + saved).out()).contains("B10 life");
        assertThat(saved)
                .content(StandardCharsets.UTF_8)
                .isEqualTo(fit("--json").out());
        String asked = "--quantile 0.05,0.3 --at-time 120 --sided lower --json";
        assertThat(Run.on("predict", saved, asked).number("quantiles/1/lower"))
                .isCloseTo(fit(asked).number("quantiles/1/lower"), withinPercentage(1e-6));
    }

    @Test
    void aFlagThatIsGivenTwiceGetsOneWarning() {
        Path first = folder.resolve("first.json");
        Path last = folder.resolve("last.json");
        Run run = fit("--save " + first + " --save " + last + " --confidence 0.8 --confidence 0.9 --use celsius=150");
        assertThat(first).doesNotExist();
        assertThat(last).content(StandardCharsets.UTF_8).contains("as 0.8 and as 0.9", "as 130 and as 150");
        assertThat(run.err()).containsOnlyOnce("--save").containsOnlyOnce("--confidence");
    }

    @Test
    void theReportThePlotsAndTheTablesGoWhereTheyAreAskedFor() {
        assertThat(Run.on(
                                "fit",
                                Run.EXAMPLES.resolve("field-claims.yaml"),
                                "--model competing-weibull --report " + folder.resolve("r.html") + " --plots "
                                        + folder.resolve("p") + " --csv " + folder.resolve("c"))
                        .exit())
                .isZero();
        assertThat(folder.resolve("r.html")).content(StandardCharsets.UTF_8).contains("<svg");
        assertThat(folder.resolve("p").toFile().list()).contains("probability.svg", "cause-1.svg", "hazard.svg");
        assertThat(folder.resolve("c").toFile().list()).contains("summary.csv", "causes-quantiles.csv");
    }

    @Test
    void anExportHasAFlagOfItsName() {
        Path data = folder.resolve("run.csv");
        Run simulated = Run.on(
                "simulate",
                Run.EXAMPLES.resolve("adhesive-plan.yaml"),
                "--seed 3 --runs 1 --json --write-data " + data);
        assertThat(Run.on(
                                "fit",
                                data,
                                "--model weibull --stress celsius=arrhenius --use celsius=50 --quantile 0.1 --json")
                        .number("quantiles/0/estimate"))
                .isCloseTo(simulated.number("analyses/weibull/quantiles/0/mean"), withinPercentage(1e-5));
    }

    @Test
    void anOutputNeverReplacesAnInput() throws IOException {
        Path data = Run.write(folder, "parameters.csv", "hours\n1\n2\n4\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), data);
        for (String flag : List.of("--save " + data, "--save " + link, "--report " + data, "--csv " + folder)) {
            Run.on("fit", data, "--model weibull " + flag).refuses(2, "not overwritten");
        }
        assertThat(data).hasContent("hours\n1\n2\n4\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("parameters.csv", "link.json");
    }

    @Test
    void outputPathsAreCheckedBeforeAnyWork() {
        Path file = Run.write(folder, "file", "");
        // The study would be refused too, so the message shows which check came first.
        Path study = Run.write(folder, "s.yaml", "model: weibull");
        Run.on("simulate", study, "--save " + folder).refuses(2, "is a folder");
        Run.on("simulate", study, "--report " + file.resolve("r.html")).refuses(2, "is not a folder");
        Run.on("simulate", study, "--plots " + file).refuses(2, "is not a folder");
        Run.on("simulate", study, "--save " + folder.resolve("x") + " --write-data " + folder.resolve("x"))
                .refuses(2, "already one of its outputs");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "s.yaml");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Path saved = Files.setPosixFilePermissions(
                Run.write(folder, "fit.json", "old"), PosixFilePermissions.fromString("rw-r-----"));
        assertThat(fit("--save " + saved).exit()).isZero();
        assertThat(saved).content().contains("provenance");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                .isEqualTo("rw-r-----");
    }
}
