package dev.perdure.internal.curve;

import dev.perdure.api.Notice;
import dev.perdure.api.StandardDistribution;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Questions;
import dev.perdure.internal.bounds.EdgeBounds;
import dev.perdure.internal.bounds.GroupEffects;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The one implementation of {@link FitCurves}. */
public final class FitTracer implements FitCurves {
    private final FitView view;
    private final Optional<Observed> observed;

    public FitTracer(Estimation fit, Questions questions) {
        this.view = new FitView(fit, questions);
        this.observed = fit.evidence()
                .map(Evidence::optimum)
                .filter(optimum -> fit.data().increments() == 0 && !fit.isRepairs())
                .map(optimum -> new Observed(view, optimum.problem()));
    }

    private <T> T guarded(Supplier<T> work) {
        return Blame.on(view.fit.catalog(), work);
    }

    /** For the curves that a bound alone cannot give. */
    private <T> T estimated(Supplier<T> work) {
        if (!view.fit.hasEstimate()) {
            throw Notice.of("no-failures", "With no failures there is no fitted curve.")
                    .mend("Only the reliability has a bound.")
                    .undetermined();
        }
        return guarded(work);
    }

    @Override
    public Condition reference() {
        return view.regression.conditions().decode(view.reference);
    }

    @Override
    public boolean isAtUse() {
        return view.hasUse;
    }

    @Override
    public boolean plainTime() {
        return view.regression.model().plainTime();
    }

    @Override
    public StandardDistribution paper() {
        return view.regression.model().paper();
    }

    @Override
    public List<String> causes() {
        return observed.isPresent() && view.regression.causes().size() > 1 ? view.regression.causes() : List.of();
    }

    @Override
    public List<String> stresses() {
        return view.regression.factors().stream()
                .filter(factor -> !factor.isCategory() && reference().profile().isEmpty())
                .map(Factor::name)
                .toList();
    }

    @Override
    public Probability probability() {
        return estimated(() -> Probabilities.of(view, observed, -1));
    }

    @Override
    public Probability probability(String cause) {
        if (!causes().contains(cause)) {
            throw Notice.of("unknown-name", "There are no points of the cause '" + cause + "'.")
                    .mend(Words.suggest(cause, causes()))
                    .badInput();
        }
        return estimated(() -> Probabilities.of(view, observed, causes().indexOf(cause)));
    }

    private Law aged(double[] coefficients) {
        return view.regression
                .place(view.reference)
                .law(ResidualLife.of(view.regression.model(), view.questions.age()), coefficients);
    }

    private static double[] lifeTimes(Law law) {
        // A long tail would squeeze everything else against the axis.
        double end = Math.min(FitView.reach(law, 0.97), 6 * Math.abs(FitView.reach(law, 0.5)));
        return FitView.steps(end / 1000, end);
    }

    @Override
    public Curve reliability() {
        return guarded(() -> {
            if (!view.fit.hasEstimate()) {
                Law bound = aged(EdgeBounds.of(view.fit, view.questions.bounds().confidence())
                        .get(0));
                return Curve.of(FitView.steps(0, FitView.reach(bound, 0.9)), time -> 1 - bound.cdf(time));
            }
            Law law = aged(view.fit.estimates().coefficients);
            LinearPredictor place = view.regression.place(view.reference);
            return view.banded(
                    lifeTimes(law),
                    time -> 1 - law.cdf(time),
                    time -> Quantity.probability(
                            ResidualLife.of(view.regression.model(), view.questions.age()), place, time, false));
        });
    }

    @Override
    public Curve hazard() {
        return estimated(() -> {
            Law law = aged(view.fit.estimates().coefficients);
            return Curve.of(lifeTimes(law), time -> Math.exp(law.logDensity(time) - law.logSurvival(time)));
        });
    }

    @Override
    public LifeStress lifeAgainst(String stress) {
        if (!stresses().contains(stress)) {
            throw Notice.of("unknown-name", "'" + stress + "' is no numeric stress of this model.")
                    .mend(Words.suggest(stress, stresses()))
                    .badInput();
        }
        return estimated(() -> lifeAgainst(view.regression.variableNames().indexOf(stress)));
    }

    private double[] with(int factor, double value) {
        double[] codes = view.reference.clone();
        codes[factor] = value;
        return codes;
    }

    private LifeStress lifeAgainst(int f) {
        Factor factor = view.regression.factors().get(f);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(view.reference[f]),
                        view.fit.tested().stream()
                                .mapToDouble(at -> view.regression.conditions().encode(at, "data")[f]))
                .summaryStatistics();
        double[] stresses = Arrays.stream(FitView.steps(0, 1))
                .map(share -> factor.between(range.getMin(), range.getMax(), share))
                .toArray();
        double p = view.questions.quantiles().isEmpty()
                ? 0.1
                : view.questions.quantiles().get(0);
        DoubleUnaryOperator life = value -> view.law(with(f, value)).quantile(p);
        return new LifeStress(
                factor.scale(range.getMin(), range.getMax()),
                p,
                view.banded(
                        stresses,
                        life,
                        value -> Quantity.quantile(view.regression.model(), view.regression.place(with(f, value)), p)),
                Curve.of(stresses, value -> view.law(with(f, value)).quantile(0.5)),
                carried(f, true),
                carried(f, false),
                Curve.of(view.hasUse ? new double[] {view.reference[f]} : new double[0], life));
    }

    private Curve carried(int f, boolean failed) {
        if (observed.isEmpty()) {
            return Curve.of(new double[0], new double[0]);
        }
        Observed data = observed.get();
        int[] rows = Arrays.stream(data.thinned)
                .filter(row -> data.rows.isFailure(row) == failed
                        && Double.isFinite(view.regression.factors().get(f).term(data.lastStress(row, f))))
                .toArray();
        return Curve.of(
                Arrays.stream(rows).mapToDouble(row -> data.lastStress(row, f)).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> data.carry(row, with(f, data.lastStress(row, f)))
                                .applyAsDouble(data.rows.time(row)))
                        .toArray());
    }

    @Override
    public Optional<Curve> residuals() {
        return guarded(() -> observed.map(data -> Probabilities.residuals(view, data)));
    }

    @Override
    public List<History> histories() {
        return guarded(() -> view.fit
                .evidence()
                .map(evidence -> HistoryCurves.of(evidence.problem().design()))
                .orElse(List.of()));
    }

    @Override
    public List<Answers.GroupEffect> effects() {
        return guarded(() -> GroupEffects.of(view.fit));
    }

    @Override
    public Optional<Wear> wear() {
        return guarded(() -> view.fit
                .evidence()
                .filter(evidence -> view.fit.data().increments() > 0)
                .map(evidence -> new WearCurves(view, evidence.problem()).all()));
    }

    @Override
    public List<Learning> priors() {
        return PriorCurves.of(view.fit);
    }

    @Override
    public Optional<RepairHistory> repairs() {
        return view.fit.isRepairs() ? Optional.of(estimated(() -> RepairCurves.of(view))) : Optional.empty();
    }
}
