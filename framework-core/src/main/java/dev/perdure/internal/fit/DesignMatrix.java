package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Column;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.law.AgeingRate;
import dev.perdure.internal.law.StressHistory;
import dev.perdure.internal.regression.Conditions;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data as a regression sees it: a centred and scaled column for each term. */
public final class DesignMatrix {
    private final Regression regression;
    private final Rows rows;
    // Null for a stress that profiles alone set.
    private final @Nullable Column[] codes;
    private final @Nullable TestedHistories histories;
    private final @Nullable Grouping grouping;
    private final double[][] ranges;
    private final @Nullable Column sites;
    private final int[] siteOfLevel;
    // By coefficient; null for an intercept. Slopes on one term share their column.
    final double[] @Nullable [] columns;
    /** The parameter of a row's law that each coefficient adds to. */
    final int[] slots;

    final double[] centres;
    final double[] scales;
    // By parameter; null without one.
    final double[] @Nullable [] offsets;

    public DesignMatrix(Regression regression, Rows rows) {
        this.regression = regression;
        this.rows = rows;
        this.codes = regression.factors().stream().map(this::codesOf).toArray(Column[]::new);

        Variable site = regression.model().sites().isEmpty() ? null : variable(Regression.SITE);
        if (site != null && site.levels().isEmpty()) {
            throw Notice.of(
                            "unknown-name",
                            "The site must be one of: "
                                    + Words.list(regression.model().sites()) + ".")
                    .about("data.site")
                    .badInput();
        }
        this.sites = site == null ? null : site.values();
        this.siteOfLevel = site == null
                ? new int[0]
                : site.levels().stream().mapToInt(regression.conditions()::site).toArray();
        // Profiles get their numbers in the order of their names, whatever that of the rows.
        Optional.ofNullable(rows.variables().get(Rows.PROFILE)).stream()
                .flatMap(names -> names.levels().stream())
                .filter(rows.profiles()::containsKey)
                .forEach(name -> regression
                        .conditions()
                        .under(Objects.requireNonNull(rows.profiles().get(name)), new double[0]));
        this.histories = rows.profiles().isEmpty() ? null : new TestedHistories(regression, rows, this::codes);
        this.ranges = histories == null
                ? Arrays.stream(codes)
                        .map(column -> Objects.requireNonNull(column).range())
                        .toArray(double[][]::new)
                : histories.ranges;
        this.grouping = regression.spreads().isPresent() ? new Grouping(regression, rows) : null;
        int size = regression.size();
        this.columns = new double[size][];
        this.slots = histories == null
                ? IntStream.range(0, size).map(regression::parameterOf).toArray()
                : LinearPredictor.exposedSlots(
                        regression, regression.unitParameters().size());
        this.centres = new double[size];
        this.scales = new double[size];
        Map<String, Integer> firstWithTerm = new HashMap<>();
        for (int c = 0; c < size; c++) {
            scales[c] = 1;
            if (regression.factorOf(c) >= 0 && histories != null) {
                span(c);
            } else if (regression.factorOf(c) >= 0) {
                String term = regression
                        .name(c)
                        .substring(regression
                                .parameters()
                                .get(regression.parameterOf(c))
                                .name()
                                .length());
                fill(c, firstWithTerm.putIfAbsent(term, c));
            }
        }
        this.offsets = new double[histories == null ? regression.parameters().size() : size][];
        Arrays.setAll(offsets, p -> histories == null ? offsetsOf(p) : null);
    }

    private Variable variable(String name) {
        Variable variable = rows.variables().get(name);
        if (variable == null) {
            throw Notice.of(
                            "missing-column",
                            "The model '" + regression.name() + "' needs each row's '" + name
                                    + "', and the data has none.")
                    .mend(
                            name.equals(Regression.SITE)
                                    ? List.of("Name its column with ", Setting.of("data.site"), ".")
                                    : List.of())
                    .badInput();
        }
        return variable;
    }

    private @Nullable Column codesOf(Factor factor) {
        if (!rows.profiles().isEmpty() && !rows.variables().containsKey(factor.name())) {
            return null;
        }
        Variable variable = variable(factor.name());
        if (factor.isCategory() == variable.levels().isEmpty()) {
            throw Notice.of(
                            "bad-stress",
                            "The stress '" + factor.name() + "' must be " + (factor.isCategory() ? "text" : "numbers")
                                    + " under the relation '"
                                    + factor.stress().relation().name() + "'.")
                    .about("stresses")
                    .badInput();
        }
        return variable.values();
    }

    private double code(int factor, int row) {
        Column column = codes[factor];
        return column == null ? Double.NaN : column.get(row);
    }

    /** Under profiles a term has no column, and is centred on its values at the corners of the range. */
    private void span(int coefficient) {
        double low = regression.term(coefficient, corner(0));
        double high = regression.term(coefficient, corner(1));
        centres[coefficient] = (low + high) / 2;
        scales[coefficient] = Math.abs(high - low) > 1e-9 * Math.abs(high) ? Math.abs(high - low) / 2 : 1;
    }

