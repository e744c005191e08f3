package dev.perdure.internal.lives;

import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DataCurves;
import dev.perdure.internal.fit.Estimability;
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
import dev.perdure.internal.fit.ShareCheck;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.nonparametric.Describer;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.regression.Response;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Each unit fails once. */
public final class LifeKind implements ObservationKind.Lives {
    /** Lives are looked at several times at each condition, so each look needs a small chance to count. */
    private static final double MISFIT_LEVEL = 0.005;

    @Override
    public Response response(LifeModel plain, Model study, List<String> causes) {
        return new LifeResponse(ModelForm.causes(plain)
                .<LifeModel>map(competing -> competing.withCauses(causes))
                .orElse(plain));
    }

    @Override
    public Model study(Model stated, Rows data) {
        return stated;
    }

    @Override
    public Rows rows(Regression regression, Rows data, Estimator estimator) {
        Estimability.checkTimes(regression, data);
        OptionalDouble horizon = estimator.horizon();
        return horizon.isPresent() ? DerivedRows.survivorsCappedAt(data, horizon.getAsDouble()) : data;
    }

    @Override
    public List<Warning> examine(DesignMatrix design) {
        return Estimability.aboutCauses(design.regression(), design.rows());
    }

    @Override
    public List<StartingGuess> guesses(DesignMatrix design) {
        return EventTimeGuesses.of(design, row -> true, row -> 0);
    }

    @Override
    public boolean isRegular(LifeModel model) {
        return ModelForm.isLocationScale(model);
    }

    @Override
    public String moreData() {
        return "more failures, at different times";
    }

    @Override
    public Optional<Subjects> subjects(Rows rows) {
        return Optional.empty();
    }

    @Override
    public long observations(Observations.Counts counts) {
        return counts.units();
    }

    @Override
    public Events events(Observations.Counts counts, Bounds.Method method) {
        return new Events(counts.failures(), "failure");
    }

    @Override
    public double[] randomWeights(Rows rows, RandomGenerator random) {
        return RandomWeights.factors(rows, random, row -> false);
    }

    @Override
    public Redrawing redrawing(DesignMatrix design) {
        return new LifeDraws(design);
    }

    @Override
    public Supplier<OwnAnswers> ask(Inquiry inquiry) {
        return inquiry.aboutLife();
    }

    @Override
    public List<Notice> misfitOfIndependentUnits(Estimation fit, FitProblem problem) {
        if (!ShareCheck.applies(fit, problem.design())) {
            return List.of();
        }
        DesignMatrix design = EmpiricalShares.thinned(problem.design());
        return ShareCheck.worst(fit, design, members -> EmpiricalShares.failed(design.rows(), members), MISFIT_LEVEL);
    }

    @Override
    public DataCurves curves(FitView view) {
        return view.fit
                .optimum()
                .<DataCurves>map(optimum -> new LifeCurves(view, optimum.problem()))
                .orElse(DataCurves.NONE);
    }

    @Override
    public Description describe(Rows rows, Bounds bounds, Workers workers) {
        return Describer.of(rows, bounds, workers);
    }

    @Override
    public FutureEvents future(Regression regression) {
        return new FutureFailures(regression);
    }
}
