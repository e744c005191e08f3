package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.api.Notice;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.shared.guard.Background;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What speaks against a fit. Every result that is built on a fit takes its warnings from here. */
public final class FitWarnings {

    /**
     * Those that are about one run's questions, bounds or settings. Any other is about the fit, so a new kind of
     * warning is passed on unless it is listed.
     */
    private static final Set<String> OF_ONE_RUN = Set.of(
            "few-failures",
            "threshold-estimated",
            "bound-not-found",
            "resamples-lost",
            "not-calibrated",
            "not-corrected",
            "never-reached",
            "negative-life",
            "intervals-unused",
            "key-unused",
            "unused-profile",
            "given-twice",
            "thousands-mark",
            "plugin-not-loaded",
            "name-taken");

    /** Those about the fit that the engine gives again with every answer, in words that suit its bounds. */
    private static final Set<String> WITH_EVERY_ANSWER = Set.of("boundary", "no-failures");

    private FitWarnings() {}

    /** The model's checks, which refit it; on another core if there is one. */
    public static Supplier<List<RatioTest>> startChecks(Dataset data, Fit fit) {
        return start(data, fit::checks);
    }

    /** About a value that the rest make very unlikely, which refits too. */
    public static Supplier<List<Warning>> startOutlierCheck(Dataset data, Fit fit) {
        return start(data, () -> OutlierWarning.of(data, fit).stream().toList());
    }

    private static <T> Supplier<T> start(Dataset data, Supplier<T> work) {
        return RunKeys.engine(data.study()).threads() > 1 ? Background.start(work) : work;
    }

    /** For a result that gives these answers: their own warnings, the checks that failed, and misfit. */
    public static List<Warning> of(Fit fit, Answers answers, List<RatioTest> checks) {
        return Stream.concat(answers.warnings().stream(), fit.doubts(checks).stream())
                .toList();
    }

    /** Those that still hold where something else is asked of the fit. */
    public static List<Warning> lasting(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> !OF_ONE_RUN.contains(warning.code()))
                .toList();
    }

    /** Those that a fit without its data cannot find again. */
    static List<Warning> remembered(List<Warning> lasting) {
        return lasting.stream()
                .filter(warning -> !WITH_EVERY_ANSWER.contains(warning.code()))
                .toList();
    }

    /** Saying which fit it is about, for a result in which that is not plain. */
    public static Warning about(String fit, Warning warning) {
        return Warning.of(Notice.of(warning.code(), "About " + fit + ":")
                .about(warning.notice().key().orElse(""))
                .withDetails(List.of(warning.notice())));
    }
}
