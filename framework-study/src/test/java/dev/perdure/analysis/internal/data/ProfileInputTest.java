package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How profiles are read and matched to units, and what is said where they are missing. */
class ProfileInputTest {
    private static final String VOLTS = "model: weibull\ndata: d.csv\nstresses: {volts: power}\n";

    /** ReliaSoft's published step-voltage test. */
    private static final String STEPPED = "hours//280//310//330//352//360//366//371//374//378//381//385";

    private static final String RISING =
            "profiles: {rising: [{for: 250, volts: 2}, {for: 100, volts: 3}, {for: 20, volts: 4}, {for: 10, volts: 5}, {for: 10, volts: 6}, {for: 10, volts: 7}]}\n";

    @TempDir
    Path folder;

    @Test
    void aStepThatHappensToBeTheSumOfThoseBeforeItStillCounts() {
        Path steps = Run.write(folder, "p.csv", "for,volts\n110,2\n230,7\n170,4\n390,9\n900,22\n");
        Run run = Run.onRows(
                folder,
                "fit",
                "hours//1000",
                "model=exponential stresses.volts=power fixed.mean:volts=-1 use.volts=1 data.profile=table profiles="
                        + steps);

        assertThat(run.number("meanLife/estimate"))
                .isCloseTo(110 * 2 + 230 * 7 + 170 * 4 + 390 * 9 + 100 * 22, within(1e-3));
    }

    private Run run(String analysis, String study, String rows, String settings) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on(analysis, Run.write(folder, "s.yaml", study), settings);
    }

    private Run fit(String study, String rows) {
        return run("fit", study, rows, "");
    }

    private static void assertSame(Run one, Run other, double percent, String... keys) {
        for (String key : keys) {
            assertThat(one.number(key)).as(key).isCloseTo(other.number(key), withinPercentage(percent));
        }
    }

    @Test
    void aSlipInOneStepsNameIsNoticed() {
        Path table = Run.write(
                folder, "log.csv", "profile,for,celsius\nslow.,400,85\nslow,300,105\nfast,100,105\nfast,150,145\n");
        assertThat(Run.on(
                                "fit",
                                Run.EXAMPLES.resolve("stepped-capacitors.csv"),
                                "model=weibull stresses.celsius=arrhenius data.profile=oven profiles=" + table)
                        .warnings())
                .contains("unused-profile");
    }

    @Test
    void aLogIsReadLikeAnyTableAndASavedFitNeedsItNoLonger() throws IOException {
        Run written = fit(VOLTS + RISING + "use: {profile: rising}", STEPPED);
        Run.write(
                folder,
                "log.csv",
                "\ufeffChamber log\n\nUntil;Volts (V)\n250;2,0\n350;3,0\n370;4,0\n380;5,0\n390;6,0\n400;7,0\n");
        Path saved = folder.resolve("fit.json");
        Run logged = run("fit", VOLTS + "use: {profile: table}\nprofiles: log.csv", STEPPED, "")
                .savedTo(saved);
        assertSame(logged, written, 1e-9, "logLikelihood", "quantiles/0/upper");
        Files.delete(folder.resolve("log.csv"));
        assertSame(Run.on("predict", saved), written, 1e-9, "quantiles/0/upper", "meanLife/upper");
        assertThat(Run.on("predict", saved, "use.volts=2").number("quantiles/0/estimate"))
                .isCloseTo(507.94, within(0.01));
        assertThat(Run.on(
                                "predict",
                                Run.write(
                                        folder,
                                        "q.yaml",
                                        "fit: fit.json\nuse: {profile: flat}\nprofiles: {flat: [{for: 9, volts: 2}]}"))
                        .number("quantiles/0/estimate"))
                .isCloseTo(507.94, within(0.01));
    }

    @Test
    void aStressThatAProfileLeavesOutIsTheUnitsOwn() {
        String study =
                "model: exponential\ndata: {file: d.csv, profile: rig}\nstresses: {volts: power, load: linear}\nfixed: {'mean:volts': -1, 'mean:load': -0.6931471805599453}\n"
                        + "use: {volts: 1, load: 0}\nprofiles: {up: [{for: 10, volts: 1}, {for: 10, volts: [1, 3]}]}";
        // Exposures of 10 + 20 + 15, of twice that, and of 5 × 4 at constant stress.
        assertThat(fit(study, "hours,rig,volts,load//25,up,,0//25,UP,9,1//5,,4,0")
                        .number("parameters/mean/estimate"))
                .isCloseTo((45 + 90 + 20) / 3.0, within(1e-8));
        fit(study, "hours,rig,volts//25,up,1").refuses("missing-column", "no value of 'load'");
        fit(study, "hours,rig,load//25,upp,1").refuses("bad-rows", "line 2", "no profile", "Did you mean 'up'");
    }

    @Test
    void aStepTestWithoutProfilesIsPointedToThem() {
        Run run = run(
                "fit",
                VOLTS + "use: {volts: 2}",
                "hours,volts,step start//280,3,250//310,3,250//330,3,250//352,4,350//360,4,350//371,5,370//374,5,370//381,6,380",
                "");
        assertThat(run.messages()).contains("step-stress", "'profiles").doesNotContain("data.entry");
        Run segments = run(
                "fit",
                VOLTS,
                "unit,start,end,volts,status//a,0,250,2,S//a,250,280,3,F//b,0,250,2,S//b,250,350,3,S//b,350,360,4,F",
                "");
        segments.refuses("step-test").advises("profiles");
        assertThat(segments.messages()).doesNotContain("data.entry");
    }
}
