package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.api.LifeModel;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a fit to lives says of its data. */
final class LifeWords extends FitWords {
    LifeWords(AnsweredFit answered) {
        super(answered);
    }

    static String counts(Observations.Counts counts) {
        List<String> inexact = new ArrayList<>();
        if (counts.leftCensored() > 0) {
            inexact.add(Digits.whole(counts.leftCensored()) + " before a first inspection");
        }
        if (counts.intervalCensored() > 0) {
            inexact.add(Digits.whole(counts.intervalCensored()) + " between inspections");
        }
        return Words.count(counts.units(), "unit") + ", " + Digits.whole(counts.failures()) + " failed"
                + (inexact.isEmpty() ? "" : " (" + String.join(", ", inexact) + ")") + ", "
                + Digits.whole(counts.rightCensored()) + " still working";
    }

    @Override
    public String counts(LifeModel model) {
        return counts(answered.fit().data());
    }

    @Override
    public Map<String, Object> countKeys() {
        Map<String, Object> keys = Tree.fields(answered.fit().data());
        keys.remove("increments");
        return keys;
    }
}
