package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoStressPlanTest {
    private static final String TWO_STRESSES = """
            model: lognormal
            stresses: {celsius: arrhenius, rh: linear}
            use: {celsius: 40, rh: 40}
            assume:
              coefficients: {"mu:intercept": -12, "mu:celsius": 0.7, "mu:rh": %s}
              parameters: {sigma: 0.6}
            test:
              duration: 2000
              range: {celsius: [40, 130], rh: [40, 90]}
              precision: {within: 0.3, rule: %s}
            sensitivity: {sigma: [0.5, 0.9]}
            """;

    @TempDir
    Path folder;

    private Run study(String analysis, String text) {
        return Run.on(analysis, Run.write(folder, "s.yaml", text));
    }

    @Test
    void aCompromiseOverTwoStressesHasThreeValuesOfEach() {
        Run run = study("plan", TWO_STRESSES.formatted(-0.03, "nominal"));
        for (String stress : List.of("celsius", "rh")) {
            assertThat(run.at("compromise/levels").items().stream()
                            .map(level -> Math.round(level.get("at").get(stress).number()))
                            .distinct())
                    .hasSizeGreaterThan(2);
        }
        assertThat(run.at("compromise/levels").items()).hasSizeGreaterThan(3);
        assertThat(run.warnings()).doesNotContain("stress-lengthens-life");
    }

    @Test
    void aPlanWarnsOfAStressThatLengthensLife() {
        assertThat(study("plan", TWO_STRESSES.formatted(0.005, "nominal")).warnings())
                .contains("stress-lengthens-life");
    }

    @ParameterizedTest
    @CsvSource({"nominal,nominal", "worst-case,worstCase", "conservative,conservative"})
    void theRuleSaysWhichSampleSizeIsAllocated(String rule, String size) {
        Run run = study("plan", TWO_STRESSES.formatted(-0.03, rule));
        assertThat(run.at("levels").items().stream()
                        .mapToDouble(level -> level.get("units").number())
                        .sum())
                .isEqualTo(run.number("sampleSize/" + size));
        assertThat(run.number("sampleSize/worstCase"))
                .isEqualTo(Math.ceil(3.841458820694124 * run.number("sensitivity/1/value") / 0.09));
    }
}
