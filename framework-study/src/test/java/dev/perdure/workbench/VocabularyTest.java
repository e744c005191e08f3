package dev.perdure.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    @Test
    void namesComeFromTheStudyAndItsModel() {
        Vocabulary words = Run.BENCH.vocabulary(Run.BENCH
                .blank()
                .with("model", "weibull")
                .with("stresses.volts", "power")
                .with("stresses.lot", "category"));
        assertThat(words)
                .isEqualTo(new Vocabulary(
                        List.of("volts", "lot"),
                        List.of("lot"),
                        List.of("scale", "shape"),
                        List.of("scale"),
                        List.of()));
    }

    @Test
    void aSavedFitLendsItsNames() {
        Vocabulary words = Run.BENCH.vocabulary(Run.BENCH.openFit(Run.SAVED_FITS.resolve("lognormal.json")));
        assertThat(words.stresses()).containsExactly("celsius");
        assertThat(words.parameters()).containsExactly("mu", "sigma");
    }

    @Test
    void aHalfWrittenStudyGivesWhatItCan() {
        Vocabulary words =
                Run.BENCH.vocabulary(Run.BENCH.blank().with("model", "weib").with("stresses.volts", "power"));
        assertThat(words.stresses()).containsExactly("volts");
        assertThat(words.parameters()).isEmpty();
    }
}
