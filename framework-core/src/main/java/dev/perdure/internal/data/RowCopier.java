package dev.perdure.internal.data;

import dev.perdure.api.Sample;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes rows from those of other data. Each keeps its original's line, stresses and groups. It checks and merges nothing. */
@SuppressWarnings("EnumOrdinal") // Arrays are the quickest maps from a field to its column.
public final class RowCopier {
    private final Rows original;
    private final IntStream.Builder sources = IntStream.builder();
    private final Column[] columns;
    private final double[] pending;

    public RowCopier(Rows original) {
        this.original = original;
        this.pending = new double[original.columns.length];
        this.columns =
                Stream.generate(() -> new Column(0, 0)).limit(pending.length).toArray(Column[]::new);
    }

    /** Begins a row with all the fields of this one. */
    public RowCopier like(int row) {
        sources.add(row);
        for (int i = 0; i < pending.length; i++) {
            pending[i] = original.columns[i].get(row);
        }
        return this;
    }

    public RowCopier with(Rows.Field field, double value) {
        pending[field.ordinal()] = value;
        return this;
    }

    public void add(Sample.Kind kind, double from, double to) {
        with(Rows.Field.KIND, kind.ordinal()).with(Rows.Field.START, from).with(Rows.Field.TIME, to);
        for (int i = 0; i < pending.length; i++) {
            columns[i].add(pending[i]);
        }
    }

    public Rows build() {
        return DerivedRows.select(original, sources.build().toArray(), columns);
    }
}
