package dev.perdure.analysis.demonstrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Study;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemonstrationSummaryTest {
    private static double atMost(int failures, int units, double chance) {
        double term = Math.pow(1 - chance, units);
        double sum = term;
        for (int k = 1; k <= failures; k++) {
            term *= (units - k + 1.0) / k * chance / (1 - chance);
            sum += term;
        }
        return sum;
    }

    @Test
    void eachPassOrFailPlanIsTheSmallestThatTheBinomialAllows() {
        Run run = Run.withoutFile(
                "demonstrate",
                "demonstrate.reliability=0.9 confidence=0.9 demonstrate.failures=0,1,2 demonstrate.expected=0.99");
        for (int failures = 0; failures < 3; failures++) {
            int units = (int) run.number("plans/" + failures + "/units");
            assertThat(0.1).isBetween(atMost(failures, units, 0.1), atMost(failures, units - 1, 0.1));
            assertThat(run.number("plans/" + failures + "/chanceOfPassing"))
                    .isCloseTo(atMost(failures, units, 0.01), within(1e-12));
        }
        assertThat(run.result().outline().answer())
                .isEqualTo(
                        "Test 22 units. If none fails, that shows a reliability of at least 90%, with 90% confidence.");
        assertThat(run.summary()).containsPattern("\\n +1 +38 +90.5% +94.5%");
    }

    @Test
    void priorsAreSaidToHaveNoPart() {
        Study study = Run.BENCH.blank().with("demonstrate.reliability", 0.9);
        Run with = Run.of("demonstrate", study.with("priors.shape", List.of(1, 3)));
        assertThat(with.warnings()).contains("priors-unused");
        assertThat(with.number("plans/0/units"))
                .isEqualTo(Run.of("demonstrate", study).number("plans/0/units"));
    }
}
