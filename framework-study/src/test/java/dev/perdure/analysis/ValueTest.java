package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValueTest {
    private static final Value STUDY =
            Run.yaml("name: pump\nsizes: [1, 2.5]\ninner:\n  count: 12\n  comma: 0,5\n  big: 9007199254740993\n");

    private static Notice refusal(Runnable reading) {
        return catchThrowableOfType(InputException.class, reading::run).notice();
    }

    @Test
    void aSingleValueIsAListOfOneAndAnAbsentOneIsEmpty() {
        assertThat(STUDY.get("sizes").numbers()).containsExactly(1, 2.5);
        assertThat(STUDY.get("name").texts()).containsExactly("pump");
        assertThat(STUDY.get("other").items()).isEmpty();
        assertThat(STUDY.get("other").get("deeper").number(7)).isEqualTo(7);
    }

    @Test
    void aWholeNumberKeepsEveryDigitAndItsRangeIncludesTheEnds() {
        Value count = STUDY.get("inner").get("count");
        assertThat(STUDY.get("inner").get("big").whole(0, Long.MAX_VALUE)).isEqualTo(9_007_199_254_740_993L);
        assertThat(count.whole(12, 12)).isEqualTo(12);
        assertThat(refusal(() -> count.whole(1, 11)).toString()).contains("from 1 to 11");
        assertThat(refusal(() -> count.whole(13, 20)).code()).isEqualTo("bad-value");
        assertThat(refusal(() -> STUDY.get("sizes").items().get(1).whole(1, 9)).toString())
                .contains("whole number");
    }

    @Test
    void aFaultHasTheValuesFullKeyAndItsLine() {
        Notice comma = refusal(() -> STUDY.get("inner").get("comma").number());
        assertThat(comma.key()).contains("inner.comma");
        assertThat(comma.place().map(Location::line)).contains(5);
        assertThat(comma.toString()).contains("decimal point");
        assertThat(refusal(() -> STUDY.get("inner").get("lost").need()).code()).isEqualTo("missing-key");
    }

    @Test
    void aChoiceIgnoresCaseAndAMisspeltOneGetsItsNearestWord() {
        assertThat(STUDY.get("name").choice(List.of("Valve", "Pump"))).isEqualTo("Pump");
        assertThat(refusal(() -> STUDY.get("name").choice(List.of("valve", "pumps")))
                        .toString())
                .contains("Did you mean 'pumps'");
    }

    @Test
    void theWrongShapeIsRefused() {
        assertThat(refusal(() -> STUDY.get("sizes").text()).cause()).contains("single value");
        assertThat(refusal(() -> STUDY.get("name").entries()).cause()).contains("must hold keys", "'pump'");
    }
}
