package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    private static final String ROWS =
            "hours;status;supplier;v//410,5;F;A;85//980;F;a;85,0//17O;F;A;85//55;F;B;105//70;F;C;105//1500;S;A;85";
    private static final List<Object> MENDED = List.of(Map.of("line", 4, "column", "Hours", "value", 170.125));

    @TempDir
    Path folder;

    private Study study(String rows) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.BENCH.open(
                Run.write(folder, "s.yaml", "{model: exponential, data: {file: d.csv}, forecast: {length: 9}}"));
    }

    private Study mended() {
        return study(ROWS).with("data.corrections", MENDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "compare", "describe", "forecast"})
    void everyAnalysisSaysWhatTheyDid(String analysis) {
        Run run = Run.of(
                analysis,
                mended().with("data.exclude", List.of(6)).with("data.where", Map.of("supplier", List.of("A"))));
        List<String> said = List.of(
                "Left out as asked: line 6.",
                "Corrected: line 4, hours, from '17O' to '170.125'.",
                "Only the rows where supplier is A: 4 of 5.");

        assertThat(run.at("provenance/edits").items())
                .extracting(edit -> edit.get("text").text())
                .isEqualTo(said);
        assertThat(run.summary()).contains(said);
        assertThat(run.result().report()).contains(said.get(0), said.get(2), "170.125");
    }

    @Test
    void aSavedFitRemembersThem() {
        Path saved = folder.resolve("fit.json");
        Run.of("fit", mended().with("data.exclude", List.of("5-6"))).savedTo(saved);

        assertThat(Run.of("predict", Run.BENCH.openFit(saved)).summary())
                .contains("Left out as asked: lines 5, 6.", "170.125");
    }

    @Test
    void eachLeavesTheRowsThatItSays() {
        double ofA = (410.5 + 980 + 170.125 + 1500) / 3;

        assertThat(Stream.of(
                        mended().with("data.where", Map.of("supplier", "A")),
                        mended().with("data.where", Map.of("v", 85)),
                        mended().with("data.exclude", List.of(5, 6)),
                        mended().with("data.where", Map.of("supplier", "A,B", "v", List.of(85)))))
                .allSatisfy(study -> assertThat(Run.of("fit", study).number("meanLife/estimate"))
                        .isCloseTo(ofA, within(1e-6)));
    }

    @Test
    void theChosenRowsOfALongFileShowItsColumns() {
        String rows = "lot,hours,x" + "//A,5,".repeat(300) + "//B,10,failed//B,30,suspended";

        assertThat(Run.of("fit", study(rows).with("data.where", Map.of("lot", "B")))
                        .number("meanLife/estimate"))
                .isCloseTo(40, within(1e-6));
    }

    @Test
    void aCorrectionMayBeAMarkedTimeOrAStatus() {
        List<Object> both = List.of(
                Map.of("line", 2, "column", 1, "value", "10+"), Map.of("line", 2, "column", "status", "value", ""));

        assertThat(Run.of("fit", study("hours,status//1,F//30,F").with("data.corrections", both))
                        .number("meanLife/estimate"))
                .isCloseTo(40, within(1e-6));
    }

    @Test
    void whatMatchesNothingIsRefused() {
        Run.of("fit", mended().with("data.where", Map.of("supplier", "D")))
                .refuses("bad-value", "no row has", "A, a, B, C");
        Run.of("fit", mended().with("data.where", Map.of("maker", "A"))).refuses("bad-value", "'maker'");
        Run.of("fit", mended().with("data.where", Map.of("supplier", "B", "v", 85)))
                .refuses("bad-value", "leaves no row");
        Run.of("fit", mended().with("data.exclude", List.of(9))).refuses("bad-value", "line 9");
        Run.of("fit", mended().with("data.exclude", List.of(1))).refuses("bad-value", "the header");
        Run.of("fit", mended().with("data.exclude", List.of("7-3"))).refuses("bad-value", "no line");
        Run.of("fit", mended().with("data.exclude", List.of(4))).refuses("bad-value", "line 4");
        Run.of("fit", mended().with("data.corrections", List.of(MENDED.get(0), MENDED.get(0))))
                .refuses("bad-value", "twice");
        Run.of("fit", study(ROWS).with("data.corrections", List.of(Map.of("line", 4, "column", 1))))
                .refuses("missing-key", "value");
    }

    @Test
    void aRowThatIsNotAskedForIsNotDoubted() {
        Study study = study("hours,lot//10,A//30,A//50,A//70,A//90,B");

        assertThat(Run.of("fit", study).warnings()).contains("odd-row");
        assertThat(Run.of("fit", study.with("data.where", Map.of("lot", "A"))).warnings())
                .doesNotContain("odd-row");
    }

    @Test
    void choosingByOutcomeIsWarnedOf() {
        assertThat(Run.of("fit", mended().with("data.where", Map.of("status", "F")))
                        .warnings())
                .contains("chosen-by-outcome");
    }
}
