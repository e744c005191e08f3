package dev.perdure.analysis.internal.observation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StepFunctionsTest {
    private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

    private static Page.Tabulation table(int groups) {
        Page page = new Page("");
        StepFunctions.addTable(page, List.of("step"), HUNDRED, groups, step -> List.of(step.toString()));
        return (Page.Tabulation) page.blocks().get(0);
    }

    @Test
    void aTerminalShowsFewerStepsOfMoreGroups() {
        assertThat(table(1).brief()).hasSize(13);
        assertThat(table(2).brief().stream().map(row -> row.get(0)))
                .containsExactly("0", "19", "39", "59", "79", "99", "(94 more: see the report)");
        assertThat(table(5).brief()).isEmpty();
        assertThat(table(5).rows()).hasSize(100);
    }

    @Test
    void thinningKeepsTheLastStep() {
        assertThat(StepFunctions.thinned(HUNDRED, 4)).containsExactly(21, 47, 73, 99);
        assertThat(StepFunctions.thinned(HUNDRED, 101)).isEqualTo(HUNDRED);
    }

    @Test
    void eachLevelHoldsUpToItsEnd() {
        List<Series> stairs = StepFunctions.stairs(
                "",
                0,
                Optional.of(Bounds.of(Bounds.Method.WALD)),
                List.of(new Estimate(1, 1, 1), new Estimate(0.5, 0.2, 0.8)),
                new double[] {10, 30});
        assertThat(stairs).extracting(series -> series.label).containsExactly("95% bounds", "estimate");
        assertThat(stairs.get(1).x).containsExactly(0, 10, 10, 30);
        assertThat(stairs.get(1).y).containsExactly(1, 1, 0.5, 0.5);
        assertThat(stairs.get(0).y).containsExactly(1, 1, 0.2, 0.2);
        assertThat(stairs.get(0).other).containsExactly(1, 1, 0.8, 0.8);
    }
}
