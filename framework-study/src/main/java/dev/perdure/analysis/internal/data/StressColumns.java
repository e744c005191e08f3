package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.StressRules;
import dev.perdure.study.Stress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;

/** Reads each row's stresses and site. */
final class StressColumns {
    private final Cells cells;
    private final List<StressRules> factors;
    private final int[] columns;
    private final boolean[] inPercent;
    private final int site;
    private final double[] numbers;
    private final String[] levels;

    StressColumns(Cells cells, Columns named, Study study) {
        this.cells = cells;
        this.factors = ModelKeys.stresses(study).stream()
                .map(stress -> new StressRules(study.catalog(), stress))
                .toList();
        this.columns =
                factors.stream().mapToInt(factor -> named.stress(factor.name())).toArray();
        this.site = named.get(Role.SITE);
        this.numbers = new double[columns.length];
        this.levels = new String[columns.length + 1];
        Arrays.fill(numbers, Double.NaN);
        this.inPercent = new boolean[columns.length];
        List<Stress> stresses = ModelKeys.stresses(study);
        for (int f = 0; f < columns.length; f++) {
            inPercent[f] = stresses.get(f).unit().equals(Optional.of(Stress.Unit.PERCENT));
            if (!inPercent[f]) {
                cells.notePercent(columns[f]);
            }
        }
    }

    /** Reads and checks the stresses that have columns; {@link #passTo} then hands the values on. */
    void read(Line line) {
        for (int f = 0; f < columns.length; f++) {
            if (columns[f] != Columns.NONE) {
                read(f, line, columns[f]);
            }
        }
        if (site != Columns.NONE) {
            levels[columns.length] = cells.name(line, site);
        }
    }

    /** Reads one stress from any cell. */
    void read(int stress, Line line, int column) {
        StressRules factor = factors.get(stress);
        if (factor.isCategory()) {
            levels[stress] = cells.name(line, column);
            return;
        }
        double value = cells.number(line, column);
        // 65% is 0.65, and the stress's own unit would divide it by 100 once more.
        value = inPercent[stress] && line.text(column).endsWith("%")
                ? BigDecimal.valueOf(value).movePointRight(2).doubleValue()
                : value;
        if (value != numbers[stress] && !factor.allows(value)) {
            throw cells.bad(line, column, "is impossible.", factor.requirement());
        }
        numbers[stress] = value;
    }

    /** The values last read, by which like rows are told. */
    List<Object> values() {
        List<Object> values = new ArrayList<>(Arrays.asList(levels));
        Arrays.stream(numbers).forEach(values::add);
        return values;
    }

    void passTo(ObjDoubleConsumer<String> number, BiConsumer<String, String> level) {
        for (int f = 0; f < columns.length; f++) {
            if (factors.get(f).isCategory()) {
                level.accept(factors.get(f).name(), levels[f]);
            } else {
                number.accept(factors.get(f).name(), numbers[f]);
            }
        }
        if (site != Columns.NONE) {
            level.accept(BuiltIn.SITE, levels[columns.length]);
        }
    }
}
