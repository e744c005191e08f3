package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Small tables in memory. */
final class Tables {
    static final Hints HINTS = new Hints(
            List.of(),
            List.of(),
            Set.of("time", "hours", "status", "count", "failuretime"),
            Set.of("f", "s"),
            cells -> false);

    private Tables() {}

    static InputFile file(byte[] bytes) {
        return InputFile.of("t.csv", new ByteArrayInputStream(bytes));
    }

    static Table read(String text) {
        return read(text, Dialect.UNSAID);
    }

    static Table read(String text, Dialect dialect) {
        return Table.read(file(text.getBytes(StandardCharsets.UTF_8)), dialect, HINTS, Verdicts.none());
    }

    static List<List<String>> rows(Table table) {
        List<List<String>> rows = new ArrayList<>();
        table.scan(line -> rows.add(line.cells()));
        return rows;
    }

    static Line line(int number, String... cells) {
        Line line = new Line("t.csv");
        line.begin(number);
        List.of(cells).forEach(line::add);
        return line;
    }

    static void assertRefused(Runnable work, String code) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.notice().code()).isEqualTo(code));
    }
}
