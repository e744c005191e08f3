package dev.perdure.analysis.internal.table;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Another grid's lines, each changed, dropped or split on its way. */
final class MappedGrid extends DerivedGrid {

    private final Consumer<Predicate<Line>> lines;
    private final Table.Mapping mapping;

    MappedGrid(Grid original, Consumer<Predicate<Line>> lines, Table.Mapping mapping) {
        super(original);
        this.lines = lines;
        this.mapping = mapping;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        lines.accept(line -> mapping.pass(line, visitor));
    }
}
