package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.study.Condition;
import dev.perdure.study.Warning;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TreeTest {
    record Life(double p, Estimate value, Optional<String> note, Bounds.Sided sided) {}

    @Test
    void aRecordsValueIsSpreadIntoIt() {
        assertThat(Tree.fields(new Life(0.1, new Estimate(2, 1, 3), Optional.empty(), Bounds.Sided.TWO)))
                .containsExactly(
                        entry("p", 0.1),
                        entry("estimate", 2.0),
                        entry("lower", 1.0),
                        entry("upper", 3.0),
                        entry("note", Double.NaN),
                        entry("sided", "two"));
    }

    @Test
    void arraysAndConditionsBecomeListsAndMaps() {
        assertThat(Tree.of(new double[][] {{1, 2}, {3}})).isEqualTo(List.of(List.of(1.0, 2.0), List.of(3.0)));
        assertThat(Tree.of(Optional.of(Condition.of("temp", 40).and("lot", "A"))))
                .isEqualTo(Map.of("temp", 40.0, "lot", "A"));
    }

    @Test
    void noticesAreWordedAtAnyDepth() {
        Notice notice = Notice.of("doubt", "It is odd.").about("model").mend("Give ", Setting.of("model"), ".");
        Map<String, Object> tree = Tree.map("models", List.of(Map.of("reason", notice)), "warning", Warning.of(notice));
        assertThat(Tree.worded(tree, setting -> "<" + setting.key() + ">"))
                .containsExactly(
                        entry("models", List.of(Map.of("reason", "It is odd. Give <model>."))),
                        entry(
                                "warning",
                                Map.of(
                                        "code",
                                        "doubt",
                                        "message",
                                        "It is odd. Give <model>.",
                                        "place",
                                        Double.NaN,
                                        "key",
                                        "model")));
    }

    @Test
    void aLongListIsWrittenAsAShortOneIs() {
        List<Estimate> steps = Collections.nCopies(5000, new Estimate(2, 1, Double.NaN));
        List<?> written =
                (List<?>) Tree.worded(Tree.map("all", Tree.map("steps", steps).get("steps")), Setting::toString)
                        .get("all");
        assertThat(written).hasSize(5000).allMatch(Tree.fields(steps.get(0))::equals);
    }
}
