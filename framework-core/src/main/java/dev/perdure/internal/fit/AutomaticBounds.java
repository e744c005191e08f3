package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.ModifiedRootBounds;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The quickest method whose bounds hold their level on each side. A root's error is about the number of coefficients over the square root
 * of the independent events, so it goes by events for each squared coefficient; docs/validation.md has the coverage behind the limits.
 *
 * @param reason to follow "since"
 * @param doubt present where no method that can be had is known to hold
 */
public record AutomaticBounds(Bounds.Method method, String reason, Optional<Notice> doubt) {
    /** From so many, Wald bounds are within a point of their level, and likelihood bounds from the second. */
    private static final int FOR_WALD = 200;

    private static final int FOR_LIKELIHOOD = 40;
    /** Where Wald bounds are the only ones, they get a warning below this part of what they need. */
    private static final int TOLERATED = 4;
    /** Rows in all draws, of which each bound of a corrected root takes two passes. */
    private static final long MOST_DRAWN_ROWS = 250_000;
    /** Fewer events hardly show a spread at all. */
    private static final int FEWEST = 3;

    private AutomaticBounds(Bounds.Method method, String reason) {
        this(method, reason, Optional.empty());
    }

    /** Any other method than {@link Bounds.Method#AUTO} stays. */
    public static Bounds choose(Estimation fit, Bounds bounds) {
        if (bounds.method() != Bounds.Method.AUTO) {
            return bounds;
        }
        AutomaticBounds choice = of(fit);
        return bounds.chosen(choice.method, choice.reason);
    }

    public static AutomaticBounds of(Estimation fit) {
        if (fit.estimates().posterior().isPresent() || !fit.hasEstimate()) {
            return new AutomaticBounds(
                    Bounds.Method.WALD, fit.hasEstimate() ? "priors bring their own" : "nothing failed");
        }
        ObservationKind.Events events = scarcest(fit);
        String counted = Words.count(events.count(), events.noun());
        int coefficients = Math.max(1, fit.estimates().free().length);
        double plenty = (double) events.count() / coefficients / coefficients;
        Optional<FitProblem> problem =
                fit.evidence().filter(any -> fit.estimates().isLikelihood).map(Evidence::solved);
        if (problem.isEmpty()) {
            return onlyWald(fit, counted, plenty);
        }
        boolean isIrregular = problem.get().objective().modality().hasSpikes()
                || fit.regression().place(fit.tested().get(0), "data").estimatesThreshold(fit.estimates().coefficients);
        if (plenty >= FOR_WALD && !isIrregular && fit.estimates().atLimit().isEmpty()) {
            return new AutomaticBounds(Bounds.Method.WALD, counted + " are enough for the quickest method");
        }
        if (plenty >= FOR_LIKELIHOOD) {
            return new AutomaticBounds(Bounds.Method.LIKELIHOOD, "with " + counted + " they need no correction");
        }
        return isIrregular
                ? new AutomaticBounds(
                        Bounds.Method.LIKELIHOOD,
                        "a threshold or a mixture breaks the theory behind any correction",
                        Optional.of(rough("Under a threshold or a mixture, no method is known to hold its level with "
                                        + counted + ".")
                                .mend(
                                        "Prefer a simpler model. ",
                                        Setting.of("intervals", "calibrated"),
                                        " may come nearer, and takes far longer.")))
                : corrected(problem.get(), events);
    }

    /** Groups count where their spread is estimated, and the rarest cause where there are several. */
    private static ObservationKind.Events scarcest(Estimation fit) {
        ObservationKind.Events events = fit.kind().events(fit.data(), Bounds.Method.WALD);
        FitProblem problem = fit.evidence().map(Evidence::problem).orElse(null);
        if (problem == null) {
            return events;
        }
        long rarest = fit.regression().causes().size() > 1
                ? Arrays.stream(problem.sample().failuresByCause()).min().orElseThrow()
                : events.count();
        long groups = problem.sharing().independentParts(rarest);
        if (groups < rarest) {
            return new ObservationKind.Events(
                    groups, fit.regression().response().groupNoun());
        }
        return rarest < events.count() ? new ObservationKind.Events(rarest, "rarest-cause failure") : events;
    }

    private static AutomaticBounds onlyWald(Estimation fit, String counted, double plenty) {
        boolean isSaved = fit.evidence().isEmpty();
        // A saved fit does not say how many groups it had.
        boolean isRough = TOLERATED * plenty < FOR_WALD
                || (isSaved && fit.regression().population().effects() > 0);
        return new AutomaticBounds(
                Bounds.Method.WALD,
                isSaved
                        ? "a saved fit holds no data for any other"
                        : "this estimator has no likelihood, and its bootstrap does no better",
                Optional.of(rough("Wald bounds may hold less often than they say with " + counted + ".")
                                .mend(
                                        isSaved
                                                ? List.of(
                                                        "For bounds that hold, run 'perdure fit' on the data with ",
                                                        Setting.of("intervals", "auto"),
                                                        ".")
                                                : List.of(
                                                        "Only if the data lists every unit, and is no sample of the survivors, ",
                                                        Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD),
                                                        " gives bounds that hold.")))
                        .filter(notice -> isRough));
    }

    private static AutomaticBounds corrected(FitProblem problem, ObservationKind.Events events) {
        String counted = Words.count(events.count(), events.noun());
        long draws = ModifiedRootBounds.draws(problem.objective().coordinates().size(), (int)
                problem.sharing().independentParts(1));
        if (draws * problem.sample().size() > MOST_DRAWN_ROWS) {
            return new AutomaticBounds(
                    Bounds.Method.LIKELIHOOD,
                    "a correction would take long with so many rows",
                    Optional.of(rough("Likelihood bounds may hold less often than they say with " + counted + ".")
                                    .mend(
                                            "For a bound that will be signed, wait for ",
                                            Setting.of("intervals", "corrected"),
                                            "."))
                            .filter(notice -> events.count() < BoundChoice.FEW_FAILURES));
        }
        return new AutomaticBounds(
                Bounds.Method.CORRECTED,
                "quicker ones may not hold with " + counted,
                Optional.of(rough("No method is known to hold its level with only " + counted + ".")
                                .mend(
                                        "Fix what you know from experience, or give its range with ",
                                        Setting.of("priors"),
                                        "."))
                        .filter(notice -> events.count() < FEWEST
                                && problem.objective().coordinates().size() > 1));
    }

    private static Notice rough(String cause) {
        return Notice.of("few-failures", cause).about("intervals");
    }
}
