package dev.perdure.internal.repairs;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Point;
import dev.perdure.curve.FitCurves;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.EventTimeGuesses;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.FitView;
import dev.perdure.internal.fit.FutureEvents;
import dev.perdure.internal.fit.Inquiry;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.fit.OwnAnswers;
import dev.perdure.internal.fit.RandomWeights;
import dev.perdure.internal.fit.Redrawing;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A model of lives serves as it is, with its cumulative hazard as the mean number of repairs. A system's rows are adjacent, and are its
 * {@link ObservationWindow}s in order: the repairs in each as failures, and then a survivor's row from its start to its end.
 */
public final class RepairKind implements ObservationKind.RecurrentEvents {
    /** A Poisson count is a binomial one of so many trials for each expected event, to six digits. */
    private static final double TRIALS_FOR_EACH = 1e6;

    private final ObservationKind.Lives firstRepairs;

    /** The time to a system's first repair is a life. */
    public RepairKind(ObservationKind.Lives firstRepairs) {
        this.firstRepairs = firstRepairs;
    }

    @Override
    public Response response(LifeModel plain, Model study, List<String> causes) {
        return new RepairResponse(firstRepairs.response(plain, study, causes));
    }

    @Override
    public Model study(Model stated, Rows data) {
        return stated;
    }

    @Override
    public Rows rows(Regression regression, Rows data, Estimator estimator) {
        return firstRepairs.rows(regression, data, estimator);
    }

    @Override
    public List<Warning> examine(DesignMatrix design) {
        return firstRepairs.examine(design);
    }

    @Override
    public List<StartingGuess> guesses(DesignMatrix design) {
        return EventTimeGuesses.of(design, row -> !design.rows().isFailure(row), design.rows()::entry);
    }

    @Override
    public boolean isRegular(LifeModel model) {
        return firstRepairs.isRegular(model);
    }

    @Override
    public String moreData() {
        return "more repairs. Some laws allow only a rising rate, and fit no system that improves";
    }

    @Override
    public Optional<Subjects> subjects(Rows rows) {
        return Optional.of(new Subjects("system", rows.particulars().systems()));
    }

    @Override
    public long observations(Observations.Counts counts) {
        return counts.failures();
    }

    @Override
    public Events events(Observations.Counts counts, Bounds.Method method) {
        return firstRepairs.events(counts, method);
    }

    /** A weight for each system, which allows for their differences. With few, or pooled counts, each repair has one, as a Poisson process would have it. */
    @Override
    public double[] randomWeights(Rows rows, RandomGenerator random) {
        double[] own = firstRepairs.randomWeights(rows, random);
        if (rows.counts().units() < RandomWeights.ENOUGH_SUBJECTS || ObservationWindow.arePooled(rows)) {
            return IntStream.range(0, own.length)
                    .mapToDouble(row -> rows.isFailure(row) ? own[row] : 1)
                    .toArray();
        }
        double[] ofSystem = new double[rows.particulars().systems().size()];
        IntStream.range(0, own.length)
                .filter(row -> !rows.isFailure(row))
                .forEach(row -> ofSystem[rows.unit(row)] = own[row]);
        return IntStream.range(0, own.length)
                .mapToDouble(row -> ofSystem[rows.unit(row)])
                .toArray();
    }

    @Override
    public Redrawing redrawing(DesignMatrix design) {
        return new RepairDraws(design.rows(), design.regression().causes().size());
    }

    @Override
    public Supplier<OwnAnswers> ask(Inquiry inquiry) {
        if (!inquiry.hasUse() && Double.isNaN(inquiry.questions.targetMtbf())) {
            return () -> OwnAnswers.NONE;
        }
        Supplier<Answers.Repairs> repairs = new RepairAnswers(inquiry).all();
        return () -> OwnAnswers.NONE.with(repairs.get());
    }

    /** Today's time between failures. */
    @Override
    public Optional<Quantity> headline(Inquiry inquiry) {
        return inquiry.hasUse()
                ? Optional.of(new RepairAnswers(inquiry).timeBetweenFailures(inquiry.fit.watchedTo()))
                : Optional.empty();
    }

    @Override
    public List<Notice> misfit(Estimation fit, FitProblem problem) {
        return unranked(fit).stream().toList();
    }

    /** A quiet spell at the end of a log can make such a law the likeliest, and it then promises that nothing will ever fail again. */
    @Override
    public Optional<Notice> unranked(Estimation fit) {
        DesignMatrix design = fit.evidence().orElseThrow().problem().design();
        Law law = (design.varies() ? fit.regression().place(design.corner(1)) : design.place(0))
                .unitLaw(fit.estimates().coefficients);
        double ever = -law.logSurvival(Tolerances.HUGE);
        return Tolerances.agree(ever, -law.logSurvival(Math.sqrt(Tolerances.HUGE)))
                ? Optional.of(Notice.of(
                                "repairs-stop",
                                "Under this fit repairs stop for good, after " + Digits.of(ever, 3)
                                        + " of them on average.")
                        .about("model")
                        .mend("That suits only a fixed stock of faults, each of which is removed once found."))
                : Optional.empty();
    }

    @Override
    public List<Notice> misfitOfIndependentUnits(Estimation fit, FitProblem problem) {
        return DeanLawlessTest.of(fit, problem.design());
    }

    @Override
    public DataCurves curves(FitView view) {
        return new DataCurves() {
            @Override
            public Optional<FitCurves.RepairHistory> repairs() {
                view.checkEstimated();
                return Optional.of(RepairCurves.of(view));
            }
        };
    }

    @Override
    public Description describe(Rows rows, Bounds bounds, Workers workers) {
        return FleetDescriber.of(rows, bounds);
    }

    @Override
    public FutureEvents future(Regression regression) {
        return new FutureEvents() {
            @Override
            public List<String> causes() {
                return regression.causes().size() > 1 ? regression.causes() : List.of();
            }

            @Override
            public Mean of(LinearPredictor place, double age, double[] coefficients, boolean withGradients) {
                Law law = place.law(coefficients);
                RepairLikelihood terms =
                        new RepairLikelihood(law.model(), law.model().parameters());
                Point at = withGradients ? law.variables() : law.point();
                Derivatives mean = new Derivatives(law.size());
                return (cause, from, to, gradient) -> {
                    terms.mean(cause, from, to, at, mean);
                    if (mean.value() > 0 && withGradients) {
                        Linear.add(gradient, 1, place.chain(Law.gradient(mean, law.size(), 1), coefficients));
                    }
                    return mean.value();
                };
            }

            @Override
            public double trials(double expected, double squares) {
                return TRIALS_FOR_EACH * Math.max(1, expected);
            }
        };
    }

    @Override
    public double watchedTo(Rows rows) {
        return rows.lastTime();
    }
}
