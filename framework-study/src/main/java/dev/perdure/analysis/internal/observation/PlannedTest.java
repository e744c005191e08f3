package dev.perdure.analysis.internal.observation;

import dev.perdure.data.Observations;
import java.util.List;

/** How a test that is yet to run is shown. */
public interface PlannedTest {
    /** The titles of a level's share failing, expected failures and chance of none, as far as those are shown. */
    List<String> levelOutcomes();

    /** The title of a step's expected failures. */
    String stepOutcome();

    /** Whether the test learns from failures, so that their number matters. */
    boolean countsFailures();

    /** Drawn data, under headers that 'perdure fit' finds by itself. */
    List<List<Object>> table(Observations drawn);
}
