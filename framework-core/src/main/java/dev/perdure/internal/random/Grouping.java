package dev.perdure.internal.random;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.GroupColumns;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.fit.ObservationKind;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Which rows share a random effect, at one level. */
final class Grouping {
    final List<String> names;

    /** What the groups are called, such as "lot". */
    final String noun;

    /** Each group's rows. */
    final int[][] members;

    private final int[] groupOfRow;

    /** Innermost first. A level for which the data names no groups is that of its subjects. */
    static List<Grouping> of(DesignMatrix design, ObservationKind kind) {
        Rows rows = design.rows();
        Model study = design.regression().study();
        List<Variable> named = GroupColumns.of(rows);
        List<String> nouns =
                new ArrayList<>(List.of(NormalPopulation.noun(study).orElse("group")));
        study.random().ifPresent(random -> nouns.addAll(random.within()));
        List<Grouping> levels = new ArrayList<>();
        for (int depth = 0; depth < nouns.size(); depth++) {
            IntUnaryOperator outer = depth == 0 ? row -> 0 : levels.get(0)::of;
            Variable column = depth < named.size() ? named.get(depth) : null;
            levels.add(
                    0,
                    column == null
                            ? ofSubjects(rows, kind, outer, depth <= named.size())
                            : new Grouping(nouns.get(depth), column.levels(), rows.size(), outer, row ->
                                    (int) column.values().get(row)));
        }
        return levels;
    }

    private static Grouping ofSubjects(
            Rows rows, ObservationKind kind, IntUnaryOperator outer, boolean isFirstUnnamed) {
        ObservationKind.Subjects subjects = kind.subjects(rows)
                .filter(any -> isFirstUnnamed)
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
        return new Grouping(subjects.noun(), subjects.names(), rows.size(), outer, rows::unit);
    }

    /** One name in two outer groups is two groups. */
    private Grouping(String noun, List<String> allNames, int rows, IntUnaryOperator outer, IntUnaryOperator nameOfRow) {
        TreeMap<Long, IntStream.Builder> found = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            found.computeIfAbsent(
                            (long) outer.applyAsInt(row) * allNames.size() + nameOfRow.applyAsInt(row),
                            key -> IntStream.builder())
                    .add(row);
        }
        this.noun = noun;
        this.names = found.keySet().stream()
                .map(key -> allNames.get((int) (key % allNames.size())))
                .toList();
        this.members =
                found.values().stream().map(each -> each.build().toArray()).toArray(int[][]::new);
        this.groupOfRow = new int[rows];
        for (int group = 0; group < members.length; group++) {
            for (int row : members[group]) {
                groupOfRow[row] = group;
            }
        }
    }

    /** For each of its groups, those of the next level in. */
    int[][] holding(Grouping inner) {
        return Arrays.stream(members)
                .map(rows -> Arrays.stream(rows).map(inner::of).distinct().toArray())
                .toArray(int[][]::new);
    }

    int of(int row) {
        return groupOfRow[row];
    }

    int size() {
        return members.length;
    }
}
