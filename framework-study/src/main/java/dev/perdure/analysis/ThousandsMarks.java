package dev.perdure.analysis;

import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.Optional;

/** Commas separate the values of a list, and summaries print thousands with them. */
final class ThousandsMarks {
    private ThousandsMarks() {}

    /** A warning if a comma may be a thousands mark; throws if it can be nothing else. */
    static Optional<Warning> in(Value list) {
        String written = list.asWritten();
        if (!written.contains(",")) {
            return Optional.empty();
        }
        if (written.matches("(.*, ?)?\\d+,0\\d\\d(,.*)?")) {
            throw list.notice("thousands-mark", "is '" + Words.shorten(written) + "'.")
                    .mend("A comma separates values here, so write numbers without a thousands mark.")
                    .badInput();
        }
        return written.matches("(.*, ?)?\\d{1,2},\\d{3}(,.*)?")
                ? Optional.of(Warning.of(list.notice(
                                "thousands-mark",
                                "is '" + Words.shorten(written) + "', which was read as separate values.")
                        .mend("For one number, leave out the comma.")))
                : Optional.empty();
    }
}
