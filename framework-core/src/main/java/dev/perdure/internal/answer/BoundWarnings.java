package dev.perdure.internal.answer;

import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.fit.AutomaticBounds;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;

/** The warnings that go with a fit's answers. */
public final class BoundWarnings {

    private BoundWarnings() {}

    static List<Warning> about(Estimation fit, Bounds asked, List<Answers.Quantile> quantiles) {
        Bounds bounds = AutomaticBounds.choose(fit, asked);
        if (!fit.hasEstimate()) {
            return List.of(Warning.of(Notice.of(
                            "no-failures",
                            "With no failures there is no estimate, only a one-sided "
                                    + Digits.percent(bounds.confidence()) + " bound (Weibayes).")
                    .about("fixed")
                    .mend("It is no better than the fixed values that it rests on.")));
        }
        List<Warning> warnings = new ArrayList<>(
                fit.estimates().posterior().isPresent() ? aboutPosterior(bounds) : aboutConfidence(fit, bounds));
        warnings.addAll(aboutLives(quantiles));
        return warnings;
    }

    private static List<Warning> aboutConfidence(Estimation fit, Bounds bounds) {
        List<Warning> warnings = new ArrayList<>();
        Estimates estimates = fit.estimates();
        boolean isWald = bounds.method() == Bounds.Method.WALD;
        String use = fit.evidence().isPresent() ? "Use " : "Fit the data again with ";
        ObservationKind.Events events = fit.kind().events(fit.data(), bounds.method());
        if (!bounds.reason().isEmpty()) {
            AutomaticBounds.of(fit).doubt().map(Warning::of).ifPresent(warnings::add);
        } else if (events.count() < BoundChoice.FEW_FAILURES
                && (isWald || bounds.method() == Bounds.Method.BOOTSTRAP)) {
            warnings.add(Warning.of(Notice.of(
                            "few-failures",
                            "With only " + Words.count(events.count(), events.noun())
                                    + (isWald ? ", Wald bounds are rough." : ", bootstrap bounds are too narrow."))
                    .mend(
                            estimates.isLikelihood
                                    ? List.of(use, Setting.of("intervals", "auto"), " for bounds that hold.")
                                    : List.of())));
        }
        fit.evidence()
                .filter(any -> bounds.reason().isEmpty())
                .ifPresent(
                        evidence -> warnings.addAll(evidence.problem().sharing().warnings(bounds)));
        if (isWald && fit.regression().place(fit.tested().get(0), "data").estimatesThreshold(estimates.coefficients)) {
            warnings.add(Warning.of(Notice.of(
                            "threshold-estimated",
                            "Wald bounds suit an estimated threshold badly: they can put it past the first failure, and give no bound on the chance of failing before it.")
                    .mend(use, Setting.of("intervals", "likelihood"), ".")));
        }
        for (int p : estimates.atLimit()) {
            Parameter parameter = fit.regression().parameters().get(p);
            warnings.add(Warning.of(Notice.of(
                            "boundary",
                            "The best fit has " + parameter.name() + " = "
                                    + Digits.exact(parameter.limit().orElseThrow()) + ", the end of its range ("
                                    + parameter.limitMeaning() + ").")
                    .mend((estimates.isLikelihood && fit.evidence().isPresent()
                                    ? " Its bound is a one-sided likelihood bound."
                                    : "")
                            + (isWald ? " The Wald bounds of the rest take that value as known." : ""))));
        }
        return warnings;
    }

    /** Wald is what a study has that names no method. */
    public static List<Warning> aboutPosterior(Bounds bounds) {
        return bounds.method() == Bounds.Method.WALD
                ? List.of()
                : List.of(Warning.of(Notice.of(
                                "intervals-unused",
                                "With priors the bounds are the posterior's, and not of the kind that was asked for.")
                        .mend("Leave out ", Setting.of("intervals"), ", or the priors.")));
    }

    private static List<Warning> aboutLives(List<Answers.Quantile> quantiles) {
        List<Warning> warnings = new ArrayList<>();
        for (Answers.Quantile quantile : quantiles) {
            if (quantile.value().estimate() == Double.POSITIVE_INFINITY) {
                warnings.add(Warning.of(Notice.of(
                                "never-reached",
                                "Under this fit fewer than " + Digits.percent(quantile.p())
                                        + " of the units ever fail, so there is no " + Digits.bLife(quantile.p())
                                        + " life.")
                        .about("quantiles")));
            } else if (quantile.value().estimate() < 0) {
                warnings.add(Warning.of(Notice.of(
                                "negative-life",
                                "The " + Digits.bLife(quantile.p())
                                        + " life is negative, because this model allows failures before time 0.")
                        .about("model")
                        .mend("Prefer a model on the logarithm of time.")));
            }
        }
        return warnings;
    }
}
