package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.study.Gauge;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A degradation test that is yet to run. */
final class PlannedReadings implements PlannedTest {
    @Override
    public List<String> levelOutcomes() {
        return List.of(stepOutcome());
    }

    @Override
    public String stepOutcome() {
        return "reach the threshold";
    }

    @Override
    public boolean countsFailures() {
        return false;
    }

    @Override
    public List<List<Object>> table(Observations drawn) {
        RowDetails details = new RowDetails(drawn);
        Gauge gauge = details.gauge();
        List<Object> header = new ArrayList<>(List.of("unit", "time", "value"));
        header.addAll(details.variables());
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        // Summed exactly: a gamma process can take a step too small to show in a double.
        BigDecimal initial = gauge.initial() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(gauge.initial());
        BigDecimal level = BigDecimal.ZERO;
        for (int row = 0; row < drawn.size(); row++) {
            if (details.holdsReadings()) {
                level = BigDecimal.valueOf(details.change(row));
            } else {
                BigDecimal step = BigDecimal.valueOf((gauge.falling() ? -1 : 1) * details.change(row));
                level = (drawn.start(row) == 0 ? initial : level).add(step);
            }
            List<Object> cells = new ArrayList<>(List.of(details.unit(row), drawn.time(row), level));
            cells.addAll(details.values(row));
            rows.add(cells);
        }
        return rows;
    }
}
