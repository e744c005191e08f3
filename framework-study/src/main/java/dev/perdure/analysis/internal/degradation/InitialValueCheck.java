package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Optional;

/** Catches the two slips that a noisy process would fit without complaint: a wrong start, and a wrong direction. */
final class InitialValueCheck {
    /** A first change this many times what the pace of the second gives is no early wear. */
    private static final int JUMP = 10;

    /** Nor is one this many times all the later ones together. */
    private static final int DWARFING = 3;

    private final Study study;

    /** Whether the first changes are from a 0 that nobody stated. */
    private final boolean assumed;

    private final boolean severalSteps;

    // Sums of the changes towards failure, and of their sizes.
    private double first;
    private double later;
    private double firstSize;
    private double laterSize;

    /** What the first changes would add up to at the pace of the second ones. */
    private double expectedFirstSize;

    private double leastFirst = Double.POSITIVE_INFINITY;

    InitialValueCheck(Observations rows, Study study, boolean readAtZero) {
        this.study = study;
        this.assumed = !readAtZero && !study.has(DataKeys.INITIAL);
        this.severalSteps = rows.size() >= 2 * rows.counts().units();
        RowDetails details = new RowDetails(rows);
        for (int row = 0; row < rows.size(); row++) {
            double change = details.change(row);
            if (rows.start(row) == 0) {
                leastFirst = Math.min(leastFirst, change);
                first += change;
                firstSize += Math.abs(change);
            } else {
                later += change;
                laterSize += Math.abs(change);
                expectedFirstSize += rows.start(row - 1) == 0
                        ? Math.abs(change) * Math.max(1, rows.time(row - 1) / (rows.time(row) - rows.start(row)))
                        : 0;
            }
        }
    }

    /** Throws where the fit would be wrong, and otherwise gives any doubt. */
    Optional<Notice> check(String file) {
        boolean up = study.choice(DataKeys.DIRECTION).equals("up");
        List<Object> turn = List.of(
                DataKeys.DIRECTION.setting(up ? "down" : "up"),
                up ? " if wear makes them fall." : " if wear makes them rise.");
        List<Object> start = List.of(
                "Give where they start with ", DataKeys.INITIAL.setting("VALUE"), ", or add readings at time 0.");
        // The later changes rest on no assumed start, so they alone show the direction.
        if (assumed && severalSteps && first * later < 0 && Math.abs(later) > laterSize / 2) {
            throw Notice.of(
                            "initial-value",
                            "The units of " + file
                                    + " have no reading at time 0, and cannot have started from 0: their readings move towards it.")
                    .mend(start)
                    .mend(later < 0 ? List.of(" Also give ", turn) : List.of())
                    .badInput();
        }

        if (first + later < 0) {
            throw Notice.of("wrong-direction", "On the whole the readings of " + file + " move away from failure.")
                    .mend(
                            assumed && (jumps() || !severalSteps)
                                    ? List.of(
                                            "They have no reading at time 0, and were taken to start from 0. ",
                                            start,
                                            " Then give ",
                                            turn)
                                    : List.of("Give ", turn))
                    .badInput();
        }
        return jumps()
                ? Optional.of(Notice.of(
                                "initial-value",
                                "Units have no reading at time 0 and were taken to start from 0, yet their first change dwarfs the later ones.")
                        .mend(start))
                : passedAtOnce();
    }

    /** Whether the first changes from an assumed start are out of all proportion. */
    private boolean jumps() {
        return assumed
                && severalSteps
                && (firstSize > DWARFING * laterSize
                        || (firstSize > JUMP * expectedFirstSize && firstSize > laterSize / 2));
    }

    private Optional<Notice> passedAtOnce() {
        Value threshold = study.get(ModelKeys.THRESHOLD);
        if (!(severalSteps && leastFirst > threshold.number(Double.NaN) && threshold.number() > 0)) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "threshold-passed",
                        "Every unit is past the threshold of " + Digits.of(threshold.number()) + " at its first reading"
                                + (threshold.text().endsWith("%")
                                        ? ", and " + threshold.text() + " was read as that."
                                        : "."))
                .mend("Write ", ModelKeys.THRESHOLD.setting(), " in the readings' own unit."));
    }
}
