package dev.perdure.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.RowDetails;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class CollectingTest {
    @Test
    void identicalRowsMergeAndCausesAreSorted() {
        Observations data = new Lifetimes()
                .cause("b")
                .failed(5)
                .cause("a")
                .failed(5)
                .cause("b")
                .count(3_000_000_000L)
                .failed(5)
                .count(0)
                .survived(9)
                .build();
        assertThat(data.size()).isEqualTo(2);
        assertThat(data.count(0)).isEqualTo(3_000_000_001L);
        assertThat(data.causes()).containsExactly("a", "b");
        assertThat(data.cause(0)).isEqualTo(1);
    }

    @Test
    void aBadRowIsRefusedAtItsPlaceAndLeavesNoTrace() {
        Lifetimes lives = new Lifetimes("d.csv");
        Notice notice = catchThrowableOfType(
                        InputException.class,
                        () -> lives.line(7).count(4).entry(9).failed(5))
                .notice();
        assertThat(notice.place()).contains(new Location("d.csv", 7));
        assertThat(lives.failed(5).build().counts().units()).isEqualTo(1);
    }

    @Test
    void readingsInAnyOrderBecomeExactChangesTowardsFailure() {
        RowDetails rows = new RowDetails(new Readings()
                .falling()
                .initial(1e9)
                .add("A", 2, new BigDecimal("999999999.7"))
                .add("A", 1, new BigDecimal("999999999.9"))
                .build());
        assertThat(List.of(rows.change(0), rows.change(1))).containsExactly(0.1, 0.2);
    }
}
