package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.RandomEffects;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Which rows share a random effect. */
public final class Grouping {
    private static final int ROWS_IN_A_CHUNK = 100;

    public final List<String> names;
    /** What the groups are called, such as "lot". */
    public final String noun;

    private final int[] groupOfRow;
    final int[][] members;
    /** The first group of each part of the work, and then the number of groups. */
    final int[] chunks;

    Grouping(Regression regression, Rows rows) {
        Variable named = rows.variables().get(Rows.GROUP);
        if (named == null
                && !rows.isRepairs()
                && (!rows.isDegradation() || rows.particulars().gauge().destructive())) {
            throw Notice.of("missing-key", "A random effect needs the group of each unit, such as its lot.")
                    .mend("Name that column with ", Setting.of("random.by", "COLUMN"), ".")
                    .badInput();
        }
        this.noun = named == null
                ? (rows.isRepairs() ? "system" : "unit")
                : regression
                        .study()
                        .random()
                        .map(RandomEffects::by)
                        .filter(by -> !by.isEmpty())
                        .orElse("group");
        for (int row = 0; row < rows.size() && rows.isRepairs() && named == null; row++) {
            if (!rows.isFailure(row) && rows.count(row) > 1) {
                throw Notice.of(
                                "bad-row",
                                "this row stands for several systems, and each has a random effect of its own.")
                        .at(rows.place(row))
                        .mend("Give each its own row and name.")
                        .badInput();
            }
        }
        TreeMap<Integer, IntStream.Builder> found = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            found.computeIfAbsent(
                            named == null
                                    ? rows.unit(row)
                                    : (int) named.values().get(row),
                            key -> IntStream.builder())
                    .add(row);
        }
        this.names = found.keySet().stream()
                .map(
                        (named != null
                                        ? named.levels()
                                        : rows.isRepairs() ? rows.particulars().systems() : rows.units())::get)
                .toList();
        this.members =
                found.values().stream().map(each -> each.build().toArray()).toArray(int[][]::new);
        this.groupOfRow = new int[rows.size()];
        IntStream.Builder firsts = IntStream.builder().add(0);
        for (int group = 0, filled = 0; group < members.length; group++) {
            for (int row : members[group]) {
                groupOfRow[row] = group;
            }
            filled += members[group].length;
            if (filled >= ROWS_IN_A_CHUNK || group == members.length - 1) {
                firsts.add(group + 1);
                filled = 0;
            }
        }
        this.chunks = firsts.build().toArray();
    }

    public int of(int row) {
        return groupOfRow[row];
    }

    public int size() {
        return members.length;
    }
}
