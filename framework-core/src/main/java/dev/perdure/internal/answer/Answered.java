package dev.perdure.internal.answer;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The one implementation of {@link Answers}. */
record Answered(
        Map<String, Coefficient> coefficients,
        Map<String, Estimate> parameters,
        Map<String, Estimate> derived,
        List<Quantile> quantiles,
        List<Probability> failProbabilities,
        List<Probability> reliabilities,
        Optional<Estimate> meanLife,
        List<Acceleration> accelerationFactors,
        Map<String, Cause> causes,
        List<RemainingLife> remainingLife,
        List<Warning> warnings,
        List<Effect> effects,
        Set<String> movedByStress,
        Map<String, Integer> powersOfTime,
        List<Spread> spreads,
        List<GroupEffect> groups,
        Optional<Temperature> temperature,
        Optional<Repairs> repairs,
        Optional<Estimate> failedFromNew,
        Optional<TargetStress> targetStress,
        Optional<Estimate> neverFailing,
        Optional<Redesign> redesign)
        implements Answers {}
