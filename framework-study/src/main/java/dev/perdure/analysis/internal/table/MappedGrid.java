package dev.perdure.analysis.internal.table;

import dev.perdure.study.Warning;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Another grid's lines, each changed, dropped or split on its way. */
final class MappedGrid implements Grid {
    private final Grid original;
    private final Consumer<Predicate<Line>> lines;
    private final Table.Mapping mapping;

    MappedGrid(Grid original, Consumer<Predicate<Line>> lines, Table.Mapping mapping) {
        this.original = original;
        this.lines = lines;
        this.mapping = mapping;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        lines.accept(line -> mapping.pass(line, visitor));
    }

    @Override
    public char delimiter() {
        return original.delimiter();
    }

    @Override
    public String sheet() {
        return original.sheet();
    }

    @Override
    public List<Warning> warnings() {
        return original.warnings();
    }
}
