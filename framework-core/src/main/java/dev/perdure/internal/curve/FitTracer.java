package dev.perdure.internal.curve;

import dev.perdure.api.Notice;
import dev.perdure.api.StandardDistribution;
import dev.perdure.curve.Curve;
import dev.perdure.curve.FitCurves;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Questions;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ResidualLife;
import dev.perdure.internal.prior.PriorCurves;
import dev.perdure.internal.quantity.LifeQuantities;
import dev.perdure.internal.redesign.CauseRemoval;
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
    /** A plot of life ends where this share has failed, or at so many medians: a long tail would squeeze all else against the axis. */
    private static final double SHOWN_SHARE = 0.97;

    private static final double MOST_MEDIANS = 6;

    private final FitView view;
    private final DataCurves data;

    /** For the curves that have no data beside them: without any causes that the questions take away. */
    private final FitView remaining;

    public FitTracer(Estimation fit, Questions questions) {
        this.view = new FitView(fit, questions);
        this.data = fit.kind().curves(view);
        this.remaining = questions.without().isEmpty()
                ? view
                : new FitView(new CauseRemoval(fit, questions.without()).fit(), questions);
    }

    private <T> T guarded(Supplier<T> work) {
        return Blame.on(view.fit.catalog(), work);
    }

    /** For the curves that a bound alone cannot give. */
    private <T> T estimated(Supplier<T> work) {
        view.checkEstimated();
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
        return data.causes();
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
        return estimated(() -> ProbabilityPlot.of(view, data, -1));
    }

    @Override
    public Probability probability(String cause) {
        if (!causes().contains(cause)) {
            throw Notice.of("unknown-name", "There are no points of the cause '" + cause + "'.")
                    .mend(Words.suggest(cause, causes()))
                    .badInput();
        }
        return estimated(() -> ProbabilityPlot.of(view, data, causes().indexOf(cause)));
    }

    private Law aged(double[] coefficients) {
        return remaining
                .regression
                .place(remaining.reference)
                .law(ResidualLife.of(remaining.regression.model(), view.questions.age()), coefficients);
    }

    private static double[] lifeTimes(Law law) {

        double end = Math.min(FitView.reach(law, SHOWN_SHARE), MOST_MEDIANS * Math.abs(FitView.reach(law, 0.5)));
        return FitView.steps(end / 1000, end);
    }

    @Override
    public Curve reliability() {
        return guarded(() -> {
            if (!view.fit.hasEstimate()) {
                Law bound =
                        aged(BoundChoice.edges(view.fit, view.questions.bounds().confidence())
                                .get(0));
                return Curve.of(FitView.steps(0, FitView.reach(bound, 0.9)), time -> 1 - bound.cdf(time));
            }
            Law law = aged(view.fit.estimates().coefficients);
            LinearPredictor place = remaining.regression.place(remaining.reference);
            return view.banded(
                    lifeTimes(law),
                    time -> 1 - law.cdf(time),
                    time -> LifeQuantities.probability(
                            ResidualLife.of(remaining.regression.model(), view.questions.age()), place, time, false));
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
        DoubleUnaryOperator life =
                value -> view.law(view.referenceWith(f, value)).quantile(p);
        return new LifeStress(
                factor.scale(range.getMin(), range.getMax()),
                p,
                view.banded(
                        stresses,
                        life,
                        value -> LifeQuantities.quantile(
                                view.regression.model(), view.regression.place(view.referenceWith(f, value)), p)),
                Curve.of(
                        stresses,
                        value -> view.law(view.referenceWith(f, value)).quantile(0.5)),
                data.against(f, true),
                data.against(f, false),
                Curve.of(view.hasUse ? new double[] {view.reference[f]} : new double[0], life));
    }

    @Override
    public Optional<SnCurves> loadAgainstLife(String stress) {
        return view.regression.covariates().stream()
                .filter(column ->
                        column.covariate().isLoad() && column.scale().name().equals(stress))
                .findFirst()
                .map(column -> estimated(() -> SnPlot.of(view, data, column.place())));
    }

    @Override
    public Optional<Curve> residuals() {
        return guarded(data::residuals);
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
        return guarded(view.fit::groupEffects);
    }

    @Override
    public Optional<Wear> wear() {
        return guarded(data::wear);
    }

    @Override
    public List<Learning> priors() {
        return PriorCurves.of(view.fit);
    }

    @Override
    public Optional<RepairHistory> repairs() {
        return guarded(data::repairs);
    }
}
