package dev.perdure.analysis.internal.observation;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.shared.ModelTraits;
import java.util.Optional;
import java.util.Set;

/**
 * The models that suit some data.
 *
 * @param evenOnRequest whether those that are otherwise tried only on request are among the usual ones
 * @param remark what to say of the usual ones
 */
public record Candidates(Set<ModelTraits.Kind> kinds, boolean evenOnRequest, Optional<String> remark) {
    public static final Candidates OF_LIVES = new Candidates(Set.of(ModelTraits.Kind.LIVES), false, Optional.empty());

    public boolean include(LifeModel model) {
        return kinds.contains(ModelTraits.kind(model));
    }
}
