package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.study.Condition;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Fisher information under one set of planning values, or several. With several, their matrices stand one above
 * another.
 */
interface InformationSource {
    /** Of one unit. */
    double[][] information(LinearPredictor place, double duration, Supplier<Condition> where);

    double[][] information(double[] codes, double duration);

    /** Takes the information of the plan that spreads its units evenly. */
    CriterionFunction criterion(double[][] even);

    default double[][] information(Allocation allocation) {
        double[][] sum = null;
        for (Allocation.Level level : allocation.levels()) {
            double[][] own = information(level.codes, level.duration);
            sum = sum == null ? Linear.zerosLike(own) : sum;
            Linear.add(sum, level.share, own);
        }
        return Objects.requireNonNull(sum);
    }
}
