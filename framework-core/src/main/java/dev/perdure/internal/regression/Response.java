package dev.perdure.internal.regression;

import dev.perdure.api.Guess;
import dev.perdure.api.InputException;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.law.TimeScale;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;

/**
 * What a kind of observation says of one unit before there is any data: all that a regression, a plan or a simulation needs of it.
 * Laws that it is given may be under a profile.
 */
public interface Response {
    /** How much faster a clock is tried. Nothing round, so that nothing agrees by chance. */
    double STRETCH = 1.35;

    /** The plugin's model, made ready for the study. */
    LifeModel model();

    /** The life of a unit from a new group, in the type by which an estimator knows its kind. */
    default LifeModel forEstimators(LifeModel life, Population population) {
        return life;
    }

    /** The data that it describes: {@link Feature#FAILURE_TIMES} or {@link Feature#READINGS}. */
    Feature data();

    /** Whether a test tells nothing unless units fail in it. */
    boolean needsFailures();

    /** For rows whose law is this model, with these parameters. */
    RowTerm likelihood(LifeModel law, List<Parameter> parameters);

    /** The first so many parameters need jets in that likelihood, and narrow jets are quicker. */
    default int jets(int parameters) {
        return parameters;
    }

    /** Sets the size of a large step in any parameter whose start does not show it. */
    default void adjustUnits(double[] start, double[] units) {}

    /** How much of the model follows a clock, given its law on one that should run so many times as fast. Wear follows that power of time. */
    AgeingRate.Scope clockScope(DoubleFunction<Law> speededUp, double power, int causes);

    /** What a parameter is that sets such a clock, in an engineer's words. */
    String clockWords();

    /** How far the logarithm of life moves with a link-scale parameter; NaN unless that is the same all along. */
    default double elasticity(Law law, int parameter) {
        return TimeScale.elasticity(law, parameter);
    }

    /** The same from one point, and smooth enough to take differences of. */
    default double localElasticity(Law law, int parameter) {
        return law.quantileGradient(law.shareAt(0.5))[parameter];
    }

    /** Throws {@link InputException} unless a test can have so many inspections. */
    default void checkInspections(int inspections) {}

    /** The expected information of one unit in the link-scale parameters; by the model's closed form, if it has one and that is wanted. */
    double[][] information(Law law, int causes, double duration, int inspections, boolean closedForm);

    /** The most rows that a unit of a test gives. */
    int rowsOfUnit(int inspections);

    /** Adds the rows of one unit of a test. False if the model drew NaN. */
    boolean draw(Law law, List<String> causes, Schedule schedule, int unit, RandomGenerator random, RowBuilder rows);

    /** The data of so many drawn units. */
    Rows drawn(RowBuilder rows, int units);

    /** How long a unit of a test is watched, and how often it is looked at; 0 for all the time. */
    record Schedule(double duration, int inspections) {}

    /** Whether each unit has several rows, and so can be a group of its own. */
    default boolean isRepeated() {
        return false;
    }

    /** What groups are called where the study gives them no name. */
    String groupNoun();

    /** Present where a unit's life is settled by its parameters, so that units must differ in those to have a distribution. */
    default Optional<Margin> margin() {
        return Optional.empty();
    }

    /** Whether a parameter belongs to the gauge, and not to the unit. */
    default boolean isOfGauge(int parameter) {
        return false;
    }

    /** Whether a normal effect on that parameter is sure to leave a mean life that quadrature can average. */
    default boolean keepsMean(int parameter) {
        return model().parameters().get(parameter).acceleration() != Parameter.Acceleration.NONE;
    }

    /** Whether a parameter still counts for a row at time 0. */
    default boolean actsOnNewUnits(int parameter) {
        return model().plainTime();
    }

    /** Whether a parameter only moves readings nearer to failure or further off, which stretches life no faster than a power does. */
    default boolean shiftsReadings(int parameter) {
        return false;
    }

    /** Where the logarithm of an effect's standard deviation starts; empty if the kind has nothing to go by. */
    default OptionalDouble logSpreadStart(int parameter, Guess guess, double[] start) {
        return OptionalDouble.empty();
    }

    /** How far a unit is past failure, without chance. */
    interface Margin {
        Jet at(Jet time, Point unit);

        /** Its slope in time. */
        double speed(double time, Point unit);
    }
}
