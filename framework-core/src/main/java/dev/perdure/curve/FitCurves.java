package dev.perdure.curve;

import dev.perdure.api.StandardDistribution;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Answers;
import dev.perdure.study.Condition;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A fit's curves, and its data as points beside them. Each is worked out when it is asked for. A fit without its data
 * has no points. Bands are two-sided, by the method that was asked for. Implemented by Perdure alone.
 */
public interface FitCurves {
    /** The condition that the curves are for: the use condition, or without one the first that was tested. */
    Condition reference();

    /** Whether the reference is the use condition. */
    boolean isAtUse();

    /** Whether the model is on time itself, and not its logarithm. */
    boolean plainTime();

    /** The distribution whose quantiles are the scale of the model's probability paper. */
    StandardDistribution paper();

    /** The causes of failure that have points of their own. */
    List<String> causes();

    /** The stresses that are numbers. */
    List<String> stresses();

    /** The share failed against time. */
    Probability probability();

    /** The same for one of {@link #causes()}; failures by the others count as survivors. */
    Probability probability(String cause);

    /** The share still working, from the age asked about and without any causes that were taken away. Without failures the curve is its lower bound. */
    Curve reliability();

    /** The failure rate of the units that still work, at the times of {@link #reliability()}. */
    Curve hazard();

    /** Life against one of {@link #stresses()}, with the others as in the reference. */
    LifeStress lifeAgainst(String stress);

    /** For a stress that the model reads as a load: its S-N curves, with the others as in the reference. */
    default Optional<SnCurves> loadAgainstLife(String stress) {
        return Optional.empty();
    }

    /**
     * Load against life. In each curve x is the life, and y the load.
     *
     * @param quantiles by the share failed, rising
     * @param p the share whose curve has a band
     * @param failures the failures, with their times carried to the reference in every other stress
     * @param survivors the same for the run-outs
     */
    record SnCurves(Map<Double, Curve> quantiles, double p, Curve failures, Curve survivors) {
        /** Keeps its own copy. */
        public SnCurves {
            quantiles = Collections.unmodifiableMap(new TreeMap<>(quantiles));
        }
    }

    /** For lives: the share failed by the data against that by the fit, all conditions together. */
    Optional<Curve> residuals();

    /** For degradation: the readings and their fitted means. */
    Optional<Wear> wear();

    /** With random effects: each group's own. */
    List<Answers.GroupEffect> effects();

    /** For a log of repairs; its other curves are of the age at the first repair, and have no points. */
    Optional<RepairHistory> repairs();

    /**
     * Repairs against age.
     *
     * @param mean their fitted mean number at the reference, with its band
     * @param rate their rate there, with its band
     * @param groups each tested condition's mean by the data and by the fit; none where they are many
     * @param systems each system's record
     */
    record RepairHistory(Curve mean, Curve rate, List<Group> groups, List<Fleet.Log> systems) {
        /** Keeps its own copies. */
        public RepairHistory {
            groups = List.copyOf(groups);
            systems = List.copyOf(systems);
        }
    }

    /** With priors: each beside its posterior. */
    List<Learning> priors();

    /**
     * What the data adds to one prior. Places are natural values, and heights densities on the link scale.
     *
     * @param name the parameter or coefficient
     * @param logarithmic whether its link is the logarithm
     * @param prior the prior
     * @param posterior the posterior
     */
    record Learning(String name, boolean logarithmic, Curve prior, Curve posterior) {}

    /** For data under profiles: each stress that they set, against time. */
    List<History> histories();

    /**
     * One stress against time.
     *
     * @param stress its name
     * @param profiles the first few profiles' lines by name, each up to the last time of its units
     * @param others the number of further profiles
     * @param failures every failure, at the stress that was in force
     * @param survivors the same for the units that still worked, or the readings
     */
    record History(String stress, Map<String, Curve> profiles, int others, Curve failures, Curve survivors) {
        /** Keeps its own copy. */
        public History {
            profiles = Collections.unmodifiableMap(new LinkedHashMap<>(profiles));
        }
    }

    /**
     * A probability plot.
     *
     * @param groups the data, condition by condition
     * @param reference the fit at the reference, with its band; empty for a cause, or beside data without a use condition
     * @param carried whether the fit carried the times to other conditions: from profiles to the reference, or from many to a few
     * @param lowest the least share worth showing
     * @param highest the greatest
     */
    record Probability(List<Group> groups, Optional<Curve> reference, boolean carried, double lowest, double highest) {
        /** Keeps its own copy. */
        public Probability {
            groups = List.copyOf(groups);
        }
    }

    /**
     * The data at one condition, and the fit there.
     *
     * @param at the condition
     * @param points for lives, Kaplan-Meier's or Turnbull's estimate; for readings, each increment less its mean
     * @param fitted the fitted share failed, or the fitted mean change
     */
    record Group(Condition at, Curve points, Curve fitted) {}

    /**
     * Life against a stress.
     *
     * @param scale the stress's scale
     * @param p the share whose life is shown
     * @param life that life, with its band
     * @param median the median life
     * @param failures the failures' stresses and times, carried to the reference in every other stress
     * @param survivors the same for the units that still worked
     * @param use the one point at the use condition; none without that
     */
    record LifeStress(
            StressScale scale, double p, Curve life, Curve median, Curve failures, Curve survivors, Curve use) {}

    /**
     * Degradation readings against time: for a process as changes towards failure, and for a path as they are.
     *
     * @param paths the units
     * @param stride one unit in so many has a path
     * @param groups the tested conditions; none where they are many
     * @param atUse the mean at the use condition, unless that was tested
     * @param residuals every increment less its mean, at the increment's end; for a path, every reading less its truth
     * @param end the time of the last reading
     * @param failure the change, or the reading, at which a typical unit fails
     * @param isPath whether the values are readings
     */
    record Wear(
            List<UnitPath> paths,
            int stride,
            List<Group> groups,
            Optional<Curve> atUse,
            Curve residuals,
            double end,
            double failure,
            boolean isPath) {
        /** Keeps its own copies. */
        public Wear {
            paths = List.copyOf(paths);
            groups = List.copyOf(groups);
        }
    }

    /**
     * One unit's readings.
     *
     * @param unit its name
     * @param at its condition
     * @param changes from its start; for a path, the readings themselves
     * @param fitted its own fitted course; without points unless it has a random effect
     */
    record UnitPath(String unit, Condition at, Curve changes, Curve fitted) {}
}
