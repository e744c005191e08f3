package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NevadaChartsTest {
    private static final String ROWS = "start,end,count\n0,1,6\n1,2,5\n2,3,4\n3,*,93\n2,*,194\n1,*,298\n";

    @TempDir
    Path folder;

    private Run nevada(String chart) {
        return Run.on(
                "forecast",
                Run.write(folder, "chart.csv", chart.replace(';', '\n')),
                "data.layout=nevada model=weibull forecast.periods=4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shipped in,shipped,2024-12,2025-01,2025-02;2024-11,100,1,2,4;2024-12,200,,3,3;2025-01,300,,,2",
                "Returns 2025;Month,Sold,Dec,Jan,Feb,Total;Nov,100,1,2,4,7;Dec,200,0,3,3,6;Jan,300,0,0,2,2;Total,600,1,5,9,15",
                ",Qty,Dec-24,Jan-25,Feb-25;Nov-24,100,1,2,4;Dec-24,200,-,3,3;Jan-25,300,-,-,2;,600,1,5,9",
                "2025-02,2025-01,2024-12,shipped,shipped in;4,2,1,100,2024-11;3,3,,200,2024-12;2,,,300,2025-01",
                "shipped in,shipped,2024-12,2025-01,2025-02;,-,-,-,-;2024-11,100,1,2,4;2024-12,200,,3,3;2025-01,300,,,2",
                "shipped,period,2,3,4;100,1,1,2,4;200,2,,3,3;300,3,,,2",
                "date,units,31/12/2024,31/01/2025,28/02/2025,31/03/2025;30/11/2024,100,1,2,4,;31/12/2024,200,,3,3,;31/01/2025,300,,,2,",
                "week,units,2025-01-13,2025-01-20,2025-01-27;2025-01-20,300,,,2;2025-01-06,100,1,2,4;2025-01-13,200,,3,3",
                "quarter,units,2024 Q4,2025 Q1,2025 Q2;2024 Q3,100,1,2,4;2024 Q4,200,,3,3;2025 Q1,300,,,2",
                "month,units,1,2,3;2024-11,100,1,2,4;2024-12,200,3,3,;2025-01,300,2,,",
                "lot,units,1,2,3;1,100,1,2,4;2,200,3,3,0;3,300,2,0,0",
                "month,units,1,2,3;1,100,1,2,4;2,200,,3,3;3,300,,,2"
            })
    void aNevadaChartInAnySpellingEqualsItsRows(String chart) {
        Run rows = Run.on("forecast", Run.write(folder, "rows.csv", ROWS), "model=weibull forecast.periods=4");
        assertThat(nevada(chart).number("total/expected"))
                .isCloseTo(rows.number("total/expected"), withinPercentage(1e-6));
    }

    @Test
    void aChartThatIsBlankPastTheWarrantyCountsSurvivorsOnlyThatFar() {
        Path chart = Run.write(
                folder, "chart.csv", "month,units,2,3,4,5\n1,1000,2,6,,\n2,1000,,2,6,\n3,1000,,,2,6\n4,1000,,,,2\n");
        String settings = "data.layout=nevada model=weibull forecast.periods=2";
        assertThat(Run.on("forecast", chart, settings + " forecast.warranty=2").number("total/expected"))
                .isCloseTo(6, within(1e-6));
        assertThat(Run.on("forecast", chart, settings).warnings()).contains("blank-after-age");
    }

    @Test
    void refusesAChartThatCannotBe() {
        nevada("month,units,Feb,Mar;Jan,3,2,2;Feb,9,,1").refuses("bad-rows", "line 2", "4 returns");
        nevada("month,units,Feb,Apr,May;Jan,30,2,2,1;Feb,90,,1,1").refuses("bad-chart", "every period in turn");
        nevada("month,units,Feb,Mar,Apr;Jan,30,2,2,1;Feb,90,,1,1;Mar,50,1,,1")
                .refuses("bad-chart", "line 4", "before its units were shipped");
        nevada("month,units,01/02/2025,01/03/2025;01/01/2025,30,2,2;01/02/2025,90,,1")
                .refuses("ambiguous-date")
                .advises("data.dateOrder");
    }
}
