package dev.perdure.internal.combination;

import dev.perdure.study.Condition;
import java.util.EnumSet;
import java.util.Set;

/** Something that data, a model or a question may have, and that may rule another thing out. */
public enum Feature {
    FAILURE_TIMES("failure times"),
    REPAIRS("a log of repairs"),
    READINGS("degradation readings"),
    SINGLE_READINGS("one reading of each unit"),

    LIFE_MODEL("a model of lives"),
    PROCESS("a degradation process"),
    PATH("a degradation path"),
    SPIKES("a threshold law or a mixture"),

    PROFILES("a profile"),
    UNSCALED_PROFILES("a profile, where stress does more than change the clock"),
    LIFE_UNDER_PROFILE("a life under a profile"),
    PARTIAL_CLOCK("a process whose scatter does not follow the clock that stress sets"),
    CHANGE_BETWEEN_READINGS("stress that changes between two readings"),
    MEAN_CLOCK("a process whose increments at two stresses do not add up to one of its own"),
    PROFILE_AT_USE("a profile at use"),
    CHANGING_COVARIATE("a change of a column that the model reads itself, such as a load"),
    FITTED_RELATION("a relation whose own parameters are estimated"),
    GENERAL_RELATION("a relation of several stresses, or with parameters"),
    INTERACTION("an interaction"),
    REMOVED_CAUSES("taking causes away"),
    DEPENDENT_CAUSES("dependent causes, of which several are left"),
    GOODNESS("a test of the fit"),
    VERSUS("groups against each other"),
    MAINTENANCE("an age of replacement"),
    AGE("an age"),

    RANDOM_EFFECTS("random effects"),
    NESTED_GROUPS("groups within groups, other than units with readings"),
    OWN_EFFECT("the random effect that a repeated path has unasked"),

    FIXED_LIFE_SLOPE("a fixed activation energy or exponent"),
    ESTIMATED_SHAPE("a rate whose shape or power of time is estimated"),
    PRIORS("priors"),
    PRIOR_AT_USE("a prior on a parameter that stress moves"),

    OTHER_ESTIMATOR("another estimator than maximum likelihood"),
    ROW_ESTIMATOR("an estimator that works row by row"),
    PSEUDO_LIKELIHOOD("an estimator without a true likelihood"),
    SAVED_FIT("a saved fit"),

    BOUNDS_FROM_DATA("other bounds than Wald's"),
    LIKELIHOOD_BOUNDS("likelihood, corrected or calibrated bounds"),

    TARGET_LIFE("a target life"),
    DESCRIPTION("a description"),
    COMPARISON("a comparison"),
    FORECAST("a forecast"),
    DEMONSTRATION("a demonstration"),
    REPLACEMENT("a demonstration that replaces failed units"),
    CHANGING_RATE("a failure rate that is not constant"),
    SIMULATION("a simulation"),
    PLAN("a plan"),
    DESTRUCTIVE_PLAN("a destructive test"),
    SCHEDULE("inspections, steps or a middle level");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** As the docs name it. */
    public String words() {
        return words;
    }

    /** Those of a question about a unit of that age at that condition. */
    public static Set<Feature> of(Condition use, double age) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (use.profile().isPresent()) {
            features.add(PROFILE_AT_USE);
        }
        if (age > 0) {
            features.add(AGE);
        }
        return features;
    }
}
