package dev.perdure.analysis.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescribeAnalysisTest {
    @TempDir
    Path folder;

    private Run describe(String rows, String settings) {
        return Run.onRows(folder, "describe", rows, settings);
    }

    @Test
    void theMotorsHaveRsEstimatesAndLogRankTest() {
        // survfit(conf.type = "logit") and survdiff on imotor.
        Run run = Run.on("describe", Run.EXAMPLES.resolve("motor-insulation.csv"), "by=celsius");
        assertThat(run.at("groups/1/name").text()).isEqualTo("170");
        assertThat(run.number("groups/1/steps/6/reliability/lower")).isCloseTo(0.0997683156, within(1e-7));
        assertThat(run.number("logRank/statistic")).isCloseTo(22.9647513, within(1e-5));
        assertThat(run.number("logRank/df")).isEqualTo(3);
    }

    @Test
    void inspectionsGiveTheLifeTableWithGreenwoodsBounds() {
        Run inspected = describe("start,end,count//0,10,2//10,,3//10,20,3//20,30,4//30,,6", "");
        Run exact = describe("hours,status,count//10,F,2//10,S,3//20,F,3//30,F,4//30,S,6", "");
        assertThat(inspected.at("groups/0/method").text()).isEqualTo("turnbull");
        for (String key : new String[] {
            "1/atRisk", "1/failures", "0/reliability/upper", "2/reliability/estimate", "2/reliability/lower"
        }) {
            assertThat(inspected.number("groups/0/steps/" + key))
                    .isCloseTo(exact.number("groups/0/steps/" + key), within(1e-6));
        }
    }

    @Test
    void unitsThatWereLookedAtOnceGivePooledShares() {
        Run run = describe("hours,tested,failures//1,10,3//2,10,1//3,10,6", "data.layout=one-shot");
        assertThat(run.number("groups/0/steps/0/reliability/estimate")).isCloseTo(0.8, within(1e-5));
        assertThat(run.number("groups/0/steps/1/reliability/estimate")).isCloseTo(0.4, within(1e-5));
    }

    @Test
    void lateUnitsAreAtRiskOnlyOnceTheyHaveEntered() {
        Run run = describe("hours,status,in//5,F,1//8,F,6//9,S,1//9,S,7", "data.time=hours data.entry=in");
        assertThat(run.number("groups/0/steps/0/atRisk")).isEqualTo(2);
        assertThat(run.number("groups/0/steps/1/reliability/estimate")).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(run.warnings()).contains("conditional");
    }

    @Test
    void whatCannotBeDescribedOrTestedSaysWhy() {
        assertThat(describe("start,end,lot//0,10,a//10,20,a//5,15,b//20,,b", "by=lot")
                        .warnings())
                .contains("no-log-rank");
        describe("hours,lot//5,a", "by=oven").refuses("bad-value", "'oven'");
        Run.on(
                        "describe",
                        Run.write(
                                folder, "s.yaml", "{estimator: {name: pseudo-ml, followUp: 0.1}, data: {file: d.csv}}"))
                .refuses("bad-value", "sample of the survivors");
        Run.on("describe", Run.EXAMPLES.resolve("led-pilot.yaml")).refuses("unsuited-data", "degradation");
    }
}
