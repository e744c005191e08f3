package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FractionCellsTest {
    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, "model=weibull " + settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"readout", "one-shot"})
    void aCellMayHoldFailuresAndUnits(String layout) {
        double apart = fit("hours,failures,tested//168,1,77//500,2,76//1000,5,70", "data.layout=" + layout)
                .number("logLikelihood");

        assertThat(List.of("hours,x//168,1/77//500,2 / 76//1000,5 of 70", "Lot,168 h,500 h,1000 h//A,1/77,2/76,5/70"))
                .allSatisfy(
                        rows -> assertThat(fit(rows, "data.layout=" + layout).number("logLikelihood"))
                                .isCloseTo(apart, within(1e-9)));
    }

    @Test
    void eachLotOfAQualificationHasItsOwnInspections() {
        Run lots = fit("Lot,168 h,500 h,1000 h//A,0/77,2/77,5/75//B,1/40,0/39,", "data.layout=readout");

        assertThat(lots.number("logLikelihood"))
                .isCloseTo(
                        fit("from,to,count//168,500,2//500,1000,5//1000,,70//,168,1//500,,39", "")
                                .number("logLikelihood"),
                        within(1e-9));
    }

    @Test
    void whatLooksLikeThemAndIsNotIsToldApart() {
        assertThat(fit("hours,specimen//10,1/3//25,2/3//70,3/3", "").number("data/units"))
                .isEqualTo(3);
        assertThat(fit("hours,built//10,3/2024//25,11/2024//70,1/2025", "").number("data/units"))
                .isEqualTo(3);
        assertThat(fit("hours,x//168,76/77//500,70/77//1000,41/77//2000,60/77", "data.layout=one-shot")
                        .messages())
                .contains("units that passed");
        fit("hours,x//168,0/77//500,1977-02-01//1000,15/75", "data.layout=readout")
                .refuses("bad-rows", "line 3", "made a date");
    }
}
