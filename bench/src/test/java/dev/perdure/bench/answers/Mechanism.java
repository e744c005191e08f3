package dev.perdure.bench.answers;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** How units of one kind wear or fail, written out from the docs' tables of models. */
interface Mechanism {
    /** Draws the lives of units under one schedule. */
    interface Cohort {
        /**
         * One unit's life by each cause alone.
         *
         * @param uniform the unit's main source of chance, which the caller stratifies
         * @param seed of all else
         */
        double[] lives(Effects effects, double uniform, long seed);
    }

    /** The study's {@code model}. */
    Map<String, Object> model();

    /** The parameters that stress moves. The first has the random effect. */
    List<String> accelerated();

    /** A parameter that no stress moves, with a log link. */
    String spread();

    /** How much ln(life) gains for each unit of an accelerated parameter's link scale. */
    double lifePerLink(Coefficients at, String parameter);

    /** The intercepts at which units without stress have about this life. */
    Map<String, Double> intercepts(double life);

    /** The scale of Wald bounds on a share. */
    Scale paper();

    Cohort under(Coefficients at, Schedule schedule);

    /** Runs one unit through a test of this length. */
    Unit test(Unit unit, Coefficients at, Effects effects, double length, RandomGenerator random);

    /** The log-likelihood of what was seen of a unit, given its effects; NaN if it has no closed form. */
    ToDoubleFunction<Effects> logLikelihood(Unit unit, Coefficients at);

    /** Draws the life that a tested unit has left after it was last seen. */
    Cohort after(Unit unit, Coefficients at);
}
