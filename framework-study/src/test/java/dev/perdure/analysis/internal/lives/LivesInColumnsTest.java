package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LivesInColumnsTest {
    private static final String LIVES = "//5200,1500,410//6100,2100,620//7400,2600,880//8000+,3900,990//,4200,";
    private static final String LONG =
            "hours,t//5200,85//6100,85//7400,85//8000+,85//1500,105//2100,105//2600,105//3900,105//4200,105//410,125//620,125//880,125//990,125";

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings + " data.layout=columns");
    }

    private Run fit(String rows, String settings) {
        return run("fit", rows, "model=weibull " + settings);
    }

    private double ofRows(String settings) {
        return Run.onRows(folder, "fit", LONG, "model=weibull " + settings).number("quantiles/0/lower");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "85°C,105°C,125°C§50", "85,105,125§50", "Oven at 85 (h),Oven at 105 (h),Oven at 125 (h)§50",
                "358.15 K,378.15K,398.15 K§323.15", "185°F,221°F,257°F§122", "Life test,,//T=85,T=105,T=125§50"
            })
    void theNumberInAHeaderIsTheStress(String header, String use) {
        assertThat(fit(header + LIVES, "stresses.t=arrhenius use.t=" + use).number("quantiles/0/lower"))
                .isCloseTo(ofRows("stresses.t=arrhenius use.t=50"), withinPercentage(1e-4));
    }

    @Test
    void withoutAStressTheHeadersAreGroups() {
        assertThat(fit("A,B,C" + LIVES, "stresses.group=category use.group=B").number("quantiles/0/lower"))
                .isCloseTo(ofRows("stresses.t=category use.t=105"), withinPercentage(1e-4));
        assertThat(fit("A,B,C" + LIVES, "random.by=group").number("quantiles/0/lower"))
                .isCloseTo(ofRows("random.by=t"), withinPercentage(1e-2));
        assertThat(run("describe", "A,B,C" + LIVES, "by=group").at("groups").items())
                .hasSize(3);
        assertThat(fit("A,B,C" + LIVES, "data.where.group=B").number("data/units"))
                .isEqualTo(5);
        assertThat(fit("A,B,C" + LIVES, "").warnings()).contains("groups-pooled");
    }

    @Test
    void rowNumbersRemarksAndAFooterAreNoLives() {
        Run run = fit(
                "No,A,B,Mittel,note//1,52,15,33.5,//2,61,21,41,odd smell//3,74,26,50,//4,80,39,59.5,//Ø,66.75,25.25,46,",
                "stresses.group=category");

        assertThat(run.number("data/units")).isEqualTo(8);
        assertThat(run.summary()).contains("Not used: No, Mittel, note.", "line 6");
    }

    @Test
    void theStudyInItsResultReadsTheSameData() {
        Run run = fit("85°C,105°C,125°C" + LIVES, "stresses.t=arrhenius use.t=50");

        assertThat(Run.of("fit", Run.BENCH.blank().withRoot(run.at("provenance/study")))
                        .number("logLikelihood"))
                .isEqualTo(run.number("logLikelihood"));
    }

    @Test
    void aFaultIsPlacedInTheFilesOwnColumn() {
        fit("A,B,C" + LIVES.replace("2600", "26OO"), "").refuses("bad-rows", "line 4, column 'B'");
        fit("85 C 12 V,105 C 12 V,hot" + LIVES, "stresses.t=arrhenius").refuses("bad-header", "several numbers");
        fit("A,status,B//1,F,5//7,S,9//4,F,2", "").refuses("ambiguous-columns", "status");
        fit("A,x,B//3,1,5//7,1,9//4,0,2", "").refuses("ambiguous-columns", "status");
        fit("1,2,3" + LIVES, "stresses.t=linear stresses.v=linear").refuses("bad-value", "several stresses");
    }
}
