package dev.perdure.internal.shared;

import dev.perdure.api.Location;
import dev.perdure.data.Observations;
import dev.perdure.fit.Fit;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.diagnostic.DiscordancyTest;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.study.Condition;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A row of lives that the others make very unlikely.
 *
 * @param isLong whether it is too long, and not too short
 * @param without the other rows
 */
public record UnlikelyLife(Location place, double time, Condition condition, boolean isLong, Observations without) {
    /** The worst one of a fit of lives, among the lines that are not trusted. */
    public static Optional<UnlikelyLife> of(Fit fit, IntPredicate isTrustedLine) {
        Estimation estimation = Fitted.behind(fit);
        return Blame.on(estimation.catalog(), () -> DiscordancyTest.of(estimation, isTrustedLine))
                .map(found -> {
                    Rows rows = estimation.evidence().orElseThrow().solved().sample();
                    return new UnlikelyLife(
                            rows.place(found.row()),
                            rows.time(found.row()),
                            found.condition(),
                            found.isLong(),
                            DerivedRows.without(rows, found.row()));
                });
    }
}
