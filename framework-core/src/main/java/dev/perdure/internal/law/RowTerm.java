package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Point;
import dev.perdure.internal.data.Rows;

/** The log-likelihood of one unit of a row, with derivatives in the parameters of its law. Not thread-safe. */
@FunctionalInterface
public interface RowTerm {
    void evaluate(Rows rows, int row, Point at, Derivatives out);
}
