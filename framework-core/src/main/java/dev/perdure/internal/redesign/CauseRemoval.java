package dev.perdure.internal.redesign;

import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Questions;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.LifeAtUse;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.RemainingCauses;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A fit with causes of failure taken away, and the gain over the fit as it is. */
public final class CauseRemoval {
    private final Estimation today;
    private final List<String> removed;
    private final boolean isIndependent;

    /** Throws {@link InputException} unless the fit has those causes and another, and can do without them. */
    public CauseRemoval(Estimation today, List<String> written) {
        this.today = today;
        List<String> causes = today.regression().causes();
        this.removed =
                written.stream().map(cause -> named(cause, causes)).distinct().toList();
        if (!removed.isEmpty() && removed.size() == causes.size()) {
            throw Notice.of("bad-value", "'without' takes away every cause, so nothing would fail.")
                    .about("without")
                    .mend("Leave at least one of " + Words.list(causes) + ".")
                    .badInput();
        }
        LifeModel unit = today.regression().response().model();
        this.isIndependent = removed.isEmpty()
                || RemainingCauses.areIndependent(
                        new Law(unit, unit.start(StartingGuess.of(1, 0.7, 0.8)), 0), causes.size());
        if (!canDoWithout(removed)) {
            Combinations.check(
                    Feature.REMOVED_CAUSES,
                    Set.of(Feature.DEPENDENT_CAUSES),
                    today.regression().name());
        }
    }

    /** Throws {@link InputException} unless it is one of those. */
    public static String named(String written, List<String> causes) {
        return Words.meant(written, causes)
                .orElseThrow(() -> Notice.of(
                                "unknown-name", "'without' names '" + written + "', which is no cause of this fit.")
                        .about("without")
                        .mend(
                                causes.isEmpty()
                                        ? List.of(
                                                "It tells none apart: choose a model with causes, and name their column with ",
                                                Setting.of("data.cause"),
                                                ".")
                                        : "Choose from: " + Words.list(causes) + ".")
                        .badInput());
    }

    private boolean canDoWithout(List<String> gone) {
        return isIndependent || gone.size() + 1 == today.regression().causes().size();
    }

    /** The causes as the data names them. */
    public List<String> removed() {
        return removed;
    }

    /** The fit itself where nothing is taken away. */
    public Estimation fit() {
        return removed.isEmpty() ? today : today.under(without(removed));
    }

    private Regression without(List<String> gone) {
        return Assembly.withModel(
                today,
                plain -> new RemainingCauses(ModelForm.causes(plain).orElseThrow(), List.of(), Set.copyOf(gone)));
    }

    /** Empty where nothing is taken away, or the use condition is not known. */
    public Optional<Supplier<Answers.Redesign>> ask(Inquiry inquiry) {
        if (removed.isEmpty() || !inquiry.hasUse() || !today.hasEstimate()) {
            return Optional.empty();
        }
        Questions questions = inquiry.questions;
        LifeAtUse now = LifeAtUse.of(today, questions);
        double p = questions.quantiles().isEmpty()
                ? CorePlugin.USUAL_SHARE
                : questions.quantiles().get(0);
        List<Supplier<Answers.Quantile>> quantiles = new ArrayList<>();
        for (double share : questions.quantiles()) {
            Supplier<Estimate> life = inquiry.ask(now.quantile(share));
            quantiles.add(() -> new Answers.Quantile(share, life.get()));
        }
        List<Supplier<Answers.Probability>> failed = new ArrayList<>();
        for (double time : questions.times()) {
            Supplier<Estimate> chance = inquiry.ask(now.failedBy(time));
            failed.add(() -> new Answers.Probability(time, chance.get()));
        }
        Supplier<Estimate> gain = inquiry.ask(gain(LifeAtUse.of(inquiry.fit, questions), now, p));
        List<Supplier<Answers.Removal>> ranking = new ArrayList<>();
        for (String cause : today.regression().causes()) {
            if (canDoWithout(List.of(cause))) {
                LifeAtUse then = LifeAtUse.of(today.under(without(List.of(cause))), questions);
                Supplier<Estimate> life = inquiry.ask(then.quantile(p));
                Supplier<Estimate> factor = removed.equals(List.of(cause)) ? gain : inquiry.ask(gain(then, now, p));
                ranking.add(() -> new Answers.Removal(cause, life.get(), factor.get()));
            }
        }
        return Optional.of(() -> new Answers.Redesign(
                removed,
                isIndependent,
                Inquiry.got(quantiles),
                Inquiry.got(failed),
                p,
                gain.get(),
                Inquiry.got(ranking).stream()
                        .sorted(Comparator.comparingDouble(each -> -each.gain().estimate()))
                        .toList()));
    }

    /** A gain is above 1 whatever the coefficients, so it is bounded on the logarithm of its logarithm. */
    private static Quantity gain(LifeAtUse then, LifeAtUse now, double p) {
        Quantity above = then.logQuantile(p);
        Quantity below = now.logQuantile(p);
        ToDoubleFunction<double[]> gap = at -> Math.max(0, above.value(at) - below.value(at));
        return new Quantity(
                at -> Math.log(gap.applyAsDouble(at)),
                at -> Linear.scaled(Linear.plus(above.gradient(at), -1, below.gradient(at)), 1 / gap.applyAsDouble(at)),
                working -> Math.exp(Math.exp(working)));
    }
}
