package dev.perdure.internal.answer;

import dev.perdure.api.Notice;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Warning;
import java.util.Optional;

/** Warnings for units whose life has no length, or no end. */
final class LifeWarnings {
    private LifeWarnings() {}

    static Warning failedFromNew(Estimate share) {
        return Warning.of(Notice.of(
                        "failed-from-new",
                        "Under this fit " + Digits.percent(share.estimate())
                                + " of the units are past the failure level from new, so the life of any smaller share is 0.")
                .mend("Check the reading that counts as failure against the scatter of new units."));
    }

    static Optional<Warning> neverFails(Law atUse) {
        return atUse.everFailing() < Law.NEXT_TO_NONE
                ? Optional.of(
                        Warning.of(
                                Notice.of(
                                                "never-fails",
                                                "Under this fit the product never fails at the use condition, however long it runs.")
                                        .mend(
                                                "That rests on the shape of the model far beyond the test, so go by the lower bound on life, and try other models.")))
                : Optional.empty();
    }
}
