package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    @TempDir
    Path folder;

    private Run fit(String study, Charset charset) throws IOException {
        Files.createDirectories(folder.resolve("lab"));
        Run.write(folder, "lab/new.csv", "hours,lot\n100,no\n300,no\n50,010\n");
        return Run.on("fit", Files.write(folder.resolve("study.yaml"), study.getBytes(charset)));
    }

    private Run fit(String more) throws IOException {
        return fit("model: exponential\nstresses: {lot: category}\n" + more, StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsMarksWindowsPathsAndYamlsSurprisesAsMeant(String charset) throws IOException {
        Run run = fit(
                "\uFEFFmodel: exponential\r\ndata: {file: lab\\new.csv}\r\nstresses: {lot: category}\r\nuse: {lot: no}\r\nquantiles: 1e-6\r\ntimes: [010]\r\n",
                Charset.forName(charset));
        assertThat(run.number("quantiles/0/estimate")).isCloseTo(200 * -Math.log1p(-1e-6), withinPercentage(1e-7));
        assertThat(run.number("failProbabilities/0/time")).isEqualTo(10);
    }

    @Test
    void aLevelThatLooksLikeANumberStaysAName() throws IOException {
        assertThat(fit("data: lab/new.csv\nuse: {lot: 010}").number("parameters/mean/estimate"))
                .isCloseTo(50, within(1e-7));
    }

    @Test
    void errorsGiveTheLineAndTheMend() throws IOException {
        fit("model: weibull").refuses("malformed", "line 3", "given twice");
        fit("data:\n  file: lab/new.csv\n  tiem: hours").refuses("unknown-key", "line 5", "Did you mean 'time'");
        fit("data: {file: \"lab\\new.csv\"}").refuses("bad-value", "line 3", "forward slashes");
        fit("data: {file: \"C:\\data\\x.csv\"}").refuses("malformed", "line 3", "forward slashes");
        fit("data:\n\tfile: x.csv").refuses("malformed", "line 4", "spaces");
        fit("data: lab/nwe.csv").refuses("no-such-file", "Did you mean new.csv");
        fit("data: lab/new.csv\nconfidence: 0,9").refuses("bad-value", "line 4", "decimal point");
        fit("data: lab/new.csv\nuse: {lot: yes}").refuses("unknown-name", "no level 'yes'");
        fit("data: lab/new.csv\nuse: {lot: no}\nquantiles: [10]").refuses("bad-value", "line 5", "between 0 and 1");
    }
}
