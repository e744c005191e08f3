package dev.perdure.internal.fit;

import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of {@link Answers} that depends on the kind of observation. */
public record OwnAnswers(
        List<Answers.Probability> failProbabilities,
        List<Answers.Probability> reliabilities,
        Optional<Estimate> meanLife,
        Map<String, Answers.Cause> causes,
        List<Answers.RemainingLife> remainingLife,
        Optional<Answers.Repairs> repairs,
        Optional<Estimate> failedFromNew,
        Optional<Estimate> neverFailing) {
    public static final OwnAnswers NONE = new OwnAnswers(
            List.of(),
            List.of(),
            Optional.empty(),
            Map.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    public OwnAnswers with(List<Answers.RemainingLife> lives) {
        return new OwnAnswers(
                failProbabilities, reliabilities, meanLife, causes, lives, repairs, failedFromNew, neverFailing);
    }

    public OwnAnswers with(Answers.Repairs found) {
        return new OwnAnswers(
                failProbabilities,
                reliabilities,
                meanLife,
                causes,
                remainingLife,
                Optional.of(found),
                failedFromNew,
                neverFailing);
    }

    public OwnAnswers withFailedFromNew(Optional<Estimate> share) {
        return new OwnAnswers(
                failProbabilities, reliabilities, meanLife, causes, remainingLife, repairs, share, neverFailing);
    }
}
