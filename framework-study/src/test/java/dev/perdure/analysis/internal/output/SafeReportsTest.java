package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Run;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class SafeReportsTest {
    private static final String HOSTILE = "<script>alert(1)</script>&'";

    @TempDir
    Path folder;

    private Run hostile(String settings) {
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
                settings);
    }

    @Test
    void namesFromUsersFilesStayText() throws Exception {
        Result<?> result = hostile("").result();
        assertThat(result.report()).doesNotContain("<script", "<b>").contains("&#60;script&#62;");
        for (Plot plot : result.plots()) {
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(plot.svg())))
                            .getElementsByTagName("script")
                            .getLength())
                    .isZero();
        }
        assertThat(result.plots()).extracting(Plot::id).contains("probability", "cause-1", "hazard");
        assertThat(result.tables().get("causes-quantiles"))
                .contains("\n'=1+1,0.1,")
                .doesNotContain("\n=");
    }

    @Test
    void aLargeDataSetStillGivesASmallPage() throws IOException {
        Random random = new Random(1);
        String rows = IntStream.range(0, 100_000)
                .mapToObj(i -> "\n" + random.nextInt(1, 9_999_999) + "," + (1 + i % 7))
                .collect(Collectors.joining("", "hours,volts", ""));
        Run.onRows(folder, "fit", rows, "model=weibull stresses.volts=power")
                .result()
                .saveReport(folder.resolve("r.html"));
        assertThat(Files.size(folder.resolve("r.html"))).isBetween(10_000L, 1_000_000L);
    }
}
