package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.fit.FitAnalysis;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    @TempDir
    Path folder;

    private static Run fit(String name, String... lines) {
        Key key = new FitAnalysis()
                .keys().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
        return Run.of(
                "fit",
                Run.BENCH
                        .open(Run.EXAMPLES.resolve("motor-insulation.yaml"))
                        .with("intervals", "wald")
                        .withShorthand(key, List.of(lines), "--flag"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "use | celsius=140 | celsius=150",
                "use | Celsius=140 | CELSIUS=150",
                "confidence | 0.8 | 0.9",
                "model | exponential | weibull",
                "stresses | celsius=linear | celsius=eyring",
                "fixed | sigma=1 | sigma=2",
                "fixed | sigma:intercept=1 | sigma=2"
            })
    void theLastCountsAndAWarningSaysSo(String key, String first, String last) {
        Run twice = fit(key, first, last);
        Run once = fit(key, last);
        assertThat(twice.warnings()).containsOnlyOnce("given-twice");
        assertThat(once.warnings()).doesNotContain("given-twice");
        assertThat(twice.number("quantiles/0/lower")).isEqualTo(once.number("quantiles/0/lower"));
    }

    @Test
    void theWarningHasBothValues() {
        assertThat(fit("use", "celsius=140,celsius=150").messages())
                .contains("'use.celsius' is given twice, as 140 and as 150");
        assertThat(fit("stresses", "celsius=arrhenius,unit=K,unit=C").messages())
                .contains("as K and as C");
    }

    @Test
    void theSameValueAgainAndListsThatAddUpLoseNothing() {
        assertThat(fit("use", "celsius=150", "celsius=150").warnings()).doesNotContain("given-twice");
        assertThat(fit("times", "100", "200").warnings()).doesNotContain("given-twice");
    }

    @Test
    void aStudysLevelMayNotNameAStressTwiceUnnoticed() {
        Run run = Run.on("plan", Run.write(folder, "study.yaml", """
        model: exponential
        stresses: {volts: power}
        use: {volts: 1}
        assume: {failProbability: {use: 0.01, max: 0.9}}
        test: {duration: 100}
        design:
          levels: [{at: {volts: 2, Volts: 3}, units: 20}, {at: {volts: 5}, units: 10}]
        """));
        assertThat(run.messages()).contains("as 'volts' and as 'Volts'");
        assertThat(run.number("levels/0/at/volts")).isEqualTo(3);
    }
}
