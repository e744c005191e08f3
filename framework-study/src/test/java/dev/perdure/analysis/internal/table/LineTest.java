package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineTest {
    @Test
    void trimsEveryKindOfSpace() {
        Line line = Tables.line(3, "\t ", "\u00a0 a b\u200b", "12.5 ");
        assertThat(line.cells()).containsExactly("", "a b", "12.5");
        assertThat(line.firstFilled()).isEqualTo(1);
        assertThat(line.plainNumber(2, '.')).isEqualTo(12.5);
        assertThat(line.plainNumber(2, ',')).isNaN();
        assertThat(line.text(9)).isEmpty();
    }

    @Test
    void holdsAWholeCellAndNoPartOfIt() {
        Line line = Tables.line(1, "fail", "ed");
        assertThat(List.of("fail", "failed", "fai", "fall").stream().filter(text -> line.holds(0, text.toCharArray())))
                .containsExactly("fail");
    }

    @Test
    void aCopyOutlivesTheReuseOfItsLine() {
        Line line = Tables.line(7, "a", "b");
        Line copy = line.copy();
        line.begin(8);
        line.add("zz");
        assertThat(copy.cells()).containsExactly("a", "b");
        assertThat(copy.place()).isEqualTo(new Location("t.csv", 7));
    }

    @Test
    void tellsASpreadsheetsErrorFromAName() {
        Line line = Tables.line(1, "#DIV/0!", "#N/A", "#WERT!", "####", "#1", "#A", "");
        assertThat(IntStream.range(0, line.size()).filter(line::isError)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void takesCellsUpToTheLimitsAndNoMore() {
        assertThat(Tables.line(1, "x".repeat(Line.LONGEST_CELL)).text(0)).hasSize(Line.LONGEST_CELL);
        Tables.assertRefused(() -> Tables.line(1, "x".repeat(Line.LONGEST_CELL + 1)), "too-large");
        Line wide = Tables.line(1);
        IntStream.range(0, Line.MOST_COLUMNS).forEach(c -> wide.add("1"));
        Tables.assertRefused(() -> wide.add("1"), "too-large");
    }

    @Test
    void aBatchGivesBackItsLinesOnce() {
        Line.Batch batch = new Line.Batch();
        List<String> put = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(2);
        for (int number = 1; !batch.isFull(); number++) {
            Line line = Tables.line(
                    number,
                    random.ints(random.nextInt(40), 0, 1 << 30)
                            .mapToObj(Integer::toString)
                            .toArray(String[]::new));
            batch.add(line);
            put.add(number + ":" + line.cells());
        }
        List<String> taken = new ArrayList<>();
        Predicate<Line> take = line -> taken.add(line.number() + ":" + line.cells());
        batch.drain(Tables.line(0), take);
        batch.drain(Tables.line(0), take);
        assertThat(taken).hasSizeGreaterThan(100).isEqualTo(put);
    }
}
