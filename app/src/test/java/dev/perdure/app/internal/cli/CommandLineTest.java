package dev.perdure.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.app.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands, help, flags over a study, and standard input. */
class CommandLineTest {
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.csv");
    private static final String ARRHENIUS = " --stress celsius=arrhenius --use celsius=130 --quantile 0.1 --json";

    @TempDir
    Path folder;

    @Test
    void namesTheNearestWordForAMisspeltOne() {
        Run.on("fit", MOTORS, "--model weibul").refuses(2, "Did you mean 'weibull'");
        Run.on("fit", MOTORS, "--model weibull --quantle 0.1").refuses(2, "Did you mean --quantile");
        Run.on("fit", MOTORS, "--model weibull --fixed shap=2").refuses(2, "Did you mean 'shape'");
        Run.on("fit", MOTORS, "--model weibull --stress celcius=arrhenius").refuses(2, "Did you mean 'celsius'");
        Run.of("fti").refuses(2, "Did you mean 'fit'");
        Run.of("fit", Run.write(folder, "s.yaml", "model: weibull\nquantils: [0.1]\n"))
                .refuses(2, "s.yaml, line 2", "'quantiles'");
    }

    @Test
    void modelsListsPluginsAndParameters() {
        assertThat(Run.of("models").out())
                .contains("Plugin classic", "Plugin lognormal-alt", "arrhenius", "weibull-limited");
        assertThat(Run.of("models", "weibull").out()).contains("parameter scale", "moved by stress");
        assertThat(Run.of("fit", "--help").out()).contains("--intervals", "Example:");
    }

    @Test
    void everyCommandHasHelpAndFlagsMayComeFirst() {
        for (String command : List.of("help", "fit", "simulate", "completion")) {
            assertThat(Run.of(command, "--help").out())
                    .contains("Usage: perdure " + command)
                    .isEqualTo(Run.of("help", command).out());
        }
        Run.of("help", "fti").refuses(2, "Did you mean 'fit'");
        assertThat(Run.of("--model", "weibull", "--json", "fit", MOTORS).number("data/units"))
                .isEqualTo(40);
    }

    @Test
    void flagsOverrideTheStudyAndOneSideLeavesTheOtherNull() {
        Run run = Run.on(
                "fit",
                Run.EXAMPLES.resolve("motor-insulation.yaml"),
                "--intervals wald --sided lower --confidence 0.975 --json");
        assertThat(run.at("quantiles/0/upper").isPresent()).isFalse();
        assertThat(run.number("quantiles/0/lower"))
                .isCloseTo(
                        Run.on("fit", MOTORS, "--model lognormal" + ARRHENIUS).number("quantiles/0/lower"),
                        withinPercentage(1e-8));
        assertThat(run.number("reliabilities/0/lower")).isLessThan(run.number("reliabilities/0/estimate"));
        assertThat(run.warnings()).containsExactly("few-failures", "common-shape");
        assertThat(run.at("provenance/dataSha256").text()).hasSize(64);
    }

    @Test
    void readsStandardInputInAnyLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Run.withInput(
                                    "TIME,STATUS\n1250.5,FAILED\n".getBytes(StandardCharsets.UTF_8),
                                    "fit",
                                    "-",
                                    "--model",
                                    "exponential")
                            .out())
                    .contains("1,251");
        } finally {
            Locale.setDefault(before);
        }
    }
}
