package dev.perdure.internal.data;

import static dev.perdure.Fits.badInput;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Sample;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.study.Profile;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowBuilderTest {
    @Test
    void anIntervalsEndsSayWhatKindOfRowItIs() {
        Observations data = new Lifetimes()
                .failedBetween(3, 3)
                .failedBetween(0, 4)
                .count(2)
                .failedBetween(2, 5)
                .count(3)
                .failedBetween(6, Double.POSITIVE_INFINITY)
                .build();
        assertThat(IntStream.range(0, 4).mapToObj(data::kind))
                .containsExactly(Sample.Kind.EXACT, Sample.Kind.LEFT, Sample.Kind.INTERVAL, Sample.Kind.RIGHT);
        assertThat(data.counts()).isEqualTo(new Observations.Counts(7, 1, 3, 1, 2, 0));
    }

    @Test
    void rowsThatDifferInAnyDetailStayApart() {
        Observations data = new Lifetimes()
                .at("x", 1)
                .failed(5)
                .survived(5)
                .entry(1)
                .failed(5)
                .limit(9)
                .failed(5)
                .age(2)
                .failed(5)
                .failed(5)
                .at("x", 2)
                .failed(5)
                .build();
        assertThat(IntStream.range(0, data.size()).mapToLong(data::count)).containsExactly(2L, 1L, 1L, 1L, 1L, 1L);
    }

    @Test
    void aRowThatCannotBeIsRefused() {
        List<Consumer<Lifetimes>> impossible = List.of(
                lives -> lives.failed(-1),
                lives -> lives.survived(Double.NaN),
                lives -> lives.failedBetween(5, 3),
                lives -> lives.count(-1).failed(3),
                lives -> lives.limit(2).failed(3),
                lives -> lives.entry(4).failed(3));
        assertThat(impossible)
                .allSatisfy(row -> assertThat(
                                badInput(() -> row.accept(new Lifetimes())).code())
                        .isEqualTo("bad-row"));
        assertThat(badInput(() -> new Lifetimes().build()).code()).isEqualTo("no-units");
    }

    @Test
    void aUnitKeepsOneConditionAndOneReadingAtATime() {
        assertThat(badInput(() -> new Readings()
                                .at("x", 1)
                                .add("A", 1, 1)
                                .at("x", 2)
                                .add("A", 2, 2))
                        .code())
                .isEqualTo("bad-reading");
        assertThat(badInput(() -> new Readings().add("A", 1, 1).add("A", 1, 2).build())
                        .cause())
                .contains("a second reading at time 1");
        assertThat(badInput(() -> new Readings().destructive().add("A", 1, 1).add("A", 2, 2))
                        .cause())
                .contains("destructive");
    }

    @Test
    void aProfileMayFirstComeAfterManyReadings() {
        RowBuilder rows = new RowBuilder("");
        rows.stress("heat", 1);
        for (int reading = 0; reading < 300; reading++) {
            rows.add(Sample.Kind.INCREMENT, reading, reading + 1);
        }
        rows.under(Profile.named("step", List.of("heat")).hold(1, 2).build());
        rows.add(Sample.Kind.INCREMENT, 0, 1);
        assertThat(rows.build(List.of("unit")).size()).isEqualTo(301);
    }
}
