package dev.perdure.internal.combination;

import dev.perdure.api.InputException;
import dev.perdure.api.Setting;
import dev.perdure.internal.host.CorePlugin;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The one table of what cannot be combined. Every pair that it does not list works. */
public final class Combinations {
    /**
     * A feature, and those that rule it out.
     *
     * @param reason in a line, for the docs and for a model's list of features
     *
     */
    record Conflict(Feature feature, List<Feature> against, String reason, Refusal refusal) {}

    private static final Setting USE_LIKELIHOOD = Setting.of("estimator", CorePlugin.MAXIMUM_LIKELIHOOD);
    private static final String OF_WEAR = "It is a model of wear, and not of failure times.";
    private static final String NOT_SPEEDED_UP =
            "A profile needs a model that stress simply speeds up. In '%s' stress moves %s, %s.";
    private static final String NOT_PROVED =
            "With random effects, what a unit tells depends on the others in its group, so no plan can be proved best";

    /** Of several conflicts of one feature, the first is named. */
    static final List<Conflict> TABLE = Stream.of(
                    ofData(), ofModels(), ofRelations(), ofFits(), ofAnalyses(), ofDecisions())
            .flatMap(List::stream)
            .toList();

    private Combinations() {}

    /** Throws {@link InputException} if any of what is present rules the feature out. The names go into its message. */
    public static void check(Feature feature, Set<Feature> present, Object... names) {
        Optional<InputException> refusal = refusal(feature, present, names);
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** What that would throw. */
    public static Optional<InputException> refusal(Feature feature, Set<Feature> present, Object... names) {
        return find(feature, present)
                .map(conflict -> conflict.refusal().naming(names).badInput());
    }

    /** Why the feature is ruled out; empty if it is not. */
    public static String reason(Feature feature, Set<Feature> present) {
        return find(feature, present).map(Conflict::reason).orElse("");
    }

    private static Optional<Conflict> find(Feature feature, Set<Feature> present) {
        for (Conflict conflict : TABLE) {
            if (conflict.feature() == feature && !Collections.disjoint(conflict.against(), present)) {
                return Optional.of(conflict);
            }
        }
        return Optional.empty();
    }

    private static Refusal otherModel(String holds) {
        return Refusal.of("unsuited-model", "'%s' is a model of " + holds)
                .about("model")
                .mend("'perdure models' lists the others.");
    }

    private static List<Conflict> ofData() {
        Refusal ofWear = otherModel(
                "degradation readings (roles 'unit', 'time' and 'value'), and the data holds failure times.");
        return List.of(
                new Conflict(Feature.FAILURE_TIMES, List.of(Feature.PROCESS, Feature.PATH), OF_WEAR, ofWear),
                new Conflict(Feature.REPAIRS, List.of(Feature.PROCESS, Feature.PATH), OF_WEAR, ofWear),
                new Conflict(
                        Feature.READINGS,
                        List.of(Feature.LIFE_MODEL),
                        "It is a model of failure times, and not of wear.",
                        otherModel("failure times, and the data holds degradation readings.")),
                new Conflict(
                        Feature.SINGLE_READINGS,
                        List.of(Feature.PROCESS),
                        "A process needs each unit's changes.",
                        Refusal.of(
                                        "unsuited-model",
                                        "'%s' is a process, which needs each unit's changes, and here each unit was read once.")
                                .about("model")
                                .mend("Choose a path; 'perdure models' lists them.")));
    }

    private static List<Conflict> ofModels() {
        Refusal noTimeScale = Refusal.of("no-time-scale", NOT_SPEEDED_UP).about("model");
        return List.of(
                new Conflict(
                        Feature.UNSCALED_PROFILES,
                        List.of(Feature.LIFE_MODEL),
                        "Exposure adds up only where stress moves one scale of time, or one for each cause.",
                        noTimeScale.mend(
                                "Choose a law on the logarithm of time, and let stress move its scale alone.")),
                new Conflict(
                        Feature.UNSCALED_PROFILES,
                        List.of(Feature.PROCESS, Feature.PATH),
                        "Exposure adds up only where stress moves one rate; on a power of time, all of the model must follow it.",
                        noTimeScale.mend(
                                "Let stress move the rate alone. With 'time: power', choose a path or a gamma process.")),
                new Conflict(
                        Feature.LIFE_UNDER_PROFILE,
                        List.of(Feature.PARTIAL_CLOCK),
                        "The first crossing then depends on the order of the steps.",
                        Refusal.of(
                                        "no-time-scale",
                                        "In '%s' stress speeds up the mean wear and not its scatter, so life under a profile is not that at the mean rate, and cannot be worked out.")
                                .about("model")
                                .mend(
                                        "Ask about constant stress with ",
                                        Setting.of("use"),
                                        ", or choose a gamma process or a path, all of which stress speeds up.")),
                new Conflict(
                        Feature.CHANGE_BETWEEN_READINGS,
                        List.of(Feature.MEAN_CLOCK),
                        "The change then has no law that the model knows.",
                        Refusal.of(
                                        "no-time-scale",
                                        "In '%s' the changes at two stresses do not add up to one at their mean rate, and a profile changes between the readings at %s and %s.")
                                .about("model")
                                .mend(
                                        "Read the units at every change of stress, or choose a gamma process or a path.")),
                new Conflict(
                        Feature.RANDOM_EFFECTS,
                        List.of(Feature.SPIKES),
                        "A likelihood with spikes cannot be averaged.",
                        Refusal.of(
                                        "bad-random",
                                        "The likelihood of '%s' has spikes, so it cannot be averaged over random effects.")
                                .about("model")
                                .mend("Choose a law without a threshold or a mixture.")),
                new Conflict(
                        Feature.FIXED_LIFE_SLOPE,
                        List.of(Feature.ESTIMATED_SHAPE),
                        "It would tie two estimates together, and fix neither.",
                        Refusal.of(
                                        "contradiction",
                                        "'%s' cannot be fixed alone: it is made of %s and of %s, which is estimated.")
                                .about("fixed")
                                .mend(
                                        "Fix that too, or give a range in place of the value, with ",
                                        Setting.of("priors"),
                                        ".")),
                new Conflict(
                        Feature.PRIOR_AT_USE,
                        List.of(Feature.PROFILE_AT_USE),
                        "The parameter has no one value there.",
                        Refusal.of(
                                        "missing-key",
                                        "Stress moves '%s', so its prior is on its value at use, and under a profile it has no one value.")
                                .mend(
                                        "Give constant stresses with ",
                                        Setting.of("use"),
                                        ". A saved fit can then be asked about any other condition.")));
    }

    private static List<Conflict> ofRelations() {
        return List.of(
                new Conflict(
                        Feature.PROFILES,
                        List.of(Feature.CHANGING_COVARIATE),
                        "The model says nothing of how damage adds up.",
                        Refusal.of(
                                        "no-time-scale",
                                        "'%s' reads '%s' itself, and does not say what a change in it does to life.")
                                .about("profiles")
                                .mend(
                                        "Keep that stress constant, or choose a law on the logarithm of time with a relation.")),
                new Conflict(
                        Feature.PROFILES,
                        List.of(Feature.FITTED_RELATION),
                        "Exposure adds up terms that are known.",
                        Refusal.of(
                                        "no-time-scale",
                                        "A profile needs a relation whose shape is known, and '%s' is estimated.")
                                .mend(
                                        "Fit the units at constant stress, and hold it at that value with ",
                                        Setting.of("fixed"),
                                        ".")),
                new Conflict(
                        Feature.PRIOR_AT_USE,
                        List.of(Feature.FITTED_RELATION),
                        "Its value at use is not linear in the coefficients.",
                        Refusal.of(
                                        "contradiction",
                                        "'%s' cannot have a prior on its value at use while a relation's own parameter is estimated.")
                                .about("priors")
                                .mend("Put the priors on its coefficients, or fix the relation's parameter.")),
                new Conflict(
                        Feature.INTERACTION,
                        List.of(Feature.GENERAL_RELATION),
                        "The relation itself says how stresses act together.",
                        Refusal.of(
                                        "bad-stress",
                                        "The relation of '%s' has parameters or other stresses, so it can be in no interaction.")
                                .about("interactions")
                                .mend("Drop the interaction, or choose a plain relation.")));
    }

    private static Refusal byRows(String why) {
        return Refusal.of(
                        "unsuited-estimator",
                        "This estimator needs one set of parameter values for each unit, and " + why)
                .mend("Use ", USE_LIKELIHOOD, ".");
    }

    private static List<Conflict> ofFits() {
        return List.of(
                new Conflict(
                        Feature.OTHER_ESTIMATOR,
                        List.of(Feature.REPAIRS),
                        "The other estimators are for lives.",
                        Refusal.of(
                                        "unsuited-estimator",
                                        "The estimator '%s' is for lives, and the data is a log of repairs.")
                                .mend("Use ", USE_LIKELIHOOD, ".")),
                new Conflict(
                        Feature.OTHER_ESTIMATOR,
                        List.of(Feature.PRIORS),
                        "Priors are weighed against the likelihood itself.",
                        Refusal.of(
                                        "unsuited-estimator",
                                        "Priors are weighed against the likelihood itself, so they cannot go with the estimator '%s'.")
                                .about("estimator")
                                .mend("Leave out one of the two.")),
                new Conflict(
                        Feature.ROW_ESTIMATOR,
                        List.of(Feature.RANDOM_EFFECTS),
                        "A unit's own parameter values are not known.",
                        byRows("with random effects they are not known.")),
                new Conflict(
                        Feature.ROW_ESTIMATOR,
                        List.of(Feature.PROFILES),
                        "A unit's parameter values change with time.",
                        byRows("under a profile they change with time.")),
                new Conflict(
                        Feature.BOUNDS_FROM_DATA,
                        List.of(Feature.SAVED_FIT),
                        "It holds no data.",
                        Refusal.of("unsuited-bounds", "A saved fit holds no data, so it gives Wald bounds only.")
                                .about("intervals")
                                .mend("For other bounds, run 'perdure fit' on the data again.")),
                new Conflict(
                        Feature.LIKELIHOOD_BOUNDS,
                        List.of(Feature.PSEUDO_LIKELIHOOD),
                        "Its ratios have no known law.",
                        Refusal.of(
                                        "unsuited-bounds",
                                        "The estimator '%s' maximises no true likelihood, so it has no likelihood bounds.")
                                .mend(
                                        "Use ",
                                        Setting.of("intervals", "wald"),
                                        " or ",
                                        Setting.of("intervals", "bootstrap"),
                                        ".")),
                new Conflict(
                        Feature.LIKELIHOOD_BOUNDS,
                        List.of(Feature.FORECAST),
                        "A count to come is no function of the coefficients.",
                        Refusal.of(
                                        "unsuited-bounds",
                                        "'intervals' is %s, and a forecast takes the fit's uncertainty from wald or bootstrap.")
                                .about("intervals")
                                .mend("Choose one of those.")),
                new Conflict(
                        Feature.TARGET_LIFE,
                        List.of(Feature.PROFILE_AT_USE, Feature.AGE),
                        "It is about a new unit at one stress.",
                        Refusal.of(
                                        "bad-value",
                                        "'targetLife' asks for the constant stress at which a new unit reaches a life, and the study asks about a profile or an age.")
                                .about("targetLife")
                                .mend("It needs a constant use condition, and no age.")));
    }

    private static List<Conflict> ofDecisions() {
        Refusal noGoodness = Refusal.of(
                        "unsuited-check",
                        "The test of the fit needs failure times that are fitted by maximum likelihood, without priors.")
                .about("goodness")
                .mend("Judge this fit by the report's plots.");
        return List.of(
                new Conflict(
                        Feature.REMOVED_CAUSES,
                        List.of(Feature.DEPENDENT_CAUSES),
                        "The model gives each cause alone, and not how some of them act together.",
                        Refusal.of(
                                        "unsuited-model",
                                        "The causes of '%s' depend on each other, so it gives life without some only where one is left.")
                                .about("without")
                                .mend("Choose a model of independent causes.")),
                new Conflict(
                        Feature.MAINTENANCE,
                        List.of(Feature.PROFILE_AT_USE),
                        "Each new unit would meet the profile at another point.",
                        Refusal.of(
                                        "bad-value",
                                        "The best age is for constant stresses, since each new unit would meet a profile at another point.")
                                .about("use")
                                .mend(
                                        "Give the constant condition that ages a unit as fast; 'perdure accelerate' compares the two.")),
                new Conflict(
                        Feature.VERSUS,
                        List.of(Feature.REPAIRS),
                        "It compares lives, and a repaired system has no one life.",
                        Refusal.of("unsuited-data", "'versus' compares lives, and the data is a log of repairs.")
                                .mend(
                                        "'perdure describe' plots each group's repairs, and 'perdure fit' takes the group as a stress of the relation 'category'.")),
                new Conflict(
                        Feature.GOODNESS,
                        List.of(Feature.READINGS, Feature.REPAIRS),
                        "It compares two distributions of life.",
                        noGoodness),
                new Conflict(
                        Feature.GOODNESS,
                        List.of(Feature.PRIORS, Feature.OTHER_ESTIMATOR),
                        "Its draws are refitted by maximum likelihood.",
                        noGoodness));
    }

    private static Refusal unplannable(String end, String key) {
        return Refusal.of("unplannable", NOT_PROVED + end)
                .about(key)
                .mend(
                        "Plan without them, or with a process. Then give that plan's levels to 'perdure simulate', which allows for them, with ",
                        Setting.of("design.kind", "given"),
                        " and ",
                        Setting.of("design.levels"),
                        ".");
    }

    private static List<Conflict> ofAnalyses() {
        String dependent = "What a unit tells depends on the others in its group.";
        return List.of(
                new Conflict(
                        Feature.DESCRIPTION,
                        List.of(Feature.READINGS),
                        "It is of failure times.",
                        Refusal.of(
                                        "unsuited-data",
                                        "A description is of failure times, and the data holds degradation readings.")
                                .mend("'perdure fit' plots the readings with a model.")),
                new Conflict(
                        Feature.COMPARISON,
                        List.of(Feature.PRIORS),
                        "Priors have no part in the greatest likelihood.",
                        Refusal.of(
                                        "no-likelihood",
                                        "Models are ranked by their greatest likelihoods, in which priors have no part.")
                                .about("priors")
                                .mend("Leave the priors out, or put ", Setting.of("fixed"), " values in their place.")),
                new Conflict(
                        Feature.COMPARISON,
                        List.of(Feature.PSEUDO_LIKELIHOOD),
                        "There is no AIC to rank by.",
                        Refusal.of(
                                        "no-likelihood",
                                        "The estimator '%s' maximises no true likelihood, so there is no AIC to rank by.")
                                .about("estimator")),
                new Conflict(
                        Feature.FORECAST,
                        List.of(Feature.PROCESS, Feature.PATH),
                        OF_WEAR,
                        Refusal.of("unsuited-model", "A forecast is of claims, and needs failure times.")
                                .about("model")
                                .mend("For degradation, 'perdure fit' gives each unit's remaining life.")),
                new Conflict(
                        Feature.FORECAST,
                        List.of(Feature.SAVED_FIT),
                        "It holds no survivors.",
                        Refusal.of(
                                "needs-data",
                                "A forecast needs the survivors in the data, and a saved fit does not hold them.")),
                new Conflict(
                        Feature.DEMONSTRATION,
                        List.of(Feature.RANDOM_EFFECTS),
                        "It counts units that fail independently.",
                        Refusal.of(
                                        "unsuited-model",
                                        "A demonstration counts units that fail independently, and '%s' has random effects here.")
                                .about("model")
                                .mend(
                                        "Choose a model of failure times without them, and take the units from many groups.")),
                new Conflict(
                        Feature.REPLACEMENT,
                        List.of(Feature.CHANGING_RATE),
                        "Only then is the total time all that counts.",
                        Refusal.of(
                                        "unsuited-model",
                                        "The total time on test shows an MTBF only under a constant failure rate, and this study has none.")
                                .about("demonstrate.replace")
                                .mend(
                                        "Choose a model with one, at constant stresses; or leave out ",
                                        Setting.of("demonstrate.replace"),
                                        ".")),
                new Conflict(
                        Feature.SIMULATION,
                        List.of(Feature.NESTED_GROUPS),
                        "A test says how many groups it has at one level only.",
                        Refusal.of(
                                        "bad-random",
                                        "A simulation deals units to one level of groups, and cannot draw groups within those.")
                                .about("random.by")
                                .mend("Keep the outermost level. Units with repeated readings may be a second.")),
                new Conflict(
                        Feature.PLAN,
                        List.of(Feature.OWN_EFFECT),
                        dependent,
                        unplannable("; and a path with repeated readings always has one.", "model")),
                new Conflict(
                        Feature.PLAN, List.of(Feature.RANDOM_EFFECTS), dependent, unplannable(".", "random.affects")),
                new Conflict(
                        Feature.DESTRUCTIVE_PLAN,
                        List.of(Feature.LIFE_MODEL, Feature.PROCESS, Feature.SCHEDULE),
                        "It reads each unit's path once, at an age that the plan chooses.",
                        Refusal.of(
                                        "bad-design",
                                        "A destructive test reads each unit once, at an age that the plan chooses. It needs a path model, and takes no inspections, steps or middle level.")
                                .about("data.layout")));
    }
}
