package dev.perdure.model.frailty.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Problem;
import dev.perdure.api.Solution;

/** A grid over alpha or theta, with the rates maximised at each point from the one before, and the best point refined. */
final class ProfileEstimator implements Estimator {
    @Override
    public boolean suits(LifeModel model) {
        return model instanceof SeriesSystem || model instanceof LabField;
    }

    @Override
    public Solution estimate(Problem problem) {
        int parameter = problem.model() instanceof SeriesSystem system ? system.parts() : LabField.ALPHA;
        if (!ProfileSearch.isOpen(problem, parameter, "profile")) {
            return problem.maximise();
        }
        return problem.verify(ProfileSearch.maximise(
                problem, parameter, (fixed, start) -> fixed.maximise(start).coefficients()));
    }
}
