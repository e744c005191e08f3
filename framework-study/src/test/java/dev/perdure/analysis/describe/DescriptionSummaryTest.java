package dev.perdure.analysis.describe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Outline;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescriptionSummaryTest {
    @TempDir
    Path folder;

    private static List<List<List<String>>> tables(Run run) {
        return run.result().outline().passages().stream()
                .map(Outline.Passage::rows)
                .filter(rows -> !rows.isEmpty())
                .toList();
    }

    @Test
    void theTablesGiveEachGroupsMedianAndItsKaplanMeierSteps() {
        Run run = Run.onRows(
                folder,
                "describe",
                "hours,status,lot//10,F,a//20,F,a//30,S,a//40,F,a//15,F,b//25,S,b//50,F,b//60,S,b",
                "by=lot");
        assertThat(tables(run).get(0)).containsExactly(List.of("a", "4", "3", "20"), List.of("b", "4", "2", "50"));
        assertThat(tables(run).get(2))
                .extracting(row -> row.subList(0, 4))
                .containsExactly(List.of("15", "4", "1", "75%"), List.of("50", "2", "1", "37.5%"));
        assertThat(run.result().outline().answer()).contains("no clear difference in life by lot");
    }

    @Test
    void groupsThatDifferAreSaidTo() {
        Run run = Run.on("describe", Run.EXAMPLES.resolve("motor-insulation.yaml"));
        assertThat(run.number("logRank/pValue")).isLessThan(0.001);
        assertThat(run.result().outline().answer())
                .contains("celsius", "log-rank")
                .doesNotContain("no clear difference");
    }
}
