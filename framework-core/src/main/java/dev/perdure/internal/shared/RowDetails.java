package dev.perdure.internal.shared;

import dev.perdure.data.Observations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.GroupColumns;
import dev.perdure.internal.data.Rows;
import dev.perdure.study.Gauge;
import java.util.List;
import java.util.stream.IntStream;

/** What observations hold of each row beyond their public methods. */
public final class RowDetails {
    private final Rows rows;

    public RowDetails(Observations observations) {
        this.rows = Rows.of(observations);
    }

    /** The stresses, and the site if there is one. */
    public List<String> variables() {
        return rows.variables().keySet().stream()
                .map(name -> name.equals(Rows.PROFILE) || GroupColumns.isOne(name)
                        ? name.substring(1, name.length() - 1)
                        : name)
                .toList();
    }

    /** A row's {@link Double} or {@link String} for each variable. */
    public List<Object> values(int row) {
        return rows.variables().values().stream()
                .map(variable -> variable.get(row))
                .toList();
    }

    /** Whether each row's change is the reading itself. */
    public boolean holdsReadings() {
        return rows.form() == Feature.READINGS && rows.particulars().readings() == null;
    }

    public Gauge gauge() {
        return rows.particulars().gauge();
    }

    public boolean hasProfiles() {
        return !rows.profiles().isEmpty();
    }

    /** The unit that an increment is of. */
    public String unit(int row) {
        return rows.units().get(rows.unit(row));
    }

    /** An increment's change, positive towards failure. */
    public double change(int row) {
        return rows.change(row);
    }

    /** Of a repair; NaN without any that has a cost. */
    public double meanCost() {
        return IntStream.range(0, rows.size())
                        .filter(rows::isFailure)
                        .mapToDouble(row -> (double) rows.count(row) * rows.cost(row))
                        .sum()
                / (double) rows.counts().failures();
    }
}
