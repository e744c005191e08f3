package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.data.Column;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Variable;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Data as a regression sees it: each row's condition, and the terms there. */
public final class DesignMatrix {
    /** More tested conditions than this are no longer levels that anyone set, and are given by their range. */
    static final int MOST_LEVELS = 12;

    /** A quick look takes so many rows for each condition that it allows. */
    private static final int ROWS_IN_A_LOOK = 100;

    private final Regression regression;
    private final Rows rows;

    // Null for a stress that profiles alone set.
    private final @Nullable Column[] codes;
    private final @Nullable Column sites;
    private final int[] siteOfLevel;
    private final IntUnaryOperator standIns;
    private final Covariates[] bySite;
    private final TermColumns terms;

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
        this.standIns = UnagedRows.standIns(regression, rows, this::codes);
        this.bySite = IntStream.range(0, Math.max(1, regression.model().sites().size()))
                .mapToObj(each -> new Covariates(each, new double[0]))
                .toArray(Covariates[]::new);
        regression.readColumns().forEach(this::check);
        this.terms = varies() ? new ProfileTerms(this) : new ConstantTerms(this);
    }

    /** A value that a profile sets is checked with the profile. */
    private void check(CovariateColumn read) {
        Column column = codes[read.place()];
        for (int row = 0; column != null && row < rows.size(); row++) {
            double value = column.get(standIn(row));
            if (!Double.isNaN(value) && !read.allows(value)) {
                throw read.impossible(value).at(rows.place(row)).badInput();
            }
        }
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

    Column column(int factor) {
        return Objects.requireNonNull(codes[factor]);
    }

    public Regression regression() {
        return regression;
    }

    public Rows rows() {
        return rows;
    }

    public TermColumns terms() {
        return terms;
    }

    public int site(int row) {
        return sites == null ? 0 : siteOfLevel[(int) sites.get(row)];
    }

    /** Allocates nothing unless the model reads columns. */
    public Covariates covariates(int row) {
        return regression.covariates().isEmpty()
                ? bySite[site(row)]
                : regression.conditions().covariates(codes(standIn(row)));
    }

    /** A row's condition, encoded as {@link Conditions#encode} does. */
    public double[] codes(int row) {
        double[] values = new double[codes.length + 1];
        for (int f = 0; f < codes.length; f++) {
            Column column = codes[f];
            values[f] = column == null ? Double.NaN : column.get(row);
        }
        values[codes.length] = site(row);
        return varies()
                ? rows.profile(row)
                        .map(profile -> regression.conditions().under(profile, values))
                        .orElse(values)
                : values;
    }

    /** The row itself, unless it is unaged and at a condition of its own: then a row at a tested condition that does as well. */
    public int standIn(int row) {
        return standIns.applyAsInt(row);
    }

    public LinearPredictor place(int row) {
        return regression.place(codes(row));
    }

    /** Whether any row was under a profile. */
    public boolean varies() {
        return !rows.profiles().isEmpty();
    }

    /** Those of the model and of the data. */
    public Set<Feature> features() {
        Set<Feature> features = regression.features();
        features.add(rows.form());
        if (varies()) {
            features.add(Feature.PROFILES);
        }
        return features;
    }

    /** The condition with every stress at its lowest for 0, or at its highest for 1. */
    public double[] corner(int end) {
        return terms.corner(end, site(0));
    }

    /** The tested conditions; where they are many, the two corners of their range. */
    public List<Condition> tested() {
        List<double[]> levels = terms.levels();
        return (levels.isEmpty() ? List.of(corner(0), corner(1)) : levels)
                .stream().map(regression.conditions()::decode).toList();
    }

    /** The lowest and the highest encoded value of a factor. */
    public double[] range(int factor) {
        return terms.ranges[factor].clone();
    }

    /** A quick look, at the first rows alone. */
    public boolean startsWithMoreConditionsThan(int most) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        for (int row = 0; row < Math.min(rows.size(), ROWS_IN_A_LOOK * most) && seen.size() <= most; row++) {
            seen.add(codes(row));
        }
        return seen.size() > most;
    }

    /** The distinct conditions, rising, each with its rows; empty if there are more than {@code most}. */
    public List<Group> groups(int most) {
        return groups(most, IntUnaryOperator.identity());
    }

    /** The same for the tested conditions alone, which the unaged rows join. */
    public List<Group> levels(int most) {
        return groups(most, standIns);
    }

    private List<Group> groups(int most, IntUnaryOperator countsAs) {
        TreeMap<double[], IntStream.Builder> found = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size(); row++) {
            found.computeIfAbsent(codes(countsAs.applyAsInt(row)), key -> IntStream.builder())
                    .add(row);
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
