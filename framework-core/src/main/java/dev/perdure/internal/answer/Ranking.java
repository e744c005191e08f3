package dev.perdure.internal.answer;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Comparison;
import dev.perdure.fit.Fit;
import dev.perdure.internal.assembly.Fitter;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimability;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Ranks models by AIC. */
public final class Ranking {
    private Ranking() {}

    /** Fits each model; the lowest AIC comes first, and models that cannot be fitted last. */
    public static Comparison of(Catalog catalog, Workers workers, List<Model> models, Choice estimator, Rows rows) {
        List<Comparison.Entry> entries = new ArrayList<>();
        RuntimeException firstFault = null;
        if (models.stream().anyMatch(model -> !model.priors().isEmpty())) {
            Combinations.check(Feature.COMPARISON, Set.of(Feature.PRIORS));
        }
        for (Model model : models) {
            try {
                Estimation fit = Blame.on(catalog, () -> new Fitter(catalog, workers).fit(model, estimator, rows));
                if (!fit.hasEstimate()) {
                    throw Estimability.noFailures(fit.regression(), rows);
                }
                Combinations.check(Feature.COMPARISON, fit.features(), estimator.name());
                Optional<Notice> unsuited = fit.kind().unranked(fit);
                if (unsuited.isPresent()) {
                    throw unsuited.get().undetermined();
                }
                entries.add(new Comparison.Entry(model, Optional.of(new Fitted(fit)), ""));
            } catch (InputException | UndeterminedException | PluginException e) {
                firstFault = firstFault == null ? e : firstFault;
                Notice notice = noticeOf(e);
                entries.add(new Comparison.Entry(model, Optional.empty(), notice.toString(), Optional.of(notice)));
            }
            workers.report("Fitting models", entries.size(), models.size());
        }
        if (entries.stream().allMatch(entry -> entry.fit().isEmpty())) {
            throw firstFault == null
                    ? Notice.of("no-model", "No installed model suits this data.")
                            .about("models")
                            .mend("'perdure models' lists them.")
                            .badInput()
                    : firstFault;
        }
        leaveOutOtherReadings(entries, rows);
        Set<Integer> causeCounts = new HashSet<>();
        entries.forEach(entry -> entry.fit()
                .ifPresent(fit -> causeCounts.add(
                        Math.max(1, Fitted.behind(fit).regression().causes().size()))));
        if (causeCounts.size() > 1) {
            throw Notice.of(
                            "unlike-models",
                            "Some of these models explain the causes of failure and some only the times, so their likelihoods cannot be compared.")
                    .about("models")
                    .mend("Compare models of one kind.")
                    .badInput();
        }
        entries.sort(
                Comparator.comparingDouble(entry -> entry.fit().map(Fit::aic).orElse(Double.POSITIVE_INFINITY)));
        return new Comparison(entries);
    }

    /** A process takes each unit's reading at time 0 as given, so a path that explains those too has another likelihood. */
    private static void leaveOutOtherReadings(List<Comparison.Entry> entries, Rows rows) {
        Predicate<Comparison.Entry> isOther = entry -> entry.fit()
                .filter(fit -> fit.data().increments() != rows.counts().increments())
                .isPresent();
        if (entries.stream().anyMatch(entry -> entry.fit().isPresent() && !isOther.test(entry))) {
            Notice reason = Notice.of(
                            "unlike-models",
                            "It explains the readings at time 0 too, which the processes take as given, so their likelihoods cannot be compared.")
                    .mend(
                            "If every unit starts at one value, give it with ",
                            Setting.of("fixed", "start", "VALUE"),
                            ".");
            entries.replaceAll(entry -> isOther.test(entry)
                            && !rows.particulars().gauge().destructive()
                    ? new Comparison.Entry(entry.model(), Optional.empty(), reason.toString(), Optional.of(reason))
                    : entry);
        }
    }

    private static Notice noticeOf(RuntimeException refusal) {
        if (refusal instanceof InputException input) {
            return input.notice();
        }
        return refusal instanceof UndeterminedException open ? open.notice() : ((PluginException) refusal).notice();
    }
}
