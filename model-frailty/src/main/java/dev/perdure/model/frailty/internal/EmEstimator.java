package dev.perdure.model.frailty.internal;

import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Problem;
import dev.perdure.api.Solution;
import java.util.function.DoubleUnaryOperator;

/**
 * EM with each system's environment as the missing data. Plain EM crawls, in the rates under strong dependence and in
 * alpha under weak, so both are accelerated: the rates by squared extrapolation, and alpha by seeking the fixed point
 * of its M-step with secants. Theta has no M-step, and is profiled round the steps for the rates.
 */
final class EmEstimator implements Estimator {
    private static final double SMALLEST_LOG_ALPHA = -13;
    private static final double LARGEST_LOG_ALPHA = 12;

    @Override
    public boolean suits(LifeModel model) {
        return model instanceof SeriesSystem;
    }

    @Override
    public Solution estimate(Problem problem) {
        SeriesSystem system = (SeriesSystem) problem.model();
        EmSteps.checkRows(problem.sample());
        int place = system.parts();
        if (!ProfileSearch.isOpen(problem, place, "em")) {
            return problem.verify(EmSteps.converge(problem, EmSteps.first(problem)));
        }
        return problem.verify(
                system.frailty() == Frailty.GAMMA
                        ? gamma(problem, place)
                        : ProfileSearch.maximise(problem, place, EmSteps::converge));
    }

    private static double[] gamma(Problem problem, int place) {
        double[] independent = ProfileSearch.independent(problem, place).coefficients();
        double[][] latest = {independent};
        // How far one M-step moves ln alpha, with the rates settled. It has the sign of the profile's slope.
        DoubleUnaryOperator move = logAlpha -> {
            double[] start = latest[0].clone();
            start[problem.intercept(place)] = logAlpha;
            latest[0] = EmSteps.converge(problem.fix(place, logAlpha), start);
            return EmSteps.nextLogAlpha(problem, latest[0]) - logAlpha;
        };
        double[] best = independent;
        // With little data the profile can have a second peak, so EM runs from a weak and from a strong dependence.
        for (double start : new double[] {-1, 2}) {
            boolean found = settle(move, start);
            if (found && problem.logLikelihood(latest[0]) > problem.logLikelihood(best) + 1e-9) {
                best = latest[0];
            }
        }
        return best;
    }

    /** Follows the M-step in growing strides until it turns, then closes in. False if it leads to independence. */
    private static boolean settle(DoubleUnaryOperator move, double start) {
        double near = start;
        double nearMove = move.applyAsDouble(near);
        double far = near;
        double farMove = nearMove;
        for (double stride = 0.5; nearMove * farMove > 0; stride = Math.min(2, 2 * stride)) {
            near = far;
            nearMove = farMove;
            far += Math.copySign(stride, nearMove);
            if (far < SMALLEST_LOG_ALPHA || far > LARGEST_LOG_ALPHA) {
                return far > 0;
            }
            farMove = move.applyAsDouble(far);
        }
        // False position, with the Illinois rule.
        for (int count = 0; count < 100 && farMove != 0 && Math.abs(far - near) > 1e-8; count++) {
            double next = far - farMove * (far - near) / (farMove - nearMove);
            double nextMove = move.applyAsDouble(next);
            if (nextMove * farMove < 0) {
                near = far;
                nearMove = farMove;
            } else {
                nearMove /= 2;
            }
            far = next;
            farMove = nextMove;
        }
        return true;
    }
}
