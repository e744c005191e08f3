package dev.perdure.fit;

import dev.perdure.api.Notice;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Optional;

/**
 * Several models fitted to one data set.
 *
 * @param models the lowest AIC first, and those that could not be fitted last
 */
public record Comparison(List<Entry> models) {
    /** Keeps its own copy. */
    public Comparison {
        models = List.copyOf(models);
    }

    /**
     * One model's outcome.
     *
     * @param model the model as it was stated
     * @param fit its fit, if it has one
     * @param reason why it has none; otherwise empty
     * @param refusal the same as data
     */
    public record Entry(Model model, Optional<Fit> fit, String reason, Optional<Notice> refusal) {
        /** With the reason as words alone. */
        public Entry(Model model, Optional<Fit> fit, String reason) {
            this(model, fit, reason, fit.isPresent() ? Optional.empty() : Optional.of(Notice.of("not-fitted", reason)));
        }
    }
}
