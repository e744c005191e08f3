package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.internal.data.Column;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** At constant stress, each term has a column. */
final class ConstantTerms extends TermColumns {
    private final DesignMatrix design;
    private final Regression regression;
    private final int size;

    ConstantTerms(DesignMatrix design) {
        super(design.regression().layout().owners, design.regression().factors().size());
        this.design = design;
        this.regression = design.regression();
        this.size = design.rows().size();
        Arrays.setAll(ranges, this::range);
        Map<String, Integer> firstWithTerm = new HashMap<>();
        for (int c = 0; c < slots.length; c++) {
            if (regression.layout().isSlope(c)) {
                int slope = c;
                // A relation's own parameters may be fixed at other values for each parameter that it moves.
                int first = regression.factors().get(regression.factorOf(c)).isPlain()
                        ? firstWithTerm.merge(regression.layout().term(c), c, Math::min)
                        : c;
                if (first == c) {
                    fill(c, codes -> regression.term(slope, codes));
                }
                columns[c] = columns[first];
                centres[c] = centres[first];
                scales[c] = scales[first];
            }
        }
        for (int p = 0; p < regression.parameters().size(); p++) {
            offsets[p] = offsetsOf(p);
        }
        regression.fittedTerms().forEach(this::centreAtStart);
        fitted = regression.fittedTerms().isEmpty() ? null : new FittedTerms(design, this);
    }

    private void centreAtStart(RelationTerm term) {
        double[] start = term.start(ranges[term.place], regression.fixed());
        fill(term.slope, codes -> term.at(codes, start).value());
        columns[term.slope] = new double[size];
        for (int i = 0; i < start.length; i++) {
            int c = term.slope + 1 + i;
            scales[c] = 1 / term.step(ranges[term.place], i);
            starts[c] = start[i] * scales[c];
        }
    }

    private double[] range(int factor) {
        Column column = design.column(factor);
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int row = 0; row < size; row++) {
            double value = column.get(design.standIn(row));
            range[0] = value < range[0] ? value : range[0];
            range[1] = value > range[1] ? value : range[1];
        }
        return range;
    }

    private void fill(int coefficient, ToDoubleFunction<double[]> term) {
        Column[] stresses =
                IntStream.range(0, ranges.length).mapToObj(design::column).toArray(Column[]::new);
        double[] condition = new double[stresses.length];
        boolean isPlain =
                regression.factors().get(regression.factorOf(coefficient)).isPlain();
        double[] column = new double[size];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            for (int f = 0; f < condition.length; f++) {
                condition[f] = stresses[f].get(design.standIn(row));
            }
            column[row] = term.applyAsDouble(condition);
            if (!Double.isFinite(column[row])) {
                int f = regression.factorOf(coefficient);
                Factor factor = regression.factors().get(f);
                throw Notice.of("bad-stress", "'" + factor.name() + "' is " + Digits.exact(condition[f]) + ".")
                        .at(design.rows().place(row))
                        .about("stresses")
                        .mend(factor.requirement())
                        .badInput();
            }
            if (isPlain || Math.abs(column[row]) != RelationTerm.FAR) {
                low = column[row] < low ? column[row] : low;
                high = column[row] > high ? column[row] : high;
            }
        }
        centres[coefficient] = low <= high ? (low + high) / 2 : 0;
        scales[coefficient] = high > low ? (high - low) / 2 : 1;
        for (int row = 0; row < size; row++) {
            column[row] = (column[row] - centres[coefficient]) / scales[coefficient];
        }
        columns[coefficient] = column;
    }

    private double @Nullable [] offsetsOf(int parameter) {
        double[] column = null;
        for (int f = 0; f < ranges.length; f++) {
            // Most relations have no factor on life, and that shows at the ends of the range.
            boolean any = regression.offset(parameter, f, ranges[f][0]) != 0
                    || regression.offset(parameter, f, ranges[f][1]) != 0;
            for (int row = 0; any && row < size; row++) {
                double offset = regression.offset(parameter, f, design.column(f).get(design.standIn(row)));
                if (offset != 0) {
                    column = column == null ? new double[size] : column;
                    column[row] += offset;
                }
            }
        }
        return column;
    }

    @Override
    public RowModel rowModel() {
        List<Parameter> parameters = regression.unitParameters();
        return new RowModel(
                regression.response().model(), parameters, regression.response().jets(parameters.size()), row -> {});
    }

    @Override
    public double typicalOffset(int parameter) {
        double[] offset = offsets[parameter];
        return offset == null ? 0 : offset[0];
    }

    @Override
    List<double[]> levels() {
        return design.levels(DesignMatrix.MOST_LEVELS).stream()
                .map(group -> group.codes)
                .toList();
    }
}