    private void fill(int coefficient, @Nullable Integer twin) {
        if (twin != null) {
            columns[coefficient] = columns[twin];
            centres[coefficient] = centres[twin];
            scales[coefficient] = scales[twin];
            return;
        }

        double[] condition = new double[codes.length];
        double[] column = new double[rows.size()];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < column.length; row++) {
            for (int f = 0; f < codes.length; f++) {
                condition[f] = code(f, row);
            }
            column[row] = regression.term(coefficient, condition);
            if (!Double.isFinite(column[row])) {
                Factor factor = regression.factors().get(regression.factorOf(coefficient));
                throw Notice.of(
                                "bad-stress",
                                "'" + factor.name() + "' is "
                                        + Digits.exact(code(regression.factorOf(coefficient), row)) + ".")
                        .at(rows.place(row))
                        .about("stresses")
                        .mend(factor.requirement())
                        .badInput();
            }
            low = column[row] < low ? column[row] : low;
            high = column[row] > high ? column[row] : high;
        }
        centres[coefficient] = (low + high) / 2;
        scales[coefficient] = high > low ? (high - low) / 2 : 1;
        for (int row = 0; row < column.length; row++) {
            column[row] = (column[row] - centres[coefficient]) / scales[coefficient];
        }
        columns[coefficient] = column;
    }

    private double @Nullable [] offsetsOf(int parameter) {
        double[] column = null;
        for (int f = 0; f < codes.length; f++) {
            // Most relations have no factor on life, and that shows at the ends of the range.
            boolean any = regression.offset(parameter, f, ranges[f][0]) != 0
                    || regression.offset(parameter, f, ranges[f][1]) != 0;
            for (int row = 0; any && row < rows.size(); row++) {
                double offset = regression.offset(parameter, f, code(f, row));
                if (offset != 0) {
                    column = column == null ? new double[rows.size()] : column;
                    column[row] += offset;
                }
            }
        }
        return column;
    }

    public Regression regression() {
        return regression;
    }

    public Rows rows() {
        return rows;
    }

    /** Writes a row's terms, and its link-scale parameters under coefficients of those terms. */
    void locate(double[] centred, int row, double[] terms, double[] linked) {
        for (int p = 0; p < linked.length; p++) {
            double[] offset = offsets[p];
            linked[p] = offset == null ? 0 : offset[row];
        }
        for (int c = 0; c < terms.length; c++) {
            double[] column = columns[c];
            terms[c] = column == null ? 1 : column[row];
            linked[slots[c]] += centred[c] * terms[c];
        }
    }

    int site(int row) {
        return sites == null ? 0 : siteOfLevel[(int) sites.get(row)];
    }

    /** A row's condition, encoded as {@link Conditions#encode} does. */
    public double[] codes(int row) {
        double[] values = new double[codes.length + 1];
        for (int f = 0; f < codes.length; f++) {
            values[f] = code(f, row);
        }
        values[codes.length] = site(row);
        return rows.profiles().isEmpty()
                ? values
                : rows.profile(row)
                        .map(profile -> regression.conditions().under(profile, values))
                        .orElse(values);
    }

    /** Whether any row was under a profile. */
    public boolean varies() {
        return histories != null;
    }

    public boolean isGrouped() {
        return grouping != null;
    }

    public Grouping grouping() {
        return Objects.requireNonNull(grouping);
    }

    StressHistory course(int row) {
        return Objects.requireNonNull(histories).courses[row];
    }

    /** The rate of ageing, for the slopes of the centred terms. */
    AgeingRate pace() {
        AgeingRate plain = regression.conditions().pace();
        int first = regression.intercept(plain.parameter) + 1;
        return plain.on(
                Arrays.copyOfRange(centres, first, first + plain.slopes()),
                Arrays.copyOfRange(scales, first, first + plain.slopes()));
    }

    /** What the relations' known factors add to a parameter at a typical condition. */
    double typicalOffset(int parameter) {
        double[] offset = offsets[parameter];
        return histories == null
                ? (offset == null ? 0 : offset[0])
                : regression.place(corner(1)).offset(parameter);
    }

    /** The condition with every stress at its lowest for 0, or at its highest for 1. */
    public double[] corner(int end) {
        double[] corner = new double[codes.length + 1];
        Arrays.setAll(corner, f -> f < codes.length ? ranges[f][end] : site(0));
        return corner;
    }

    /** The constant conditions that units met, rising; empty if they are more than that. */
    List<double[]> levels(int most) {
        return histories == null
                ? groups(most).stream().map(group -> group.codes).toList()
                : histories.levels();
    }

    /** The lowest and the highest encoded value of a factor. */
    public double[] range(int factor) {
        return ranges[factor].clone();
    }

    /** A quick look, at the first rows alone. */
    public boolean startsWithMoreConditionsThan(int most) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        for (int row = 0; row < Math.min(rows.size(), 100 * most) && seen.size() <= most; row++) {
            seen.add(codes(row));
        }
        return seen.size() > most;
    }

    /** The distinct conditions, rising, each with its rows; empty if there are more than {@code most}. */
    public List<Group> groups(int most) {
        TreeMap<double[], IntStream.Builder> found = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size(); row++) {
            found.computeIfAbsent(codes(row), key -> IntStream.builder()).add(row);
            if (found.size() > most) {
                return List.of();
            }
        }
        List<Group> groups = new ArrayList<>();
        found.forEach(
                (key, members) -> groups.add(new Group(key, members.build().toArray())));
        return groups;
    }

    /** The rows at one condition. */
    public static final class Group {
        public final double[] codes;
        public final int[] rows;

        public Group(double[] codes, int[] rows) {
            this.codes = codes;
            this.rows = rows;
        }
    }
}
