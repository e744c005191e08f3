package dev.perdure.plan;

import dev.perdure.fit.Fit;
import dev.perdure.internal.plan.Beliefs;
import java.util.List;

/** Planning values: what is believed before the test. Immutable, and implemented by Perdure alone. */
public interface Assumptions {
    /** Nothing assumed yet. Together, the statements must settle every coefficient and must not contradict. */
    static Assumptions none() {
        return Beliefs.NONE;
    }

    /** A link-scale coefficient, such as {@code mu:celsius}. */
    Assumptions withCoefficient(String name, double value);

    /** A natural-scale parameter at use; unless something else says how stress moves it, everywhere. */
    Assumptions withParameter(String name, double value);

    /** A natural-scale parameter at the top of the range. */
    Assumptions withParameterAtMax(String name, double value);

    /** The chance of failing at use by the test's end, which settles the accelerated parameter there. */
    Assumptions withFailProbabilityAtUse(double p);

    /** The same at the top of the range. */
    Assumptions withFailProbabilityAtMax(double p);

    /** The time that those chances are for, instead of the test's end. */
    Assumptions withFailProbabilityBy(double time);

    /** The causes of failure, for a model that tells them apart. */
    Assumptions withCauses(List<String> causes);

    /** An earlier fit of the same model. One without stresses is a pilot at the top of the range. */
    Assumptions withFit(Fit fit);
}
