package dev.perdure.demonstrate;

import dev.perdure.curve.Curve;
import dev.perdure.study.Warning;
import java.util.List;

/**
 * The tests that show a goal. A value that does not apply is NaN.
 *
 * @param solvedFor what was not given
 * @param plans one for each number of allowed failures
 * @param isAboutMean whether products are told by their mean life, and not by their reliability
 * @param isConstantRate whether the model's failure rate is constant, so that its mean life is an MTBF
 * @param warnings what speaks against these tests
 * @param accelerationFactor the median life at use over that on test
 */
public record Demonstration(
        Unknown solvedFor,
        List<Sized> plans,
        boolean isAboutMean,
        boolean isConstantRate,
        List<Warning> warnings,
        double accelerationFactor) {
    /** Of a test at use. */
    public Demonstration(
            Unknown solvedFor, List<Sized> plans, boolean isAboutMean, boolean isConstantRate, List<Warning> warnings) {
        this(solvedFor, plans, isAboutMean, isConstantRate, warnings, 1);
    }
    /** What a demonstration solves for. */
    public enum Unknown {
        /** The number of units. */
        UNITS,
        /** How long each is tested. */
        DURATION,
        /** The reliability or mean life that a pass shows. */
        SHOWN
    }

    /**
     * One test.
     *
     * @param failures the most failures with which it is passed
     * @param units the units on test
     * @param duration how long each is tested
     * @param reliability what a pass shows, at the goal's time
     * @param meanLife the mean life of such a product
     * @param confidence with which a pass shows that
     * @param confidenceInGoal with which a pass shows the goal; it differs where what is shown was solved for
     * @param expected what a good product was taken to have, in the goal's terms
     * @param chanceOfPassing of that product
     * @param unitsByDuration the other tests that show as much
     * @param passingByTruth the chance of passing against what the product truly has, in the goal's terms
     */
    public record Sized(
            long failures,
            long units,
            double duration,
            double reliability,
            double meanLife,
            double confidence,
            double confidenceInGoal,
            double expected,
            double chanceOfPassing,
            Curve unitsByDuration,
            Curve passingByTruth) {}
}
