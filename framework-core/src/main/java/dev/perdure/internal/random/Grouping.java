package dev.perdure.internal.random;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Which rows share a random effect. */
final class Grouping {
    final List<String> names;

    /** What the groups are called, such as "lot". */
    final String noun;

    final int[][] members;
    private final int[] groupOfRow;

    /** By the data's groups, or else by its subjects. */
    static Grouping of(DesignMatrix design, ObservationKind kind) {
        Rows rows = design.rows();
        Variable named = rows.variables().get(Rows.GROUP);
        if (named != null) {
            return new Grouping(
                    NormalPopulation.noun(design.regression().study()).orElse("group"),
                    named.levels(),
                    rows.size(),
                    row -> (int) named.values().get(row));
        }
        ObservationKind.Subjects subjects = kind.subjects(rows)
                .orElseThrow(
                        () -> Notice.of("missing-key", "A random effect needs the group of each unit, such as its lot.")
                                .mend("Name that column with ", Setting.of("random.by", "COLUMN"), ".")
                                .badInput());
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.isFailure(row) && rows.count(row) > 1) {
                throw Notice.of(
                                "bad-row",
                                "this row stands for several " + subjects.noun()
                                        + "s, and each has a random effect of its own.")
                        .at(rows.place(row))
                        .mend("Give each its own row and name.")
                        .badInput();
            }
        }
        return new Grouping(subjects.noun(), subjects.names(), rows.size(), rows::unit);
    }

    private Grouping(String noun, List<String> allNames, int rows, IntUnaryOperator nameOfRow) {
        TreeMap<Integer, IntStream.Builder> found = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            found.computeIfAbsent(nameOfRow.applyAsInt(row), key -> IntStream.builder())
                    .add(row);
        }
        this.noun = noun;
        this.names = found.keySet().stream().map(allNames::get).toList();
        this.members =
                found.values().stream().map(each -> each.build().toArray()).toArray(int[][]::new);
        this.groupOfRow = new int[rows];
        for (int group = 0; group < members.length; group++) {
            for (int row : members[group]) {
                groupOfRow[row] = group;
            }
        }
    }

    int of(int row) {
        return groupOfRow[row];
    }

    int size() {
        return members.length;
    }
}
