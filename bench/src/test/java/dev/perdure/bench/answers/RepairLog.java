package dev.perdure.bench.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One system's rows, in the form of log that its study has. */
record RepairLog(Scenario scenario, Unit system) {
    List<Map<String, Object>> rows() {
        if (scenario.has(Level.INSPECTED)) {
            return counts();
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        double before = 0;
        for (Unit.Event event : system.events()) {
            if (event.value() == Unit.PAUSED) {
                rows.add(mark(event.from(), "end"));
                rows.add(mark(event.time(), "start"));
                continue;
            }
            Map<String, Object> row = scenario.outcome(system, event);
            if (scenario.has(Level.SPANS)) {
                row.remove("time");
                row.put("gap", (event.time() - before) * scenario.timeUnit());
            }
            rows.add(row);
            before = event.time();
        }
        return rows;
    }

    private Map<String, Object> mark(double age, String status) {
        Map<String, Object> row = scenario.outcome(system, Unit.Event.at(age, Unit.SURVIVED));
        row.put("status", status);
        return row;
    }

    private List<Map<String, Object>> counts() {
        List<Map<String, Object>> rows = new ArrayList<>();
        double gap = scenario.experiment().length / Failures.INSPECTIONS;
        for (int i = 0; i < Failures.INSPECTIONS; i++) {
            for (int cause = 0; cause < (scenario.has(Level.CAUSES) ? Failures.CAUSES.size() : 1); cause++) {
                Unit.Event counted = new Unit.Event(i * gap, (i + 1) * gap, cause);
                Map<String, Object> row = scenario.outcome(system, counted);
                row.put("count", Collections.frequency(system.events(), counted));
                rows.add(row);
            }
        }
        return rows;
    }
}
