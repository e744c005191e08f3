package dev.perdure.analysis;

import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.Optional;

/** Commas separate the values of a list, and summaries print thousands with them. */
final class ThousandsMarks {
    private ThousandsMarks() {}

    /** Throws where a comma can be nothing else. */
    static void refuseSure(Value list) {
        String written = list.asWritten();
        if (!written.contains(",")) {
            return;
        }
        // Nobody starts a number with 0, or spaces only some of a list's commas.
        if (written.matches("(.*, ?)?\\d+,0\\d\\d(\\.\\d+)?(,.*)?")
                || (written.contains(", ") && written.matches("(.*, )?\\d{1,3}(,\\d{3})+(\\.\\d+)?(, .*)?"))) {
            throw list.notice("thousands-mark", "is '" + Words.shorten(written) + "'.")
                    .mend("A comma separates values here, so write numbers without a thousands mark.")
                    .badInput();
        }
    }

    /** Also gives a warning where a comma may be one. */
    static Optional<Warning> in(Value list) {
        refuseSure(list);
        String written = list.asWritten();
        return written.contains(",") && written.matches("(.*, ?)?\\d{1,2},\\d{3}(,.*)?")
                ? Optional.of(Warning.of(list.notice(
                                "thousands-mark",
                                "is '" + Words.shorten(written) + "', which was read as separate values.")
                        .mend("For one number, leave out the comma.")))
                : Optional.empty();
    }
}
