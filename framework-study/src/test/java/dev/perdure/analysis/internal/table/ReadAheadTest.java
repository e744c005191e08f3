package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Notice;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
    private static final int LINES = 100_000;

    /** Lines that hold their own numbers, and then perhaps a fault. */
    private record Counting(boolean fails) implements Grid {
        @Override
        public void scan(Predicate<Line> visitor) {
            for (int number = 1; number <= LINES; number++) {
                if (!visitor.test(Tables.line(number, Integer.toString(number)))) {
                    return;
                }
            }
            if (fails) {
                throw Notice.of("malformed", "the end is damaged.").badInput();
            }
        }

        @Override
        public char delimiter() {
            return ',';
        }
    }

    @Test
    void aFaultComesAfterEveryLineBeforeItInOrder() {
        int[] seen = {0};
        Tables.assertRefused(
                () -> ReadAhead.scan(
                        new Counting(true), "t.csv", line -> line.text(0).equals(Integer.toString(++seen[0]))),
                "malformed");
        assertThat(seen[0]).isEqualTo(LINES);
    }

    @Test
    void noLineComesAfterTheVisitorStops() {
        int[] seen = {0};
        ReadAhead.scan(new Counting(false), "t.csv", line -> ++seen[0] < 20_000);
        assertThat(seen[0]).isEqualTo(20_000);
    }
}
