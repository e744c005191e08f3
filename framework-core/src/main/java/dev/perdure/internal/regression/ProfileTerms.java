package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.exposure.CumulativeExposure;
import dev.perdure.internal.exposure.StressHistory;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Under profiles a term has no column: each row has its history of stress, and the slopes are parameters of its law. */
final class ProfileTerms extends TermColumns {
    /** A term whose range is below this share of its size is the same throughout, but for rounding. */
    private static final double NO_RANGE = 1e-9;

    private final Regression regression;
    private final Rows rows;
    private final int site;
    private final StressHistory[] courses;

    /** The constant conditions that units met; null if those are many, or there were ramps. */
    private @Nullable Set<double[]> levels = new TreeSet<>(Arrays::compare);

    ProfileTerms(DesignMatrix design) {
        super(
                LinearPredictor.exposedSlots(
                        design.regression(),
                        design.regression().unitParameters().size()),
                design.regression().factors().size());
        this.regression = design.regression();
        this.rows = design.rows();
        this.site = design.site(0);
        // Profiles get their numbers in the order of their names, whatever that of the rows.
        Optional.ofNullable(rows.variables().get(Rows.PROFILE)).stream()
                .flatMap(names -> names.levels().stream())
                .map(rows.profiles()::get)
                .filter(Objects::nonNull)
                .forEach(profile -> regression.conditions().under(profile, new double[0]));
        this.courses = new StressHistory[rows.size()];
        Arrays.setAll(ranges, f -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
        Map<double[], Double> longest = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < courses.length; row++) {
            double[] own = design.codes(row);
            checkStresses(row, own);
            courses[row] = regression.conditions().course(own);
            checkRests(row);
            longest.merge(design.codes(design.standIn(row)), rows.time(row), Math::max);
        }
        longest.forEach(this::meet);
        IntStream.range(0, slots.length).filter(regression.layout()::isSlope).forEach(this::centre);
    }

    /** On the term's values at the corners of the range. */
    private void centre(int coefficient) {
        double low = regression.term(coefficient, corner(0, site));
        double high = regression.term(coefficient, corner(1, site));
        centres[coefficient] = (low + high) / 2;
        scales[coefficient] = Math.abs(high - low) > NO_RANGE * Math.abs(high) ? Math.abs(high - low) / 2 : 1;
    }

    private void checkStresses(int row, double[] codes) {
        for (int f = 0; f < ranges.length; f++) {
            String name = regression.factors().get(f).name();
            if (Double.isNaN(codes[f])
                    && rows.profile(row)
                            .filter(profile -> profile.stresses().contains(name))
                            .isEmpty()) {
                throw Notice.of(
                                "missing-column",
                                "the unit has no value of '" + name + "', from a profile or of its own.")
                        .at(rows.place(row))
                        .about("stresses")
                        .mend("Put it in the unit's profile, or in a column.")
                        .badInput();
            }
        }
    }

    private void checkRests(int row) {
        Sample.Kind kind = rows.kind(row);
        boolean atRest = kind == Sample.Kind.EXACT
                ? !courses[row].isStressedAt(rows.time(row))
                : kind != Sample.Kind.RIGHT
                        && rows.time(row) > 0
                        && !courses[row].isStressedWithin(rows.start(row), rows.time(row));
        if (atRest) {
            throw Notice.of(
                            "at-rest",
                            (rows.isFailure(row) ? "the unit failed" : "the unit was read again")
                                    + " while its stress was 0, and under this relation nothing ages then.")
                    .at(rows.place(row))
                    .about("profiles")
                    .mend(
                            rows.isFailure(row)
                                    ? "Check the time, or give the failure as an interval that starts under stress."
                                    : "Keep the first or the last reading of that pause.")
                    .badInput();
        }
    }

    private void meet(double[] codes, double end) {
        double[] here = Arrays.copyOf(codes, ranges.length + 1);
        Profile profile = regression.conditions().profile(codes).orElse(null);
        if (profile == null) {
            note(here);
            return;
        }
        int[] factors = profile.stresses().stream()
                .mapToInt(regression.variableNames()::indexOf)
                .toArray();
        double start = 0;
        for (int step = 0; step < profile.steps() && (step == 0 || start < end); start += profile.length(step++)) {
            double reached = Math.min(1, (end - start) / profile.length(step));
            boolean isRamp = false;
            for (int s = 0; s < factors.length; s++) {
                here[factors[s]] = profile.value(step, s, 0);
                isRamp |= here[factors[s]] != profile.value(step, s, 1);
            }
            note(here);
            // A ramp from 0 has no term at its start, so a point early in it stands for that.
            for (double share : isRamp ? new double[] {reached / 4, reached} : new double[0]) {
                levels = null;
                for (int s = 0; s < factors.length; s++) {
                    here[factors[s]] = profile.value(step, s, share);
                }
                note(here);
            }
        }
    }

    private void note(double[] codes) {
        for (int f = 0; f < ranges.length; f++) {
            if (codes[f] == 0
                    && !regression.factors().get(f).isCategory()
                    && !Double.isFinite(regression.factors().get(f).term(0))) {
                return;
            }
        }
        for (int f = 0; f < ranges.length; f++) {
            ranges[f][0] = Math.min(ranges[f][0], codes[f]);
            ranges[f][1] = Math.max(ranges[f][1], codes[f]);
        }
        if (levels != null && levels.add(codes.clone()) && levels.size() > DesignMatrix.MOST_LEVELS) {
            levels = null;
        }
    }

    @Override
    public RowModel rowModel() {
        AgeingRate plain = regression.conditions().pace();
        int first = regression.intercept(plain.clock.parameter()) + 1;
        AgeingRate centred = plain.on(
                Arrays.copyOfRange(centres, first, first + plain.slopes()),
                Arrays.copyOfRange(scales, first, first + plain.slopes()));
        CumulativeExposure exposed = CumulativeExposure.of(regression.response().model(), centred, courses[0], 0);
        return new RowModel(
                exposed, exposed.parameters(), exposed.parameters().size(), row -> exposed.follow(courses[row]));
    }

    @Override
    public double typicalOffset(int parameter) {
        return regression.place(corner(1, site)).offset(parameter);
    }

    @Override
    List<double[]> levels() {
        return levels == null ? List.of() : List.copyOf(levels);
    }
}
