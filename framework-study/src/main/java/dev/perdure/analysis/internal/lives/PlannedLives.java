package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.api.Sample;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.RowDetails;
import java.util.ArrayList;
import java.util.List;

/** A life test that is yet to run. */
final class PlannedLives implements PlannedTest {
    @Override
    public List<String> levelOutcomes() {
        return List.of("fail", "expected failures", "chance of none");
    }

    @Override
    public String stepOutcome() {
        return "expected failures";
    }

    @Override
    public boolean countsFailures() {
        return true;
    }

    @Override
    public List<List<Object>> table(Observations drawn) {
        RowDetails details = new RowDetails(drawn);
        boolean inspected = drawn.counts().leftCensored() + drawn.counts().intervalCensored() > 0;
        List<Object> header = new ArrayList<>(
                inspected ? List.of("from", "to", "status", "count") : List.of("time", "status", "count"));
        header.addAll(drawn.causes().isEmpty() ? List.of() : List.of("cause"));
        header.addAll(details.variables());
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (int row = 0; row < drawn.size(); row++) {
            boolean failed = drawn.kind(row) != Sample.Kind.RIGHT;
            List<Object> cells = new ArrayList<>(inspected ? interval(drawn, row, failed) : List.of(drawn.time(row)));
            cells.addAll(List.of(failed ? "failed" : "censored", drawn.count(row)));
            if (!drawn.causes().isEmpty()) {
                cells.add(failed ? drawn.causes().get(drawn.cause(row)) : "");
            }
            cells.addAll(details.values(row));
            rows.add(cells);
        }
        return rows;
    }

    private static List<Double> interval(Observations drawn, int row, boolean failed) {
        return failed ? List.of(drawn.start(row), drawn.time(row)) : List.of(drawn.time(row), Double.NaN);
    }
}
