package dev.perdure.analysis.internal.table;

import dev.perdure.study.Warning;
import java.util.List;

/** A grid that is made from another, and is written as that one is. */
abstract class DerivedGrid implements Grid {
    private final Grid original;

    DerivedGrid(Grid original) {
        this.original = original;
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
