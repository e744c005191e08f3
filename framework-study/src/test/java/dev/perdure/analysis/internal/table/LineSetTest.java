package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineSetTest {
    @Test
    void holdsWhatASetOfNumbersDoes() {
        SplittableRandom random = new SplittableRandom(3);
        for (int run = 0; run < 200; run++) {
            LineSet lines = new LineSet();
            Set<Integer> plain = new TreeSet<>();
            for (int range = 0; range < 6; range++) {
                int first = 1 + random.nextInt(40);
                int last = first + random.nextInt(5);
                lines.add(first, last);
                IntStream.rangeClosed(first, last).forEach(plain::add);
            }
            assertThat(lines.lines()).containsExactlyElementsOf(plain);
            assertThat(IntStream.range(0, 50).filter(lines::contains)).containsExactlyElementsOf(plain);
        }
    }

    @Test
    void isWrittenInRanges() {
        LineSet lines = LineSet.of(List.of(12, 7, 10, 11, 8));

        assertThat(List.of(lines.asValue(), lines.inWords())).containsExactly("7,8,10-12", "lines 7, 8, 10 to 12");
    }
}
